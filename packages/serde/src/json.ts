import type { ParseOptions, ZalgoString } from "@zalgo/common";
import { createRevive } from "./clusters.ts";
import { createReplacer, type Callback } from "./json/callbacks.ts";
import { untagged } from "./json/tagging.ts";
import { read, write, type StringifyOptions } from "./json/text.ts";
import { untagAll } from "./json/walk.ts";
import type { ReadOptions, WriteOptions } from "./options.ts";
import { readValue } from "./validation.ts";

export { createReplacer, type ReadOptions, type StringifyOptions, type WriteOptions };

/** Creates a {@link reviver} with options. */
export function createReviver(options?: ReadOptions): (key: string, value: unknown) => unknown {
  const revive = createRevive(options);
  return (_key, value) => untagged(value, revive);
}

/** A replacer for `JSON.stringify` that writes each `ZalgoString` as `{"$zalgo": "..."}`. */
export const replacer = /* @__PURE__ */ createReplacer();

/**
 * A reviver for `JSON.parse` that restores the values written by {@link replacer}.
 * @throws DecodeError for an invalid cluster. Use {@link parse} to get its path too.
 */
export const reviver = /* @__PURE__ */ createReviver();

/** A value that JSON represents exactly. */
export type JsonValue =
  null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

/**
 * Converts `value` to the plain JSON value that {@link stringify} would write, for a framework or a
 * driver that writes the text itself. `undefined` stays as it is.
 */
export function serialize(value: unknown, options?: WriteOptions): JsonValue {
  const text = write(value, [], { ...options, space: undefined }) as string | undefined;
  return (text === undefined ? undefined : JSON.parse(text)) as JsonValue;
}

/**
 * Restores each `ZalgoString` in JSON that is already parsed, such as a request's body or a `jsonb`
 * column. It returns a copy. Anything but arrays and plain objects, such as a `Date`, is kept as it
 * is. Only the clusters are validated, not the type `T`.
 * @throws DecodeError for an invalid cluster, with its `path`.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- As in superjson.
export function deserialize<T = unknown>(json: unknown, options?: ReadOptions): T {
  return untagAll(json, createRevive(options), true).value as T;
}

/**
 * Like `JSON.stringify`, but writes each `ZalgoString` as {@link replacer} does. Your own replacer
 * is called first, and gets each `ZalgoString` as it is. The second or the third argument can be the
 * indentation or the options. In `rows.map(stringify)`, the index and the array are ignored. So is a
 * second argument of 100 or more, which is the status code that Fastify passes.
 */
export function stringify(
  value: unknown,
  replacerOrOptions?:
    Callback | readonly (string | number)[] | string | number | StringifyOptions | null,
  spaceOrOptions?: string | number | StringifyOptions | readonly unknown[],
): string {
  return write(value, [replacerOrOptions, spaceOrOptions]);
}

/**
 * Like `JSON.parse`, but restores each `ZalgoString` that {@link stringify} wrote. It also accepts
 * UTF-8 bytes. Your own reviver gets each value restored. The second or the third argument can be
 * the options. In `texts.map(parse)`, the index and the array are ignored. Only the clusters are
 * validated, not the type `T`.
 * @throws DecodeError for invalid JSON, for more than 65,536 levels of nesting, or for an invalid
 * cluster. The latter has a `path`.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- As in superjson.
export function parse<T = unknown>(
  text: string | Uint8Array,
  reviverOrOptions?: Callback | ReadOptions | number | null,
  options?: ReadOptions | readonly unknown[],
): T {
  return read(text, [reviverOrOptions, options]) as T;
}

/** The four conversions, with their options bound. The functions need no `this`. */
export interface Transformer {
  readonly serialize: (value: unknown) => JsonValue;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- As in superjson.
  readonly deserialize: <T = unknown>(json: unknown) => T;
  readonly stringify: typeof stringify;
  readonly parse: typeof parse;
}

/**
 * Binds `options` to {@link serialize}, {@link deserialize}, {@link stringify} and {@link parse}.
 * It carries only what JSON does, so for tRPC prefer superjson. Unless the other side is Rust's serde, pass
 * `{ sealed: true, requireSealed: true }`.
 */
export function createTransformer(options?: StringifyOptions & ReadOptions): Transformer {
  const bound = { ...options };
  return {
    serialize: (value) => serialize(value, bound),
    deserialize: (json) => deserialize(json, bound),
    stringify: (value, ...rest) => write(value, rest, bound),
    parse: (text, ...rest) => read(text, rest, bound) as never,
  };
}

/**
 * Validates one value from `JSON.parse` or from a text column: a cluster as a string, or the object
 * `{ $zalgo }`. Pass `bare` for a string from version 0.15 or later of the Rust crate, which omits
 * the `E`.
 */
export function fromJSON(value: unknown, options?: ParseOptions): ZalgoString {
  return readValue(value, options);
}
