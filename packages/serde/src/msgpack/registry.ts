// msgpackr keeps one registry of extensions for all its users, and cannot remove one. `pack` and
// `unpack` use it, so that the application's extensions apply. Ours ask who is calling, so that they
// do not change what the application's own calls write.
import { ZalgoError, zalgoSealBytes, type ZalgoView } from "@zalgo/common";
import { transientBytesOf } from "@zalgo/common/internal";
import { addExtension, Unpackr } from "msgpackr";
import { toZalgoString, type Revive } from "../clusters.ts";
import type { MsgpackOptions } from "./extension.ts";
import { isCarried } from "../options.ts";
import { bytesOf, MapEntries, realMaps } from "./other-types.ts";

/** The options that apply to the extension during one call, or for one registration. */
export interface Caller extends MsgpackOptions {
  readonly type: number;
  readonly revive?: Revive;
  /** Selects the values that are written as their raw bytes. */
  readonly writesAsBytes?: (value: unknown) => boolean;
}

type AddExtension = typeof addExtension;
type Extension = Parameters<AddExtension>[0];

/** The stand-in for a type that is taken: `z`, in the range that msgpackr reserves but does not use. */
const SPARE_TYPE = 0x7a;
/** The type that `moreTypes` uses for a `Map`: `m`, in the same range. */
export const MAP_TYPE = 0x6d;

/** The options of the running call of `pack` or `unpack`. */
let current: Caller | undefined;

/** The options that were passed to `registerZalgo`, for each copy of msgpackr. */
const registered = new WeakMap<AddExtension, Caller>();

/** Runs `work`, in which msgpackr reads and writes a `ZalgoString` as `caller` says. */
export function calling<T>(caller: Caller, work: () => T): T {
  const outer = current;
  current = caller;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/**
 * msgpackr selects an extension with `instanceof`, so this fakes a class that matches whatever
 * passes `test`.
 */
function classOf(test: (value: unknown) => boolean): () => undefined {
  return Object.defineProperty(() => undefined, Symbol.hasInstance, { value: test });
}

function extensionFor(
  add: AddExtension,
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
      if (!user || (user === current && user.type !== type))
        throw new Error(`Unknown extension type ${type}`);
      return user.revive ? user.revive(bytes) : toZalgoString(bytes, user);
    },
  };
}

/** Adds the extension to a copy of msgpackr that the application uses. */
export function register(add: AddExtension, caller: Caller): void {
  registered.set(add, caller);
  add(extensionFor(add, caller.type));
}

/** The types that the application has registered. They never become free again. */
const taken = new Set<number>();
const OURS = Symbol("ours");
let prober: Unpackr | undefined;

/** Finds out who reads `type`, by unpacking a tiny value of that type, followed by `rest`. */
function readerOf(type: number, ...rest: number[]): "ours" | "free" | "taken" {
  if (taken.has(type)) return "taken";
  const read = (): unknown =>
    (prober ??= new Unpackr()).unpack(Uint8Array.of(0xd4, type, 0, ...rest));
  try {
    const result = calling({ type, revive: () => OURS }, read);
    if (type === MAP_TYPE ? result instanceof Map : result === OURS) return "ours";
  } catch (error) {
    if (String(error).includes("Unknown extension")) return "free";
  }
  taken.add(type);
  return "taken";
}

/**
 * Returns whether the application has its own extension for one of the types that read the value
 * after them. Such an extension cannot read the form in which msgpackr's own are probed here.
 */
export function isReplaced(type: number): boolean {
  if (type === MAP_TYPE || taken.has(type)) return taken.has(type);
  const emptyArray = Uint8Array.of(0xd6, type, 0, 0, 0, 5, 0x90);
  const withStringBundle = Uint8Array.of(...emptyArray, 0xa0, 0xa0);
  try {
    (prober ??= new Unpackr()).unpack(type === 0x62 ? withStringBundle : emptyArray);
    return false;
  } catch {
    taken.add(type);
    return true;
  }
}

/** The types that we have a writer for. msgpackr cannot remove a writer, so each is added once. */
const written = new Set<number>();

/**
 * Registers our extension for `type`, unless the application has one. Returns whether it is ours.
 * The check is repeated for each call, because the application may register at any time.
 */
function claim(type: number): boolean {
  const reader = readerOf(type);
  if (reader === "taken") return false;
  if (written.size === 0)
    addExtension({ Class: classOf((value) => !!current?.writesAsBytes?.(value)), write: bytesOf });
  if (!written.has(type)) addExtension(extensionFor(addExtension, type));
  else if (reader === "free")
    addExtension({ type, unpack: extensionFor(addExtension, type).unpack });
  written.add(type);
  return true;
}

/** Creates the error for a type that both we and the application need. */
export function typeTaken(type: number): ZalgoError {
  const reason = `Ext type ${type} is also registered with msgpackr for something else`;
  const remedy = "Give that extension another type, or pass another number as the option type.";
  return new ZalgoError({ code: "type-taken", reason, remedy });
}

/**
 * Returns the type under which msgpackr handles a `ZalgoString`. That is `type`, unless the
 * application has taken it. The caller must then convert between the two in the message.
 */
export function claimType(type: number): number {
  if (claim(type)) return type;
  if (claim(SPARE_TYPE)) return SPARE_TYPE;
  throw typeTaken(type);
}

const mapReader = {
  type: MAP_TYPE,
  read(entries: [unknown, unknown][]): unknown {
    const map = new Map(entries);
    realMaps.add(map);
    return map;
  },
};

/** Registers our extension for {@link MAP_TYPE}, unless the application has one. Returns whether it is ours. */
export function claimMapType(): boolean {
  const emptyArray = 0x90;
  if (readerOf(MAP_TYPE, emptyArray) === "taken") return false;
  const writer = { Class: MapEntries, write: ({ entries }: MapEntries) => entries };
  // The reader may be that of another copy of this package, so it is always replaced.
  addExtension(written.has(MAP_TYPE) ? mapReader : { ...mapReader, ...writer });
  written.add(MAP_TYPE);
  return true;
}
