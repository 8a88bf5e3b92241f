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

/** The options that apply to the extension during one call, or for one registration. */
export interface Caller extends MsgpackOptions {
  readonly type: number;
  readonly revive?: Revive;
}

/** The options of the running call of `pack` or `unpack`. */
let current: Caller | undefined;

/** The options that were passed to `registerZalgo`, for each copy of msgpackr. */
const registered = new WeakMap<typeof AddExtension, Caller>();

/**
 * msgpackr selects an extension with `instanceof`, so this fakes a class that matches whatever
 * passes `test`.
 */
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
    // msgpackr copies the bytes immediately, so a temporary view is safe.
    pack: (value: ZalgoView) =>
      caller()?.sealed ? zalgoSealBytes(value.decodeToBytes()) : transientBytesOf(value),
    // `bytes` is a view of the input, and parsing copies it.
    unpack(bytes: Uint8Array) {
      const user = caller();
      // This is msgpackr's own message. Another copy of this package relies on it to see that the
      // type is free.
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

/** The ext type for `Map`: the letter `m`, in the range that msgpackr reserves but does not use. */
const MAP_TYPE = 0x6d;

const mapReader = {
  type: MAP_TYPE,
  read(entries: [unknown, unknown][]): unknown {
    const map = new Map(entries);
    realMaps.add(map);
    return map;
  },
};

/**
 * The ext types whose writer has been added. msgpackr cannot remove a writer, so each is added
 * once.
 */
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

/** Finds out who has registered `type`, by unpacking a one-byte value of that type. */
function readerOf(type: number): "ours" | "free" | "taken" {
  const read = (): unknown => (prober ??= new Unpackr()).unpack(Uint8Array.of(0xd4, type, 0));
  try {
    return as({ type, revive: () => OURS }, read) === OURS ? "ours" : "taken";
  } catch (error) {
    return String(error).includes("Unknown extension") ? "free" : "taken";
  }
}

/**
 * Runs `work` with the private msgpackr set up for `caller`. Another copy of this package shares
 * the same registry, so the readers are registered again when needed.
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
