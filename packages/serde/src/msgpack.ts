import { ZalgoString } from "@zalgo/common";
import { checkBytes, copyBytes } from "@zalgo/common/internal";
import { addExtension, Packr, Unpackr } from "msgpackr";
import { typeOf, type MsgpackOptions } from "./extension.ts";
import { readWithPaths, toZalgoString, type Revive } from "./faults.ts";

export { access, type MsgpackOptions } from "./extension.ts";

/** A copy of msgpackr: `import * as msgpackr`, or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

// msgpackr has one registry for all its users. So that `pack` and `unpack` keep to their own type,
// and do not change what the caller's msgpackr writes, each extension asks who is calling.
let current: { readonly type: number; readonly revive?: Revive } | undefined;
const ownTypes = new Set<number>();
const callersTypes = new WeakMap<Msgpackr["addExtension"], number>();

function register(add: Msgpackr["addExtension"], type: number): void {
  // msgpackr asks with instanceof, which would miss the values of another copy of @zalgo/common.
  const Class = Object.defineProperty(() => undefined, Symbol.hasInstance, {
    value: (value: unknown) =>
      (current?.type ?? callersTypes.get(add)) === type && ZalgoString.is(value),
  });
  add({
    Class,
    type,
    pack: (value: ZalgoString) => value.toBytes(),
    // The bytes are a view of the input. Parsing copies them.
    unpack(bytes: Uint8Array) {
      if (current && current.type !== type) throw new Error(`Unknown extension type ${type}`);
      return (current?.revive ?? toZalgoString)(bytes);
    },
  });
}

function calling<T>(call: NonNullable<typeof current>, work: () => T): T {
  if (!ownTypes.has(call.type)) register(addExtension, call.type);
  ownTypes.add(call.type);
  const outer = current;
  current = call;
  try {
    return work();
  } finally {
    current = outer;
  }
}

let packr: Packr | undefined;
let unpackr: Unpackr | undefined;

/** Packs a value as standard MessagePack, with each `ZalgoString` in it as an ext value. */
export function pack(value: unknown, options?: MsgpackOptions): Uint8Array<ArrayBuffer> {
  const writer = (packr ??= new Packr({ useRecords: false, variableMapSize: true }));
  // What msgpackr returns shares its buffer with earlier and later messages.
  return copyBytes(calling({ type: typeOf(options) }, () => writer.pack(value)));
}

/**
 * Undoes {@link pack}. Nothing in the result shares memory with `bytes`.
 * @throws DecodeError for invalid MessagePack, or for an invalid cluster, with its `path`.
 */
export function unpack(bytes: Uint8Array, options?: MsgpackOptions): unknown {
  checkBytes(bytes);
  const type = typeOf(options);
  const reader = (unpackr ??= new Unpackr({ useRecords: false, copyBuffers: true }));
  // A view of our own, since msgpackr adds a property to the one that it is given.
  const input = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return readWithPaths("MessagePack", (revive) =>
    calling({ type, revive }, (): unknown => reader.unpack(input)),
  );
}

/** Teaches your own msgpackr to carry a `ZalgoString`. Its ESM and CommonJS copies each need this. */
export function registerZalgo(msgpackr: Msgpackr, options?: MsgpackOptions): void {
  const type = typeOf(options);
  callersTypes.set(msgpackr.addExtension, type);
  register(msgpackr.addExtension, type);
}
