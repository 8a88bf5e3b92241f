// A view is one way to read a file as text: an encoding, and a range of bytes.
import { blocks, inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import {
  bomMayBeDigit,
  hasBinarySignature,
  isUtf8,
  latin1Of,
  searchable,
  SNIFFED_BYTES,
  sniffEncoding,
  tryUtf8Block,
  wholeUtf8Length,
  type Encoding,
} from "@zalgo/common/internal";
import {
  GB18030_CHARACTER,
  hasBytes,
  hiddenInUtf8Pattern,
  rowPattern,
  rowsIn,
  surveyOf,
  WIDE_TEXT,
  type Survey,
} from "./signs.ts";

/** The encodings in which a file is read. */
export type EncodingName = "utf-8" | "utf-16le" | "utf-16be" | "gb18030";

/** An encoding in which a file is scanned. */
export interface View {
  readonly name: EncodingName;
  /** The byte range of the text. It starts after a byte order mark, and by default ends with the file. */
  readonly start: number;
  readonly end?: number;
  /** Whether the file looks like text in this encoding. If not, only payloads that are text are reported. */
  readonly readsAsText: boolean;
}

/** The ways to read one file. */
export interface Views {
  /** The views that are worth scanning, most likely first. */
  readonly all: readonly View[];
  /** Finds the parts that may have a payload in UTF-16, although they are not text. That takes time. */
  readonly searches: () => readonly View[];
  /** Whether the file could have a mark or an invisible character in UTF-8. */
  readonly isSuspect: boolean;
  /** Whether it is text with a part in a second encoding, or a binary part. */
  readonly isMixed: boolean;
}

const UTF16 = ["utf-16le", "utf-16be"] as const;

// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x08\x0e-\x1a\x1c-\x1f\ufffd]/g;

/** Creates a decoder that keeps a byte order mark, and turns invalid bytes into U+FFFD. */
export function decoderFor(label: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(label, { ignoreBOM: true });
  } catch {
    const reason = `This runtime cannot decode ${label}`;
    throw new ZalgoError({
      code: "unsupported-encoding",
      reason,
      remedy: "Save the file as UTF-8.",
    });
  }
}

function readsAsText(head: Uint8Array, name: Encoding["name"]): boolean {
  const text = decoderFor(name).decode(head, { stream: true });
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (name === "utf-8") return count(NOT_TEXT) <= Math.min(text.length / 8, 8 + text.length / 50);
  // Most byte pairs are valid UTF-16, but real text also has some ASCII, and few unassigned
  // characters.
  const faults = count(NOT_TEXT) + count(/[\p{Co}\p{Cn}]/gu);
  const ascii = count(/[\n -~]/g);
  // A program's string table also has zero bytes, but equally often in the other half of a pair.
  const reversed = text.split("").filter((unit) => unit.charCodeAt(0) % 256 === 0).length;
  return (
    ascii >= Math.min(1 + text.length / 32, 8) &&
    ascii >= 3 * reversed &&
    faults <= Math.min(text.length / 16, 2 + text.length / 100)
  );
}

/** Returns whether a file that starts as UTF-8 text has a binary part, such as an appended archive. */
export function hasBinaryPart(file: ByteSource): boolean {
  for (let at = 0; at < file.length; at += SNIFFED_BYTES) {
    // The last block is extended backwards, because a short one is judged more strictly.
    const block = file.read(
      Math.max(0, Math.min(at, file.length - SNIFFED_BYTES)),
      at + SNIFFED_BYTES,
    );
    if (block.includes(0) && !readsAsText(block, "utf-8")) return true;
  }
  return false;
}

/** Returns the offset at which the text starts. A byte order mark is kept if it may be a digit. */
function startIn(name: Encoding["name"], head: Uint8Array): number {
  const declared = sniffEncoding(head);
  if (name === "utf-8") return bomMayBeDigit(head) ? 0 : declared.bomLength;
  return name === declared.name ? declared.bomLength : 0;
}

const asUtf8 = (head: Uint8Array): View[] => [
  { name: "utf-8", start: startIn("utf-8", head), readsAsText: true },
];

/** Returns the views that a file's start suggests. The first is the one that it declares. */
function viewsByHead(head: Uint8Array, isCarrier: boolean): View[] {
  const declared = sniffEncoding(head);
  const hasZero = head.includes(0);
  if (!hasZero && isUtf8(head.subarray(0, wholeUtf8Length(head)))) return asUtf8(head);
  // A script can be made to start like a program, so one that looks like text is still scanned.
  if (hasBinarySignature(head) && !readsAsText(head, "utf-8")) return [];
  const isScript = latin1Of(head.subarray(0, 2)) === "#!";
  // A BOM can be wrong, so the other encodings are tried too.
  const names = new Set([declared.name, "utf-8", ...(isCarrier ? [] : UTF16)] as const);
  return Array.from(names, (name) => {
    const start = startIn(name, head);
    const isTaken =
      name === declared.name && !isCarrier && (declared.bomLength > 0 || !hasZero || isScript);
    return { name, start, readsAsText: isTaken || readsAsText(head.subarray(start), name) };
  });
}

