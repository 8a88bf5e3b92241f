// What passes between the page and its worker. Only previews are ever drawn: whole results stay Blobs.

/** What the user has put in: text, or a file that has not been read yet. */
export type Source = string | File;

/** A piece of a preview. */
export type PreviewPart =
  | { readonly as: "text" | "typo" | "fault"; readonly text: string }
  /** A label that stands for characters: hidden ones, harmless invisible ones, or left-out ones. */
  | { readonly as: "hidden" | "harmless" | "gap"; readonly text: string };

/** A result to look at, copy and save. */
export interface Output {
  readonly blob: Blob;
  readonly isText: boolean;
  readonly preview: readonly PreviewPart[];
  /** Such as "11 bytes" and "1 grapheme". */
  readonly sizes: readonly string[];
  readonly warning?: string | undefined;
}

/** Why a job failed. */
export interface Problem {
  readonly code: string;
  readonly reason: string;
  readonly remedy: string;
  /** Where, if it is at a character. */
  readonly place?: {
    readonly label: string;
    readonly index: number;
    readonly excerpt: readonly PreviewPart[];
  };
  /** For `ambiguous`: the formats that fit. */
  readonly formats?: readonly string[];
}

/** How a job ends. */
export type Outcome<T> = { readonly value: T } | { readonly problem: Problem };

/** The most that the page takes. The CLI streams files of any size. */
export const MOST_BYTES = 64 * 2 ** 20;

/** A count with its noun, as in "1 byte" and "1,024 bytes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The warning for a cluster whose marks are in order. */
export const NORMALIZED = "This cluster looks normalised, so the text is probably scrambled.";
