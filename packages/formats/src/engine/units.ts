import { checkLength, textMemory, type TextMemory } from "@zalgo/common/internal";

/** Three views of one buffer of UTF-16 units. */
export interface Units {
  readonly units: Uint16Array;
  readonly view: DataView;
  readonly memory: TextMemory;
}

/** The capacity in units of the buffers that are reused between calls. */
const SHARED_UNITS = 1 << 17;
// There is spare room at the end, because a writer may store several units at once and keep only the first.
const SLACK = 16;

let shared: Units | undefined;

function allocate(capacity: number): Units {
  const buffer = new ArrayBuffer(2 * (capacity + SLACK));
  return { units: new Uint16Array(buffer), view: new DataView(buffer), memory: textMemory(buffer) };
}

function roomFor(capacity: number): Units {
  return capacity <= SHARED_UNITS ? (shared ??= allocate(SHARED_UNITS)) : allocate(capacity);
}

/**
 * Builds a string of at most `capacity` units. `fill` writes the units and returns their count. The
 * buffer is shared, so `fill` must not call `buildString`.
 */
export function buildString(capacity: number, fill: (room: Units) => number): string {
  checkLength(capacity);
  const room = roomFor(capacity);
  return room.memory.ucs2Slice(0, 2 * fill(room));
}

let readable: { units: Uint16Array; memory: TextMemory } | undefined;

/**
 * Copies `text` to a typed array, which is faster to index. The array is valid until the next call.
 */
export function unitsOf(text: string): Uint16Array {
  if (!readable || readable.units.length < text.length + SLACK) {
    const units = new Uint16Array(Math.max(text.length, SHARED_UNITS / 2) + SLACK);
    readable = { units, memory: textMemory(units.buffer) };
  }
  const { units, memory } = readable;
  if (text.length > SHARED_UNITS) readable = undefined;
  memory.ucs2Write(text, 0);
  return units;
}
