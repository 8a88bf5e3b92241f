import type { Span } from "@zalgo/formats";
import type { Candidate } from "@zalgo/formats/internal";

/**
 * The kinds of finding.
 *
 * - `payload`: data in a known format, decoded.
 * - `invisible`: invisible characters in no known format, or a damaged payload.
 * - `marks`: a pile of combining marks, or a damaged cluster.
 * - `normalized`: a zalgo cluster that normalisation has scrambled.
 * - `bidi`: direction controls that make a line display in a misleading order.
 * - `stray`: one or two invisible characters that the text does not need. Reported only with
 *   `strict` or `all`.
 */
export type FindingKind = "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";

/**
 * The optional checks for hidden data.
 *
 * - `escaped`: hidden characters written as HTML entities, backslash escapes or percent-encoding.
 * - `white-space`: snow, data in varied kinds of space, and text that is pushed off the screen.
 * - `lookalike`: a word that mixes scripts to look Latin, or an invisible identifier.
 * - `private-use`: private-use characters that decode to text.
 * - `trailing`: data after the end of an image. It applies only to files.
 * - `control`: control characters and ANSI escape sequences.
 * - `archives`: the files inside archives in a folder. Only the CLI uses it.
 */
export type Extra = (typeof FIRST_CHECKS)[number];

const FIRST_CHECKS = [
  "escaped",
  "white-space",
  "lookalike",
  "private-use",
  "trailing",
  "control",
  "archives",
] as const;

/**
 * The values of {@link Extra}.
 * @deprecated Use {@link CHECKS}, which has every check. It also has those that can change honest text.
 */
export const EXTRAS = FIRST_CHECKS;

/**
 * Every value of the option `also`: an {@link Extra}, or one of these.
 *
 * - `citations`: the private-use markers of chat assistants, reported as `private-use`.
 * - `cosmetic`: invisible characters that change neither words nor joining, reported as `stray`.
 * - `bom`: a byte order mark at the start of a UTF-8 file, reported as `stray`. It applies only to files.
 * - `spaces`: no-break and fixed-width spaces, reported as `stray`. It can change real typography.
 */
export type AnyCheck = (typeof CHECKS)[number];

/** All values of the option `also`. */
export const CHECKS = [...FIRST_CHECKS, "citations", "spaces", "bom", "cosmetic"] as const;

/** All kinds of finding, including those that the option `also` adds. */
export type AnyKind = FindingKind | Exclude<Extra, "escaped" | "archives">;

/** Another way to decode the characters of a finding. */
export interface Alternative {
  readonly format: string;
  readonly scheme?: string;
  readonly payload: Uint8Array;
}

/** Something hidden in a text. */
export interface Finding<Kind = FindingKind> {
  /** What was found. See {@link FindingKind}. */
  readonly kind: Kind;
  /** The name of the format, if it is known. */
  readonly format?: string;
  /**
   * For the format `custom`, the scheme that was detected. It is a valid value for the option
   * `scheme`.
   */
  readonly scheme?: string;
  /**
   * The range in UTF-16 units. If the finding is scattered, the range also contains visible text.
   */
  readonly start: number;
  readonly end: number;
  /** The line number, from 1. */
  readonly line: number;
  /** The column in code points, from 1. */
  readonly column: number;
  /** The decoded data, if it could be decoded. */
  readonly payload?: Uint8Array;
  /** Set for a damaged payload: a sentence with its readable part, which is safe to print. */
  readonly damage?: string;
  /** Different readings that are nearly as likely. Absent if there are none. */
  readonly alternatives?: readonly Alternative[];
  /** Set if the payload uses the format's own encryption. There is then no `payload`. */
  readonly encrypted?: true;
  /** Set if the characters are written as escapes. */
  readonly escaped?: true;
}

/** A text that was decoded from a source. */
export interface DecodedText {
  readonly plain: string;
  /** Converts an index in `plain` to one in the source. */
  readonly indexInText: (index: number) => number;
}

/** The internal form of a finding, with the exact positions of its characters. */
export interface Hit extends Pick<
  Finding<AnyKind>,
  "kind" | "format" | "scheme" | "payload" | "alternatives" | "encrypted" | "escaped"
> {
  /** The positions, in order. The list is never empty. */
  readonly spans: readonly Span[];
  /** Set for a complete message, which no later text can add to. */
  readonly isWhole?: boolean;
  /** The reading that explains it as a payload with a fault, if chance does not. */
  readonly damaged?: Candidate;
  /** For a hit in a layer: the text that the rules saw, and their hit in it. */
  readonly decoded?: { readonly text: DecodedText; readonly hit: Hit };
  /** Set if a comment in the text excuses it, so that it is not removed. */
  readonly excused?: true;
}

/**
 * The options of `scan` and `clean`. A variable that may also hold a check that is no {@link Extra} has the
 * type `ScanOptions<AnyCheck>`.
 */
export interface ScanOptions<Check extends AnyCheck = Extra> {
  /** Also report isolated invisible characters, which harmless text often contains. */
  readonly strict?: boolean | undefined;
  /** Report every invisible or blank character outside an emoji, even if the script needs it. */
  readonly all?: boolean | undefined;
  /** Report a letter with more generic combining marks than this. `clean` keeps this many. */
  readonly maxMarks?: number | undefined;
  /** The names of formats to ignore. */
  readonly excludeFormats?: readonly string[] | undefined;
  /**
   * Do not try to solve home-made schemes. Their characters are then reported without a payload.
   */
  readonly namedOnly?: boolean | undefined;
  /** The optional checks to turn on. */
  readonly also?: readonly Check[] | undefined;
  /** Code points that are not reported on their own. A payload made of them is still reported. */
  readonly allow?: readonly number[] | undefined;
}
