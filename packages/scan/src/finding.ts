import type { Span } from "@zalgo/formats";

/**
 * - `payload`: data in a known format, decoded.
 * - `invisible`: invisible characters in no known format, or a damaged payload.
 * - `marks`: a pile of combining marks, or a damaged cluster.
 * - `normalized`: a zalgo cluster that normalisation has scrambled.
 * - `bidi`: direction controls that make a line read differently from how it runs.
 * - `stray`: an invisible character or two that the writing does not need. Only with `strict`.
 */
export type FindingKind = "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";

/** Something hidden in a text. */
export interface Finding {
  readonly kind: FindingKind;
  /** The name of its format, if that is known. */
  readonly format?: string;
  /** In UTF-16 units. If it is spread out, visible text lies between `start` and `end` too. */
  readonly start: number;
  readonly end: number;
  /** Counts from 1. */
  readonly line: number;
  /** Counts code points, from 1. */
  readonly column: number;
  readonly payload?: Uint8Array;
  /** The format's own encryption is on it, so there is no `payload`. */
  readonly encrypted?: true;
}

/** A finding, by the exact characters that make it. */
export interface Hit extends Pick<Finding, "kind" | "format" | "payload" | "encrypted"> {
  /** In order, and never empty. */
  readonly spans: readonly Span[];
}

/** The options of `scan` and `clean`. */
export interface ScanOptions {
  /** Also report stray invisible characters, which honest text often has. */
  readonly strict?: boolean | undefined;
  /** The names of formats to leave alone. */
  readonly excludeFormats?: readonly string[] | undefined;
}
