// Writes and reads JSON text, with the arguments of `JSON.stringify` and `JSON.parse`.
import {
  plainItemsOf,
  relocating,
  toText,
  toUtf8,
  treeDepthOf,
  type ItemsOf,
} from "@zalgo/common/internal";
import { createRevive } from "../clusters.ts";
import { fromParser, writing } from "../faults.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";
import {
  createReplacer,
  keepingOnly,
  taggingAfter,
  untaggingBefore,
  type Callback,
} from "./callbacks.ts";
import { isRecord, tagAll, UNUSUAL } from "./tagging.ts";
import { reviveAll, untagAll } from "./walk.ts";

/** The options of {@link stringify}. */
export interface StringifyOptions extends WriteOptions {
  /** The indentation, as in `JSON.stringify`. */
  readonly space?: string | number | undefined;
}

/** Returns the options that an argument gives. One that is `undefined` or `null` is not given. */
function optionsIn(argument: unknown): object | undefined {
  if (typeof argument === "string" || typeof argument === "number") return { space: argument };
  if (!isRecord(argument)) return undefined;
  return Object.fromEntries(
    Object.entries(argument).filter(([, value]) => (value ?? null) !== null),
  );
}

/** Fastify passes a reply's status code to a serialiser. No indentation is that wide. */
const LOWEST_STATUS = 100;

/** Sorts the arguments after the first into a callback and options, which override `bound`. */
function sortArguments<Options>(
  [second, third]: readonly unknown[],
  bound: Options,
): { callback?: Callback; options: Options } {
  // `Array.prototype.map` passes an index and the array.
  if (typeof second === "number" && (Array.isArray(third) || second >= LOWEST_STATUS))
    return { options: { ...bound, ...optionsIn(third) } };
  const options = { ...bound, ...optionsIn(third), ...optionsIn(second) };
  return typeof second === "function" ? { callback: second as Callback, options } : { options };
}

/** Implements `stringify`. `rest` holds its arguments after the value. */
export function write(
  value: unknown,
  rest: readonly unknown[],
  bound: StringifyOptions = {},
): string {
  const { callback, options } = sortArguments(rest, bound);
  const keys = Array.isArray(rest[0]) ? (rest[0] as string[]) : undefined;
  // A function decides for itself what is written, so only without one can the value be measured.
  const depth = callback ? 0 : treeDepthOf(value, keys && itemsWithKeys(keys));
  return writing(depth, () => {
    const replace = keys ? keepingOnly(keys) : callback;
    if (replace) return JSON.stringify(value, taggingAfter(replace, options), options.space);
    try {
      if (depth < Infinity) return JSON.stringify(tagAll(value, options), null, options.space);
    } catch (error) {
      if (error !== UNUSUAL) throw error;
    }
    return JSON.stringify(value, createReplacer(options), options.space);
  });
}

function itemsWithKeys(keys: readonly string[]): ItemsOf {
  return (value) => {
    const items = plainItemsOf(value);
    return items && isRecord(value) ? keys.map((key) => value[key]) : items;
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw fromParser(error, "JSON");
  }
}

/**
 * Only the engine can give a reviver the source text of a value. But it recurses, and V8's stack
 * ends at about 2,700 levels.
 */
const ENGINE_DEPTH = 1000;

/** Implements `parse`. `rest` holds its arguments after the input. */
export function read(
  input: string | Uint8Array,
  rest: readonly unknown[],
  bound: ReadOptions = {},
): unknown {
  const { callback, options } = sortArguments(rest, bound);
  const text = toText(input);
  const json =
    typeof input === "string"
      ? parseJson(text)
      : relocating(
          () => parseJson(text),
          (index) => toUtf8(text.slice(0, index)).length,
        );
  const revive = createRevive(options);
  // The text is validated first, so the paths of errors do not depend on what a reviver does.
  const { value, depth } = untagAll(json, revive);
  if (!callback) return value;
  if (depth > ENGINE_DEPTH) return reviveAll(value, callback);
  return JSON.parse(text, untaggingBefore(callback, revive));
}
