import { chain, type Coder } from "../bytes/coder.ts";
import { savedText } from "../input/encodings.ts";
import { trimPadding, unixLineEnds } from "../input/whitespace.ts";
import { wrapPythonBytes } from "../python.ts";
import { toBytes } from "../text/utf8.ts";
import { looksNormalized, NORMALIZED_WARNING } from "../zalgo/normalization.ts";
import { collect, convert, peek, type Chunks, type Peeked } from "./chunks.ts";

/** A warning about an operation that still succeeded. */
export interface Notice {
  readonly code: "line-ends" | "looks-normalized";
  readonly message: string;
}

/** A callback that receives each {@link Notice}. */
export type Notify = (notice: Notice) => void;

/** The number of bytes that are read ahead to detect the format of an input. */
export const HEAD_LENGTH = 1 << 20;

/** Converts a text file to UTF-8 with LF line endings, for the formats that cannot encode CR. */
export function asciiLines(notify: Notify): Coder {
  const message =
    "Line endings were converted from CRLF or CR to LF. Use zalgo-sealed to keep them.";
  return chain(
    savedText(),
    unixLineEnds(() => notify({ code: "line-ends", message })),
  );
}

/** Sends a notice if `cluster`, which may be incomplete, seems to have been normalised. */
export function warnIfNormalized(cluster: string, notify: Notify): void {
  // If normalisation has fused the E with a mark, decoding fails with its own error, so no warning
  // is needed.
  if (!/^[E\u0300-\u036f]/.test(cluster) || !looksNormalized(cluster)) return;
  notify({ code: "looks-normalized", message: NORMALIZED_WARNING });
}

/** Reads ahead in a text file. `start` is the decoded head, without surrounding white space. */
export async function peekText(saved: Chunks): Promise<Peeked & { readonly start: string }> {
  const peeked = await peek(convert(saved, savedText()), HEAD_LENGTH);
  // In streaming mode, the decoder omits an incomplete last character instead of replacing it.
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(peeked.head, { stream: true });
  return { ...peeked, start: trimPadding(text) };
}

/** Reads a Python source file, and yields its wrapped form. */
export async function* wrapSource(
  saved: Chunks,
  {
    sealed,
    onPlain,
  }: { readonly sealed?: boolean | undefined; readonly onPlain?: () => void } = {},
): AsyncGenerator<Uint8Array> {
  const { wrapped, isPlain } = wrapPythonBytes(await collect(convert(saved, savedText())), sealed);
  if (isPlain) onPlain?.();
  yield toBytes(wrapped);
}
