// Writes a message with msgpackr. Some values need our help, unless the application's own extension
// handles them.
import { copyBytes } from "@zalgo/common/internal";
import { Packr } from "msgpackr";
import { isWideBinary, withMapsMarked } from "./other-types.ts";
import { calling, type Caller } from "./registry.ts";

const writers: Partial<Record<"plain" | "moreTypes", Packr>> = {};

function write(value: unknown, caller: Caller): Uint8Array<ArrayBuffer> {
  const { moreTypes = false } = caller;
  const writer = (writers[moreTypes ? "moreTypes" : "plain"] ??= new Packr({
    useRecords: false,
    variableMapSize: true,
    moreTypes,
  }));
  // msgpackr's result shares a buffer with other messages, so it is copied.
  return copyBytes(calling(caller, () => writer.pack(value)));
}

/** Returns what msgpackr writes for an instance that has no extension. */
function withoutClass(value: object): object {
  if (Array.isArray(value)) return [...(value as unknown[])];
  return value instanceof Set ? new Set(value) : { ...value };
}

/**
 * Returns whether an extension decides how `value` is written. msgpackr cannot list its
 * extensions, so this packs the value and looks at the result.
 */
function hasOwnForm(value: object, type: number): boolean {
  const caller = { type, writesAsBytes: (item: unknown) => item !== value && isWideBinary(item) };
  if (!ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer)) {
    const [ours, plain] = [write(value, caller), write(withoutClass(value), caller)];
    return ours.length !== plain.length || ours.some((byte, at) => byte !== plain[at]);
  }
  try {
    const BIN_HEADERS = [0xc4, 0xc5, 0xc6];
    return !BIN_HEADERS.includes(write(value, caller)[0]!);
  } catch {
    // Before 2.1.4, msgpackr's own writer throws for an array of BigInts.
    return false;
  }
}

/** Packs `value`. The caller must have claimed `caller.type`. */
export function packAs(value: unknown, caller: Caller): Uint8Array<ArrayBuffer> {
  const classes = new Map<unknown, boolean>();
  function keepsOwnForm(item: object): boolean {
    const prototype: unknown = Object.getPrototypeOf(item);
    if (!classes.has(prototype)) classes.set(prototype, hasOwnForm(item, caller.type));
    return classes.get(prototype)!;
  }
  if (caller.moreTypes) return write(withMapsMarked(value, keepsOwnForm), caller);

  // msgpackr cannot pack a second value in the middle of one. So binary data is first written as
  // bytes, and the message is written again if some of it turns out to have an extension.
  const binary: object[] = [];
  const writing = (test: (item: object) => boolean): Uint8Array<ArrayBuffer> =>
    write(value, { ...caller, writesAsBytes: (item) => isWideBinary(item) && test(item) });
  const message = writing((item) => binary.push(item) > 0);
  const extended = new Set(binary.filter(keepsOwnForm).map<unknown>(Object.getPrototypeOf));
  return extended.size === 0
    ? message
    : writing((item) => !extended.has(Object.getPrototypeOf(item)));
}
