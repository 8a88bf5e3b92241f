// How much of a file was read. Only the code that reads can know that, so it returns one of these.
import type { ZalgoError } from "@zalgo/common";

/** How much of a file was read: all of it, or else why not. */
export type Coverage = { readonly extent: "all" } | Gap;

/** Why a file was read only in part, or not at all. No findings then do not show that it is clean. */
export interface Gap {
  readonly extent: "part" | "none";
  /** A stable name for the reason, such as `binary`, `mixed`, `archive`, `pdf` or `undecoded`. */
  readonly code: string;
  /** The reason, as a phrase that is safe to print. */
  readonly reason: string;
  /** For a damaged PDF or image that was read as binary data: what is wrong with it. */
  readonly detail?: string;
  /** Set if the file is damaged or past a limit. */
  readonly error?: ZalgoError;
  /** For a container whose gap is that of a part: the names that lead to that part. */
  readonly path?: readonly string[];
}

/** The coverage of a file that was read whole. */
export const ALL: Coverage = { extent: "all" };

/** Creates the gap for content that is in a form which is not decoded. */
export const undecoded = (reason: string): Gap => ({ extent: "part", code: "undecoded", reason });

/** Creates the gap for a file whose reading ended with `error`. */
export function failure(error: ZalgoError): Gap {
  return { extent: "none", code: error.code, reason: error.reason, error };
}

const rankOf = (coverage: Coverage): number =>
  coverage.extent === "all" ? 0 : coverage.error ? 2 : 1;

/** Returns the worse of two coverages, or the first if they are alike. */
export function worseOf(first: Coverage, second: Coverage): Coverage {
  return rankOf(second) > rankOf(first) ? second : first;
}
