// Gives every failure to read a message the form of a `DecodeError`.
import { DecodeError } from "@zalgo/common";
import { createRevive, type Revive } from "./clusters.ts";
import type { ReadOptions } from "./options.ts";
import { pathTo } from "./paths.ts";

/** Creates the error for a message that cannot be read at all. */
export function malformed(
  reason: string,
  index: number,
  remedy = "Pass one whole message.",
): DecodeError {
  return new DecodeError({ code: "malformed", reason, remedy }, index);
}

/** Converts the error of a parser. Its message quotes the untrusted input, so only numbers are kept. */
export function fromParser(error: unknown, format: string): DecodeError {
  const index = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
  const [, type] = /^Error: Unknown extension(?: type)? (\d+)/.exec(String(error)) ?? [];
  const reason = type
    ? `The input has a value of ext type ${type}, which this call does not read`
    : `The input is not valid ${format}, or is nested too deeply`;
  return Object.assign(malformed(reason, index), { cause: error });
}

/**
 * Reads a message of `size` bytes, and adds the `path` to the error for an invalid cluster.
 *
 * A parser's hooks are not told their path. So the first invalid cluster is replaced by its error,
 * which is then searched for in the result. This costs nothing for valid input.
 */
export function readWithPaths(
  size: number,
  options: ReadOptions | undefined,
  read: (revive: Revive) => unknown,
): unknown {
  const revive = createRevive(options);
  const faults: DecodeError[] = [];
  const root = read((encoded) => {
    if (faults.length > 0) return null;
    try {
      return revive(encoded);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      faults.push(error);
      return error;
    }
  });
  const [fault] = faults;
  if (fault) throw new DecodeError(fault, fault.index, pathTo(fault, root, size));
  return root;
}
