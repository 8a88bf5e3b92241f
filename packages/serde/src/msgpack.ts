import { checkBytes, copyBytes } from "@zalgo/common/internal";
import type { addExtension } from "msgpackr";
import { Packr, Unpackr } from "msgpackr/index-no-eval";
import { typeOf, type MsgpackOptions } from "./extension.ts";
import { readWithPaths, type Revive } from "./faults.ts";
import { bytesOf, withMapsAsObjects, withMapsMarked } from "./other-types.ts";
import { calling, register } from "./registry.ts";

export { access, type MsgpackOptions } from "./extension.ts";

/** A copy of msgpackr: `import * as msgpackr`, or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

const writers: Partial<Record<"plain" | "moreTypes", Packr>> = {};
const readers: Partial<Record<"objects" | "maps", Unpackr>> = {};

/** Packs a value as MessagePack, with each `ZalgoString` in it as an ext value. */
export function pack(value: unknown, options?: MsgpackOptions): Uint8Array<ArrayBuffer> {
  const { moreTypes = false, sealed } = options ?? {};
  const writer = (writers[moreTypes ? "moreTypes" : "plain"] ??= new Packr({
    useRecords: false,
    variableMapSize: true,
    moreTypes,
  }));
  const caller = { type: typeOf(options), moreTypes, sealed };
  // What msgpackr returns shares its buffer with earlier and later messages.
  return copyBytes(calling(caller, () => writer.pack(moreTypes ? withMapsMarked(value) : value)));
}

/**
 * Undoes {@link pack}, whatever its options but `type`. Nothing in the result shares memory with `bytes`.
 * @throws DecodeError for invalid MessagePack, or for an invalid cluster, with its `path`.
 */
export function unpack(bytes: Uint8Array, options?: MsgpackOptions): unknown {
  checkBytes(bytes);
  const type = typeOf(options);
  function read(as: "objects" | "maps", revive: Revive): unknown {
    const reader = (readers[as] ??= new Unpackr({
      useRecords: false,
      copyBuffers: true,
      mapsAsObjects: as === "objects",
    }));
    // A view of our own, since msgpackr adds a property to the one that it is given.
    return calling({ type, revive }, (): unknown => reader.unpack(bytesOf(bytes)));
  }
  try {
    return readWithPaths("MessagePack", options, (revive) => read("objects", revive));
  } catch (error) {
    // msgpackr makes no object of a map that has an object, such as a ZalgoString, for a key.
    if ((error as { code?: unknown }).code !== "malformed") throw error;
    return readWithPaths("MessagePack", options, (revive) =>
      withMapsAsObjects(read("maps", revive)),
    );
  }
}

/** Teaches your own msgpackr to carry a `ZalgoString`. Its ESM and CommonJS copies each need this. */
export function registerZalgo(msgpackr: Msgpackr, options?: MsgpackOptions): void {
  register(msgpackr.addExtension, { ...options, type: typeOf(options) });
}
