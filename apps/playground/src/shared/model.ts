// The messages between the page and its worker. Only previews are rendered, and full results stay
// in Blobs.

import type { AnyCheck, ScanOptions } from "@zalgo/scan";

/** The user's input: text, or a file that has not been read yet. */
export type Source = string | File;

/** A piece of a preview. */
export type PreviewPart =
  | { readonly as: "text" | "typo" | "fault"; readonly text: string }
  /** A label that replaces hidden characters, harmless invisible characters, or omitted text. */
  | { readonly as: "hidden" | "harmless" | "gap"; readonly text: string };

/** Content that can be saved. */
export interface Download {
  readonly blob: Blob;
  /** The file extension that suits it, without the dot. */
  readonly extension: string;
}

/** A result that can be previewed, copied and saved. */
export interface Output extends Download {
  /**
   * The text to copy, unless the result is not text. A long one is in a Blob as UTF-8, so that it
   * stays out of the page's memory.
   */
  readonly text: string | Blob | undefined;
  readonly preview: readonly PreviewPart[];
  /** Labels such as "11 bytes" and "1 grapheme". */
  readonly sizes: readonly string[];
  readonly warning?: string | undefined;
}

/** Why a job failed. */
export interface Problem {
  readonly code: string;
  readonly reason: string;
  readonly remedy: string;
  /** A shell command that the remedy refers to. */
  readonly command?: string;
  /** The position, if the problem concerns one character. */
  readonly place?: {
    readonly label: string;
    readonly index: number;
    readonly excerpt: readonly PreviewPart[];
  };
  /** For `ambiguous`, the formats that fit. */
  readonly formats?: readonly string[];
}

/** A finding, as the page lists it. */
export interface ListedFinding {
  readonly title: string;
  readonly place: string;
  readonly preview: string;
  readonly notes: readonly string[];
  readonly payload: Download | undefined;
}

/** A text with labels for its hidden characters. */
export interface Revealed {
  readonly title: string;
  readonly pieces: readonly PreviewPart[];
}

/** What a text or a file hides. */
export interface Inspected {
  /** The labelled text, or that of each part of an email that hides something. Or why a file has none. */
  readonly revealed: readonly Revealed[] | Problem;
  readonly count: number;
  /** The first findings. */
  readonly findings: readonly ListedFinding[];
  /** The cleaned content, or why a file cannot be cleaned. A file that is not text may have neither. */
  readonly cleaned: Output | string | undefined;
  /** Why some of a file was not read. */
  readonly unread?: string | undefined;
  /** Options with which more would be found, if there are such. */
  readonly stricter: ScanOptions<AnyCheck> | undefined;
}

/** The result of a job: a value or a problem. */
export type Outcome<T> = { readonly value: T } | { readonly problem: Problem };

/** The largest input that the page accepts. The CLI streams files of any size. */
export const MOST_BYTES = 64 * 2 ** 20;

/** Formats a count with its noun, as in "1 byte" and "1,024 bytes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
