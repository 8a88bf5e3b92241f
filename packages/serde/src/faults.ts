import { DecodeError, ZalgoString, type ParseOptions } from "@zalgo/common";
import { isBytes } from "@zalgo/common/internal";
import { isCarried, type ReadOptions } from "./options.ts";

/** A callback that converts a serialised cluster to the value that the caller receives. */
export type Revive = (encoded: unknown) => unknown;

/** Parses a deserialised value as a cluster, or throws a `DecodeError`. */
export function toZalgoString(encoded: unknown, options?: ParseOptions): ZalgoString {
  if (typeof encoded === "string" || isBytes(encoded)) return ZalgoString.parse(encoded, options);
  const reason = `Expected a cluster, but got ${encoded === null ? "null" : typeof encoded}`;
  throw new DecodeError({ code: "not-a-string", reason, remedy: "Send it as a string." }, 0);
}

type Key = string | number;

interface Visit {
  readonly value: unknown;
  readonly from?: readonly [parent: Visit, key: Key];
}

function childrenOf(value: unknown): Iterable<readonly [unknown, unknown]> {
  if (Array.isArray(value)) return value.entries();
  if (value instanceof Set) return [...value].entries();
  // An invalid key is reported with the same path as an invalid value under that key.
  if (value instanceof Map)
    return [...value, ...Array.from(value.keys(), (key, i) => [i, key] as const)];
  const isObject =
    typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && !isCarried(value);
  return isObject ? Object.entries(value) : [];
}

function pathTo(target: unknown, root: unknown): Key[] | undefined {
  const queue: Visit[] = [{ value: root }];
  const seen = new Set<unknown>();
  for (const visit of queue) {
    if (visit.value === target) {
      const path: Key[] = [];
      for (let step = visit.from; step; step = step[0].from) path.push(step[1]);
      return path.reverse();
    }
    if (seen.has(visit.value)) continue;
    seen.add(visit.value);
    for (const [key, value] of childrenOf(visit.value)) {
      queue.push({ value, from: [visit, typeof key === "number" ? key : String(key)] });
    }
  }
  return undefined;
}

/**
 * Runs a deserialiser, and adds the `path` to the error for an invalid cluster.
 *
 * Deserialiser hooks are not told their path. So the first invalid cluster is replaced by its
 * error, which is then searched for in the result. This costs nothing for valid input.
 */
export function readWithPaths(
  format: string,
  options: ReadOptions | undefined,
  read: (revive: Revive) => unknown,
): unknown {
  const parseOptions = { rejectNormalized: options?.rejectNormalized };
  const faults: DecodeError[] = [];
  let root: unknown;
  try {
    root = read((encoded) => {
      if (faults.length > 0) return null;
      try {
        return toZalgoString(encoded, parseOptions);
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        faults.push(error);
        return error;
      }
    });
  } catch (error) {
    // The deserialiser's message quotes the untrusted input, so only its numbers are kept.
    const index = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
    const [, type] = /^Error: Unknown extension(?: type)? (\d+)/.exec(String(error)) ?? [];
    const reason = type
      ? `The input has a value of ext type ${type}, which this call does not read`
      : `The input is not valid ${format}, or is nested too deeply`;
    const problem = { code: "malformed", reason, remedy: "Pass one whole message." };
    throw Object.assign(new DecodeError(problem, index), { cause: error });
  }
  const [fault] = faults;
  if (fault) throw new DecodeError(fault, fault.index, pathTo(fault, root));
  return root;
}
