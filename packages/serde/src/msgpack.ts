import { zalgoSealBytes, type ZalgoView } from "@zalgo/common";
import { checkBytes, copyBytes, transientBytesOf } from "@zalgo/common/internal";
import { addExtension, Packr, Unpackr } from "msgpackr";
import { typeOf, type MsgpackOptions } from "./extension.ts";
import { readWithPaths, toZalgoString, type Revive } from "./faults.ts";
import { isCarried } from "./options.ts";
import {
  bytesOf,
  isWideBinary,
  MapEntries,
  realMaps,
  withMapsAsObjects,
  withMapsMarked,
} from "./other-types.ts";

export { access, type MsgpackOptions } from "./extension.ts";

/** A copy of msgpackr: `import * as msgpackr`, or `require("msgpackr")`. */
export interface Msgpackr {
  readonly addExtension: typeof addExtension;
}

type AddExtension = Msgpackr["addExtension"];

/** Who is using an extension, and how. */
interface Caller extends MsgpackOptions {
  readonly type: number;
  readonly revive?: Revive;
}

// msgpackr has one registry for all its users. So that `pack` and `unpack` keep to their own type,
// and do not change what the caller's msgpackr writes, each extension asks who is calling.
let current: Caller | undefined;
const ownTypes = new Set<number>();
const registered = new WeakMap<AddExtension, Caller>();

/** A class for msgpackr, which asks with instanceof, that has the values which pass `test`. */
function classOf(test: (value: unknown) => boolean): () => undefined {
  return Object.defineProperty(() => undefined, Symbol.hasInstance, { value: test });
}

function register(add: AddExtension, type: number): void {
  const caller = (): Caller | undefined => current ?? registered.get(add);
  add({
    Class: classOf((value) => caller()?.type === type && isCarried(value)),
    type,
    // msgpackr copies the bytes at once.
    pack: (value: ZalgoView) =>
      caller()?.sealed ? zalgoSealBytes(value.decodeToBytes()) : transientBytesOf(value),
    // The bytes are a view of the input. Parsing copies them.
    unpack(bytes: Uint8Array) {
      if (current && current.type !== type) throw new Error(`Unknown extension type ${type}`);
      return current?.revive ? current.revive(bytes) : toZalgoString(bytes, caller());
    },
  });
}

/** `m`: in the range that msgpackr keeps for itself, but does not use. */
const MAP_TYPE = 0x6d;

function registerOtherTypes(): void {
  addExtension({
    Class: classOf((value) => current !== undefined && !current.moreTypes && isWideBinary(value)),
    write: bytesOf,
  });
  addExtension({
    Class: MapEntries,
    type: MAP_TYPE,
    write: ({ entries }: MapEntries) => entries,
    read(entries: [unknown, unknown][]) {
      const map = new Map(entries);
      realMaps.add(map);
      return map;
    },
  });
}

function calling<T>(caller: Caller, work: () => T): T {
  if (ownTypes.size === 0) registerOtherTypes();
  if (!ownTypes.has(caller.type)) register(addExtension, caller.type);
  ownTypes.add(caller.type);
  const outer = current;
  current = caller;
  try {
    return work();
  } finally {
    current = outer;
  }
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
  const type = typeOf(options);
  registered.set(msgpackr.addExtension, { ...options, type });
  register(msgpackr.addExtension, type);
}
