// Encodes long payloads with SIMD, directly into the memory that the result string is created from.
import { kernel, OUTPUT, OUTPUT_ROOM } from "@zalgo/common/internal";
import type { EncodeTable } from "../encode-table.ts";
import { digitLoops } from "./loops.ts";

/** A shorter payload is encoded faster by the portable loop. */
const FEWEST_BYTES = 512;
/** The most bytes per step. They are copied to address 0, and the table follows them. */
const STEP = 1 << 14;
const ENTRY_UNITS = 16;

const layouts = new WeakMap<EncodeTable, Uint8Array>();

/** Returns the entries of `table` in the layout that `writeEntries` expects. */
function layoutOf(table: EncodeTable): Uint8Array {
  let layout = layouts.get(table);
  if (layout) return layout;
  const units = new Uint16Array(0x100 * ENTRY_UNITS);
  table.entries.forEach((digits, byte) => {
    for (let i = 0; i < digits.length; i++) units[byte * ENTRY_UNITS + i] = digits.charCodeAt(i);
    units[(byte + 1) * ENTRY_UNITS - 1] = 2 * digits.length;
  });
  layouts.set(table, (layout = new Uint8Array(units.buffer)));
  return layout;
}

/**
 * Encodes `data` between two short strings. Returns `undefined` if the portable code must be used
 * instead.
 */
export function writeWithSimd(
  table: EncodeTable,
  data: Uint8Array,
  before: string,
  after: string,
): string | undefined {
  const { longest, entries } = table;
  const suits = data.length >= FEWEST_BYTES && entries.length === 0x100 && longest < ENTRY_UNITS;
  // Output that exceeds the kernel's memory would have to be concatenated, which costs more than
  // SIMD saves.
  const fits =
    suits && before.length + table.roomFor(data) + after.length + ENTRY_UNITS <= OUTPUT_ROOM;
  const loops = fits ? digitLoops() : undefined;
  if (!loops) return undefined;
  const { bytes, text } = kernel();
  bytes.set(layoutOf(table), STEP);
  text.ucs2Write(before, OUTPUT);
  let to = OUTPUT + 2 * before.length;
  for (let at = 0; at < data.length; at += STEP) {
    const step = data.subarray(at, at + STEP);
    bytes.set(step);
    to = loops.writeEntries(step.length, to, STEP, Number(longest > ENTRY_UNITS / 2));
  }
  text.ucs2Write(after, to);
  return text.ucs2Slice(OUTPUT, to + 2 * after.length);
}
