import { findCarried, isCarrier, type ByteSource, type Carried } from "@zalgo/carriers/internal";
import { DecodeError } from "@zalgo/common";
import { sniffEncoding, wholeUtf8Length, type Encoding } from "@zalgo/common/internal";
import { getFormat } from "@zalgo/formats";
import type { ScanOptions } from "@zalgo/scan";

/** The flags that `scan` and `clean` share. */
export interface ScanFlags {
  readonly strict?: boolean;
  readonly exclude?: readonly string[];
  readonly excludeFormat?: readonly string[];
}

/** What the reports call a payload in a PDF, a PNG or a JPEG. */
export const CARRIED = "lupin";

/** The library's options for `flags`. */
export function scanOptions({ strict, excludeFormat = [] }: ScanFlags): ScanOptions {
  return {
    strict,
    excludeFormats: excludeFormat
      .filter((name) => name !== CARRIED)
      .map((name) => getFormat(name).name),
  };
}

/** What a file turns out to be. */
export type Content =
  | { readonly type: "text"; readonly encoding: Encoding }
  | { readonly type: "carrier"; readonly carried: Carried | undefined }
  /** A carrier that cannot be read is one too, with its fault. */
  | { readonly type: "binary"; readonly fault?: DecodeError };

/** As git does, look this far for a zero byte. */
const SNIFFED = 8000;

/** Tells text, carriers and other binaries apart. */
export function contentOf(file: ByteSource, { excludeFormat = [] }: ScanFlags): Content {
  const encoding = sniffEncoding(file.read(0, SNIFFED));
  const isText = encoding.name !== "utf-8" || !file.read(0, SNIFFED).includes(0);
  if (isCarrier(file)) {
    try {
      return {
        type: "carrier",
        carried: excludeFormat.includes(CARRIED) ? undefined : findCarried(file),
      };
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      // Starting a text with "%PDF" must not hide what is in it.
      if (!isText) return { type: "binary", fault: error };
    }
  }
  return isText ? { type: "text", encoding } : { type: "binary" };
}

/** A file's text in pieces. Bytes that are not valid become U+FFFD, so one cannot hide a payload. */
export function* piecesOf(file: ByteSource, { name, bomLength }: Encoding): Generator<string> {
  const step = 1 << 17;
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  for (let at = bomLength; at < file.length;) {
    const block = file.read(at, at + step);
    const isLast = at + block.length === file.length;
    // Node decodes much faster when it is not asked to stream, so UTF-8 is cut between characters.
    const length = name === "utf-8" && !isLast ? wholeUtf8Length(block) : block.length;
    yield decoder.decode(block.subarray(0, length), { stream: name !== "utf-8" && !isLast });
    at += length;
  }
}
