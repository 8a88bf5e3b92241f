import { checkBytes } from "@zalgo/common/internal";
import { Unpackr, type addExtension } from "msgpackr";
import { findExtType, withExtType } from "./msgpack/tokens.ts";
import { typeOf, type MsgpackOptions } from "./msgpack/extension.ts";
import { readWithPaths, type Revive } from "./faults.ts";
import { bytesOf, withMapsAsObjects } from "./msgpack/other-types.ts";
import { packAs } from "./msgpack/packing.ts";
import {
  calling,
  claimMapType,
  claimType,
  MAP_TYPE,
  register,
  typeTaken,
} from "./msgpack/registry.ts";

export { access, type MsgpackOptions } from "./msgpack/extension.ts";

/** The msgpackr module, from `import * as msgpackr` or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

const readers: Partial<Record<"objects" | "maps", Unpackr>> = {};

/**
 * Packs a value as MessagePack. Each `ZalgoString` in it becomes an ext value. The extensions that
 * you have registered with msgpackr apply too.
 */
export function pack(value: unknown, options?: MsgpackOptions): Uint8Array<ArrayBuffer> {
  const { moreTypes, sealed } = options ?? {};
  const wanted = typeOf(options);
  const type = claimType(wanted);
  if (moreTypes && !claimMapType()) throw typeTaken(MAP_TYPE);
  const message = packAs(value, { type, moreTypes, sealed });
  if (type === wanted) return message;
  // The receiver could not tell the application's values of this type from ours.
  if (findExtType(message, wanted).length > 0) throw typeTaken(wanted);
  return withExtType(message, type, wanted);
}

/**
 * Parses the output of {@link pack}. Only the option `type` must match. The result shares no memory
 * with `bytes`.
 * @throws DecodeError for invalid MessagePack, or for an invalid cluster. The latter has a `path`.
 */
export function unpack(bytes: Uint8Array, options?: MsgpackOptions): unknown {
  checkBytes(bytes);
  const wanted = typeOf(options);
  const type = claimType(wanted);
  claimMapType();
  // msgpackr adds a property to the array that it is given, so it gets a new view.
  const message = type === wanted ? bytesOf(bytes) : withExtType(bytes, wanted, type);
  function read(as: "objects" | "maps", revive: Revive): unknown {
    const reader = (readers[as] ??= new Unpackr({
      useRecords: false,
      copyBuffers: true,
      mapsAsObjects: as === "objects",
    }));
    return calling({ type, revive }, (): unknown => reader.unpack(message));
  }
  try {
    return readWithPaths("MessagePack", options, (revive) => read("objects", revive));
  } catch (error) {
    // msgpackr cannot build an object from a map whose key is an object, such as a ZalgoString.
    // Retry with maps.
    if (!String((error as Error).cause).includes("Invalid property type")) throw error;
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
