// msgpackr keeps one registry of extensions for all its users. So `pack` and `unpack` use its
// `index-no-eval` build, a second copy with a registry that is separate from the application's.
import { zalgoSealBytes, ZalgoError, type ZalgoView } from "@zalgo/common";
import { transientBytesOf } from "@zalgo/common/internal";
import type { addExtension as AddExtension } from "msgpackr";
import { addExtension, Unpackr } from "msgpackr/index-no-eval";
import type { MsgpackOptions } from "./extension.ts";
import { toZalgoString, type Revive } from "./faults.ts";
import { isCarried } from "./options.ts";
import { bytesOf, isWideBinary, MapEntries, realMaps } from "./other-types.ts";

/** Who is using an extension, and with which options. */
export interface Caller extends MsgpackOptions {
  readonly type: number;
  readonly revive?: Revive;
}

/** The call of `pack` or `unpack` that is running. */
let current: Caller | undefined;

/** The options that `registerZalgo` was given for each copy of msgpackr. */
const registered = new WeakMap<typeof AddExtension, Caller>();

/** A class for msgpackr, which asks with instanceof, that has the values which pass `test`. */
function classOf(test: (value: unknown) => boolean): () => undefined {
  return Object.defineProperty(() => undefined, Symbol.hasInstance, { value: test });
}

type Extension = Parameters<typeof AddExtension>[0];

function extensionFor(
  add: typeof AddExtension,
  type: number,
): Required<Pick<Extension, "Class" | "type" | "pack" | "unpack">> {
  const caller = (): Caller | undefined =>
    (add === addExtension ? current : undefined) ?? registered.get(add);
  return {
    Class: classOf((value) => caller()?.type === type && isCarried(value)),
    type,
    // msgpackr copies the bytes at once.
    pack: (value: ZalgoView) =>
      caller()?.sealed ? zalgoSealBytes(value.decodeToBytes()) : transientBytesOf(value),
    // The bytes are a view of the input. Parsing copies them.
    unpack(bytes: Uint8Array) {
      const user = caller();
      // These are msgpackr's own words, by which a second copy of this package knows the type is free.
      if (user?.type !== type && (add === addExtension || !user))
        throw new Error(`Unknown extension type ${type}`);
      return user.revive ? user.revive(bytes) : toZalgoString(bytes, user);
    },
  };
}

/** Adds the extension to a copy of msgpackr that the application uses. */
export function register(add: typeof AddExtension, caller: Caller): void {
  registered.set(add, caller);
  add(extensionFor(add, caller.type));
}

/** `m`: in the range that msgpackr keeps for itself, but does not use. */
const MAP_TYPE = 0x6d;

const mapReader = {
  type: MAP_TYPE,
  read(entries: [unknown, unknown][]): unknown {
    const map = new Map(entries);
    realMaps.add(map);
    return map;
  },
};

/** The ext types that have our writer. msgpackr can add a writer, but never remove one. */
const writtenTypes = new Set<number>();

function addWriters(type: number): void {
  if (writtenTypes.size === 0) {
    addExtension({
      Class: classOf((value) => current !== undefined && !current.moreTypes && isWideBinary(value)),
      write: bytesOf,
    });
    addExtension({ ...mapReader, Class: MapEntries, write: ({ entries }: MapEntries) => entries });
  }
  if (!writtenTypes.has(type)) addExtension(extensionFor(addExtension, type));
  writtenTypes.add(type);
}

function as<T>(caller: Caller, work: () => T): T {
  const outer = current;
  current = caller;
  try {
    return work();
  } finally {
    current = outer;
  }
}

const OURS = Symbol("ours");
let prober: Unpackr | undefined;

/** Finds out whose reader has `type`, by reading a one-byte value of that type. */
function readerOf(type: number): "ours" | "free" | "taken" {
  const read = (): unknown => (prober ??= new Unpackr()).unpack(Uint8Array.of(0xd4, type, 0));
  try {
    return as({ type, revive: () => OURS }, read) === OURS ? "ours" : "taken";
  } catch (error) {
    return String(error).includes("Unknown extension") ? "free" : "taken";
  }
}

/**
 * Runs `work`, in which our copy of msgpackr reads and writes `ZalgoString`s as `caller` asks. A
 * second copy of this package shares the registry, so the readers are claimed again when needed.
 */
export function calling<T>(caller: Caller, work: () => T): T {
  const { type } = caller;
  const reader = readerOf(type);
  if (reader === "taken") {
    const reason = `Ext type ${type} is already registered with msgpackr/index-no-eval`;
    const remedy = "Pass another number as the option type.";
    throw new ZalgoError({ code: "type-taken", reason, remedy });
  }
  addWriters(type);
  if (reader === "free") addExtension({ type, unpack: extensionFor(addExtension, type).unpack });
  addExtension(mapReader);
  return as(caller, work);
}
