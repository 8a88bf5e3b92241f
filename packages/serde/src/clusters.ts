// Validates one cluster that has arrived.
import { DecodeError, ZalgoString, type ParseOptions } from "@zalgo/common";
import { isBytes } from "@zalgo/common/internal";
import type { ReadOptions } from "./options.ts";

/** A callback that converts a serialised cluster to the value that the caller receives. */
export type Revive = (encoded: unknown) => unknown;

/**
 * Parses a deserialised value as a cluster, or throws a `DecodeError`. Every cluster that arrives
 * passes through here, and `options` is required so that no route can forget the caller's.
 */
export function toZalgoString(encoded: unknown, options: ParseOptions | undefined): ZalgoString {
  if (typeof encoded === "string" || isBytes(encoded)) return ZalgoString.parse(encoded, options);
  const reason = `Expected a cluster, but got ${encoded === null ? "null" : typeof encoded}`;
  throw new DecodeError({ code: "not-a-string", reason, remedy: "Send it as a string." }, 0);
}

/** Creates the function that reads the clusters in a message. Those always have their `E`. */
export function createRevive(options?: ReadOptions): (encoded: unknown) => ZalgoString {
  const parseOptions = { ...options, bare: false };
  return (encoded) => toZalgoString(encoded, parseOptions);
}
