import { checkBytes, copyBytes } from "@zalgo/common/internal";
import type { addExtension } from "msgpackr";
import { Packr, Unpackr } from "msgpackr/index-no-eval";
import { typeOf, type MsgpackOptions } from "./extension.ts";
import { readWithPaths, type Revive } from "./faults.ts";
import { bytesOf, withMapsAsObjects, withMapsMarked } from "./other-types.ts";
import { calling, register } from "./registry.ts";

export { access, type MsgpackOptions } from "./extension.ts";

/** The msgpackr module, from `import * as msgpackr` or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

const writers: Partial<Record<"plain" | "moreTypes", Packr>> = {};
const readers: Partial<Record<"objects" | "maps", Unpackr>> = {};

/** Packs a value as MessagePack. Each `ZalgoString` in it becomes an ext value. */
export function pack(value: unknown, options?: MsgpackOptions): Uint8Array<ArrayBuffer> {
  const { moreTypes = false, sealed } = options ?? {};
  const writer = (writers[moreTypes ? "moreTypes" : "plain"] ??= new Packr({
    useRecords: false,
    variableMapSize: true,
    moreTypes,
  }));
  const caller = { type: typeOf(options), moreTypes, sealed };
  // msgpackr's result shares a buffer with other messages, so it is copied.
  return copyBytes(calling(caller, () => writer.pack(moreTypes ? withMapsMarked(value) : value)));
}

/**
 * Parses the output of {@link pack}. Only the option `type` must match. The result shares no memory
 * with `bytes`.
 * @throws DecodeError for invalid MessagePack, or for an invalid cluster. The latter has a `path`.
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
    // msgpackr adds a property to the array that it is given, so it gets a new view.
    return calling({ type, revive }, (): unknown => reader.unpack(bytesOf(bytes)));
  }
  try {
    return readWithPaths("MessagePack", options, (revive) => read("objects", revive));
  } catch (error) {
    // msgpackr cannot build an object from a map whose key is an object, such as a ZalgoString.
    // Retry with maps.
    if ((error as { code?: unknown }).code !== "malformed") throw error;
    return readWithPaths("MessagePack", options, (revive) =>
      withMapsAsObjects(read("maps", revive)),
    );
  }
}

/**
 * Registers `ZalgoString` with your own msgpackr. Its ESM and CommonJS builds must be registered
 * separately.
 */
export function registerZalgo(msgpackr: Msgpackr, options?: MsgpackOptions): void {
  register(msgpackr.addExtension, { ...options, type: typeOf(options) });
}