/** A row of digits is read with this many bytes on each side, which may have more of its payload. */
const MARGIN = 512;

/**
 * Returns a view around each group of rows of digits in UTF-16, except those that a view in `texts`
 * has. UTF-16 that follows other data can start at an odd byte.
 */
function searchesInUtf16(file: ByteSource, texts: readonly View[]): View[] {
  const views: View[] = [];
  for (const name of UTF16) {
    for (const parity of texts.some((view) => view.name === name) ? [1] : [0, 1]) {
      let last: { end: number } | undefined;
      for (const row of rowsIn(file, name, parity)) {
        const view = {
          name,
          start: Math.max(parity, row.start - MARGIN),
          end: row.end + MARGIN,
          readsAsText: false,
        };
        if (last && last.end >= view.start) last.end = Math.max(last.end, view.end);
        else views.push((last = view));
      }
    }
  }
  return views;
}

function hasGb18030(file: ByteSource, { isUtf8 }: Survey): boolean {
  return !isUtf8 && hasBytes(file, GB18030_CHARACTER, true) && !hasBinaryPart(file);
}

/** Returns whether `bytes`, which are taken for UTF-8, have digits in UTF-16 or GB18030. */
export function hidesInOtherEncoding(bytes: Uint8Array): boolean {
  const file = inMemory(bytes);
  const survey = surveyOf(file);
  if (survey.isUtf8 && !survey.mayHaveUtf16) return false;
  if (searchesInUtf16(file, []).length > 0) return true;
  return (
    hasGb18030(file, survey) &&
    new RegExp("[\\p{DI}\\u0300-\\u036f]{2}", "u").test(decoderFor("gb18030").decode(bytes))
  );
}

const none = (): View[] => [];

/** Chooses the ways to read a file. */
export function viewsOf(file: ByteSource, isCarrier: boolean): Views {
  // Most files are small and plain, and one look at all of their bytes settles them.
  const small = file.length <= SNIFFED_BYTES ? surveyOf(file) : undefined;
  const head = file.read(0, SNIFFED_BYTES);
  if (small?.isUtf8 && !small.mayHaveUtf16)
    return { all: asUtf8(head), searches: none, isSuspect: small.isSuspect, isMixed: false };
  const byHead = viewsByHead(searchable(head), isCarrier);
  if (byHead.length === 0) return { all: [], searches: none, isSuspect: false, isMixed: false };
  const survey = small ?? surveyOf(file);
  const { isSuspect } = survey;
  const texts = byHead.filter(({ readsAsText }) => readsAsText);
  const all = byHead.filter(
    ({ name, readsAsText }) =>
      readsAsText || (name === "utf-8" && isSuspect && hasBytes(file, rowPattern(), true)),
  );
  if (isCarrier || (survey.isUtf8 && !survey.mayHaveUtf16))
    return { all, searches: none, isSuspect, isMixed: false };
  let searches: View[] | undefined;
  const isUtf8Text = texts.length === 1 && texts[0]!.name === "utf-8";
  const isUtf16Text = texts.length > 0 && texts.every(({ name }) => name !== "utf-8");
  if (isUtf8Text && hasGb18030(file, survey))
    all.push({ name: "gb18030", start: 0, readsAsText: true });
  return {
    all,
    searches: () => (searches ??= searchesInUtf16(file, texts)),
    isSuspect,
    isMixed: isUtf8Text
      ? survey.mayHaveUtf16 && hasBytes(file, WIDE_TEXT)
      : isUtf16Text && isSuspect && hasBytes(file, hiddenInUtf8Pattern(), true),
  };
}

/** Yields a file's text in pieces. Invalid bytes become U+FFFD, so that they cannot stop the scan. */
export function* piecesOf(file: ByteSource, { name, start, end }: View): Generator<string> {
  if (name !== "utf-8") {
    const decoder = decoderFor(name);
    for (const block of blocks(file, start, Math.min(end ?? Infinity, file.length)))
      yield decoder.decode(block, { stream: true });
    yield decoder.decode();
    return;
  }
  for (let at = start, length; at < file.length; at += length) {
    const block = file.read(at, at + (1 << 16));
    length = at + block.length === file.length ? block.length : wholeUtf8Length(block);
    const whole = block.subarray(0, length);
    yield tryUtf8Block(whole) ?? decoderFor(name).decode(whole);
  }
}
