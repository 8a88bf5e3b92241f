// Gives every failure to read or write a message a code.
import { DecodeError, ZalgoError } from "@zalgo/common";
import { checkLength } from "@zalgo/common/internal";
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

/** The error details for a value that a recursive writer cannot get to the end of. */
export const TOO_DEEP = {
  code: "too-deep",
  reason: "The value contains itself, or is nested more deeply than the call stack allows",
  remedy: "Send a flatter value, with no cycle.",
};

const NOT_JSON = {
  code: "not-json",
  reason: "JSON has no form for a cycle or a BigInt",
  remedy: "Remove or convert it, or use superjson.",
};

const NOT_PACKABLE = {
  code: "not-packable",
  reason: "MessagePack has no form for a symbol, or without moreTypes for a BigInt of over 64 bits",
  remedy: "Remove or convert it.",
};

/** Every engine's stack holds this many levels. */
const SAFE_DEPTH = 500;

/**
 * Runs `write` on a value of `depth` levels, and gives the failures of the engine and of msgpackr a
 * code. Only their messages tell them from the errors of the caller's own getters and callbacks.
 */
export function writing<T>(depth: number, write: () => T): T {
  try {
    return write();
  } catch (cause) {
    const message = cause instanceof Error && !(cause instanceof ZalgoError) ? cause.message : "";
    // At the very end of its stack, V8 sometimes throws a TypeError instead of the usual error.
    const isDeep = depth > SAFE_DEPTH && depth < Infinity;
    if (isDeep || /call stack size|too much recursion|stack overflow/i.test(message))
      throw new ZalgoError(TOO_DEEP, undefined, { cause });
    if (/^Unknown type: |too large to fit in MessagePack/.test(message))
      throw new ZalgoError(NOT_PACKABLE, undefined, { cause });
    if (message === "Invalid string length") checkLength(Infinity);
    // Programs catch the TypeError of `JSON.stringify`, so it keeps its class.
    if (cause instanceof TypeError && /circular|cyclic|BigInt/i.test(message))
      Object.assign(cause, NOT_JSON);
    throw cause;
  }
}
