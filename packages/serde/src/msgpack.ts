import { ZalgoError } from "@zalgo/common";
import { checkBytes, treeDepthOf } from "@zalgo/common/internal";
import { Unpackr, type addExtension } from "msgpackr";
import { fromParser, readWithPaths, TOO_DEEP, writing } from "./faults.ts";
import { findExtType, withExtType } from "./msgpack/tokens.ts";
import { typeOf, type MsgpackOptions } from "./msgpack/extension.ts";
import { bytesOf, itemsOf, withMapsAsObjects } from "./msgpack/other-types.ts";
import { packAs } from "./msgpack/packing.ts";
import {
  calling,
  claimMapType,
  claimType,
  MAP_TYPE,
  register,
  typeTaken,
} from "./msgpack/registry.ts";
import { screen } from "./msgpack/screening.ts";

export { access, type MsgpackOptions } from "./msgpack/extension.ts";

/** The msgpackr module, from `import * as msgpackr` or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

const readers: Partial<Record<"objects" | "maps", Unpackr>> = {};

/**
 * Reads the one value of a message that repeats parts of itself. `reader.unpack` would print that
 * value in full to report a surplus byte.
 */
function unpackUnprinted(reader: Unpackr, message: Uint8Array): unknown {
  let result: unknown;
  reader.unpackMultiple(message, (value: unknown, _start, end) => {
    if (end !== message.length) throw new Error(`Surplus bytes at position ${String(end)}`);
    result = value;
  });
  return result;
}

/**
 * Packs a value as MessagePack. Each `ZalgoString` in it becomes an ext value. The extensions that
 * you have registered with msgpackr apply too.
 */
export function pack(value: unknown, options?: MsgpackOptions): Uint8Array<ArrayBuffer> {
  const { moreTypes, sealed } = options ?? {};
  const wanted = typeOf(options);
  const type = claimType(wanted);
  if (moreTypes && !claimMapType()) throw typeTaken(MAP_TYPE);
  const depth = treeDepthOf(value, itemsOf);
  if (depth === Infinity) throw new ZalgoError(TOO_DEEP);
  const message = writing(depth, () => packAs(value, { type, moreTypes, sealed }));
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
  const { repeats } = screen(message);
  const read = (as: "objects" | "maps"): unknown =>
    readWithPaths(message.length, options, (revive) => {
      const reader = (readers[as] ??= new Unpackr({
        useRecords: false,
        copyBuffers: true,
        mapsAsObjects: as === "objects",
      }));
      try {
        const value = calling({ type, revive }, (): unknown =>
          repeats ? unpackUnprinted(reader, message) : reader.unpack(message),
        );
        return as === "maps" ? withMapsAsObjects(value) : value;
      } catch (error) {
        throw fromParser(error, "MessagePack");
      }
    });
  try {
    return read("objects");
  } catch (error) {
    // msgpackr cannot build an object from a map whose key is an object, such as a ZalgoString.
    if (!String((error as Error).cause).includes("Invalid property type")) throw error;
    return read("maps");
  }
}

/**
 * Registers `ZalgoString` with your own msgpackr. Its ESM and CommonJS builds must be registered
 * separately.
 */
export function registerZalgo(msgpackr: Msgpackr, options?: MsgpackOptions): void {
  register(msgpackr.addExtension, { ...options, type: typeOf(options) });
}
