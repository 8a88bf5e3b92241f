import type { Span } from "@zalgo/formats";

/**
 * - `payload`: data in a known format, decoded.
 * - `invisible`: invisible characters in no known format, or a damaged payload.
 * - `marks`: a pile of combining marks, or a damaged cluster.
 * - `normalized`: a zalgo cluster that normalisation has scrambled.
 * - `bidi`: direction controls that make a line read differently from how it runs.
 * - `stray`: an invisible character or two that the writing does not need. Only with `strict` or `all`.
 */
export type FindingKind = "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";

/**
 * What else may be looked for.
 * - `escaped`: hidden characters written as HTML entities, backslash escapes or percent-encoding.
 * - `white-space`: snow, data in varied kinds of space, and text that is pushed off the screen.
 * - `lookalike`: a word that mixes scripts so as to pass for Latin, or an invisible name.
 * - `private-use`: private-use characters that spell text.
 * - `trailing`: data after the end of a picture. It has an effect in the CLI only.
 * - `control`: control characters and ANSI escape sequences.
 * - `archives`: the files inside the archives in a folder. It has an effect in the CLI only.
 */
export type Extra = (typeof EXTRAS)[number];

/** The values of the option `also`. */
export const EXTRAS = [
  "escaped",
  "white-space",
  "lookalike",
  "private-use",
  "trailing",
  "control",
  "archives",
] as const;

/** The kinds of finding that there are with the option `also`. */
export type AnyKind = FindingKind | Exclude<Extra, "escaped" | "archives">;

/** Another way to read the characters of a finding. */
export interface Alternative {
  readonly format: string;
  readonly scheme?: string;
  readonly payload: Uint8Array;
}

/** Something hidden in a text. */
export interface Finding<Kind = FindingKind> {
  readonly kind: Kind;
  /** The name of its format, if that is known. */
  readonly format?: string;
  /** For the format `custom`: how the payload is written, as a value for that format's option. */
  readonly scheme?: string;
  /** In UTF-16 units. If it is spread out, visible text lies between `start` and `end` too. */
  readonly start: number;
  readonly end: number;
  /** Counts from 1. */
  readonly line: number;
  /** Counts code points, from 1. */
  readonly column: number;
  readonly payload?: Uint8Array;
  /** Other readings that are nearly as likely, and say something else. Absent if there is none. */
  readonly alternatives?: readonly Alternative[];
  /** The format's own encryption is on it, so there is no `payload`. */
  readonly encrypted?: true;
  /** It is written in escapes. */
  readonly escaped?: true;
}

/** A finding, by the exact characters that make it. */
export interface Hit extends Pick<
  Finding<AnyKind>,
  "kind" | "format" | "scheme" | "payload" | "alternatives" | "encrypted" | "escaped"
> {
  /** In order, and never empty. */
  readonly spans: readonly Span[];
  /** Whether it may be only the first piece of a payload. A `frame` has been opened and not closed. */
  readonly partial?: "piece" | "frame" | undefined;
}

/** The options of `scan` and `clean`. */
export interface ScanOptions {
  /** Also report stray invisible characters, which honest text often has. */
  readonly strict?: boolean | undefined;
  /** Report every invisible or blank character outside an emoji, even one that the writing needs. */
  readonly all?: boolean | undefined;
  /** Report a letter with more generic combining marks than this. `clean` keeps this many. */
  readonly maxMarks?: number | undefined;
  /** The names of formats to leave alone. */
  readonly excludeFormats?: readonly string[] | undefined;
  /** Do not work out home-made schemes. Their characters are then reported undecoded. */
  readonly namedOnly?: boolean | undefined;
  /** What else to look for. */
  readonly also?: readonly Extra[] | undefined;
  /** Code points that make no finding by themselves. A payload that is made of them is still one. */
  readonly allow?: readonly number[] | undefined;
}
