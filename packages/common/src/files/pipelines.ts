import { chain, type Coder } from "../bytes/coder.ts";
import { savedText } from "../input/encodings.ts";
import { trimPadding, unixLineEnds } from "../input/whitespace.ts";
import { wrapPythonBytes } from "../python.ts";
import { toBytes } from "../text/utf8.ts";
import { looksNormalized } from "../zalgo/normalization.ts";
import { collect, convert, peek, type Chunks, type Peeked } from "./chunks.ts";

/** Something that the user should know, though the work went on. */
export interface Notice {
  readonly code: "line-ends" | "looks-normalized";
  readonly message: string;
}

/** Takes a {@link Notice}. */
export type Notify = (notice: Notice) => void;

/** How much of an input is read before the decision on what it is. */
export const HEAD_LENGTH = 1 << 20;

/** Prepares saved text for a format that carries ASCII lines, and has no spelling for CR. */
export function asciiLines(notify: Notify): Coder {
  const message = "Line ends were changed from CRLF or CR to LF. zalgo-sealed keeps them.";
  return chain(
    savedText(),
    unixLineEnds(() => notify({ code: "line-ends", message })),
  );
}

/** Gives notice if `cluster`, or the start of one, looks normalised. */
export function warnIfNormalized(cluster: string, notify: Notify): void {
  // If normalisation has fused the E with a mark, decoding fails with its own error, so no warning
  // is needed.
  if (!/^[E\u0300-\u036f]/.test(cluster) || !looksNormalized(cluster)) return;
  const message =
    "The cluster looks normalised, so the text is probably scrambled. Get the original.";
  notify({ code: "looks-normalized", message });
}

/** Reads ahead in saved text. `start` is the text of the head, with no white space around it. */
export async function peekText(saved: Chunks): Promise<Peeked & { readonly start: string }> {
  const peeked = await peek(convert(saved, savedText()), HEAD_LENGTH);
  // The decoder is told to stream, so that it leaves out a last character that is cut short.
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(peeked.head, { stream: true });
  return { ...peeked, start: trimPadding(text) };
}

/** Wraps a saved Python source. */
export async function* wrapSource(saved: Chunks): AsyncGenerator<Uint8Array> {
  yield toBytes(wrapPythonBytes(await collect(convert(saved, savedText()))));
}
