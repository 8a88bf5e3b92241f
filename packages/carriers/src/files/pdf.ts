import { base64Encoder, base64Length, through, toBytes } from "@zalgo/common/internal";
import { base64After, skipSpace, startOfBase64 } from "./base64.ts";
import {
  broken,
  secondPayload,
  truncated,
  type Carrier,
  type Held,
  type HideOptions,
  type Remains,
} from "./carrier.ts";
import { buriedPayload, EDGE, isJunk, isWord, streamsOf } from "./pdf-tail.ts";
import { blocks, indexOf, latin1, occurrences, type ByteSource } from "./source.ts";

const END = "%%EOF";

// The conforming layout leaves the carrier whole, and adds a comment and a copy of its last lines:
//
//   \n%zalgo-payload:BASE64\nstartxref\nOFFSET\n%%EOF\n
const LABEL = "\n%zalgo-payload:";
const LAST_LINES = /^\nstartxref\n\d+\n%%EOF\n?/;

/** In the default layout, this marker separates the file's own trailing junk from the payload. */
const NEW_END = `\n%zalgo-end\n${END}`;

/**
 * Matches the end of a revision: `startxref` and its offset, or `NEW_END`'s comment, then `%%EOF`.
 */
const REVISION_END = /(?:startxref\s*\d+\s*(?:%[^\r\n]*[\r\n]+)*|%zalgo-end\n)%%EOF$/;

const LONG_TAIL =
  "The payload is so long that many viewers will not open this PDF. The conforming layout (--conforming) avoids that.";

const has = (file: ByteSource, text: string): boolean => !occurrences(file, text).next().done;

/** A digital signature also covers the line break after `%%EOF`, so a signed file must keep it. */
const isSigned = (file: ByteSource): boolean => has(file, "/ByteRange");

function conformingPayload(file: ByteSource, label: number): Held {
  const start = label + LABEL.length;
  const end = indexOf(file, 0x0a, start);
  const [lastLines] = LAST_LINES.exec(latin1(file, end, end + EDGE)) ?? [];
  if (lastLines === undefined)
    throw broken("malformed", "The lines after the payload are missing", start);
  const after = end + lastLines.length;
  const isLast = skipSpace(file, after) === file.length;
  const added = isLast ? { start: label, end: after } : { start: label + 1, end };
  return { data: [{ start, end }], added: [added], staysAsBlanks: !isLast };
}

/** Returns the payload, if any, after the last `%%EOF`, which ends at `from`. */
function lastPayload(file: ByteSource, from: number): Held[] {
  const digits = base64After(file, from);
  const { start, end } = digits;
  if (start === file.length) return [];
  const isOurs = latin1(file, from - NEW_END.length, from) === NEW_END;
  if (end > start && (end - start) % 4 === 0 && skipSpace(file, end) === file.length) {
    const isDoubtful = !isOurs && isWord(file, digits);
    // `hide` leaves white space before the payload only in a signed file, so this word is not a
    // payload.
    if (isDoubtful && start > from && !isSigned(file)) return [];
    return [
      {
        data: [digits],
        added: [{ start: isOurs ? from - NEW_END.length : start, end }],
        isDoubtful,
      },
    ];
  }
  if (!isOurs && isJunk(file, from)) return [];
  throw broken(
    "truncated",
    "The file is truncated, or has stray bytes after its last %%EOF",
    start,
  );
}

/**
 * Keeps the `%%EOF` markers that end a revision of this PDF. The others are content: an embedded
 * PostScript or PDF file has its own `%%EOF`, and a string can contain one.
 */
function revisionEnds(file: ByteSource, ends: readonly number[]): number[] {
  const streams = ends.length > 0 ? streamsOf(file) : [];
  let next = 0;
  return ends.filter((end) => {
    while (next < streams.length && streams[next]!.end < end) next++;
    const isInStream = next < streams.length && streams[next]!.start < end;
    return !isInStream && REVISION_END.test(latin1(file, end - 256, end));
  });
}

/** Returns the first payload in the default layout that is followed by an incremental update. */
function earlierPayload(file: ByteSource, ends: readonly number[]): Held | undefined {
  const followed = ends.slice(0, -1).filter((end) => buriedPayload(file, end));
  const [end] = revisionEnds(file, followed);
  const digits = end === undefined ? undefined : buriedPayload(file, end);
  return digits && { data: [digits], added: [digits], staysAsBlanks: true };
}

function* withPayload(
  file: ByteSource,
  end: number,
  payload: ByteSource,
  options: HideOptions,
): Generator<Uint8Array> {
  const base64 = through(base64Encoder(), blocks(payload));
  const lastLines = latin1(file, end - EDGE, end);
  const startxref = [...lastLines.matchAll(/startxref\s+(\d+)/g)].at(-1);
  if (!options.conforming) {
    const hasJunk = skipSpace(file, end) < file.length;
    // lupin drops the white space after %%EOF.
    const kept = hasJunk || isSigned(file) ? file.length : end;
    const separator = hasJunk ? NEW_END : "";
    const ownTail = lastLines.length - (startxref?.index ?? lastLines.length) + kept - end;
    if (ownTail + separator.length + base64Length(payload.length) > EDGE)
      options.onWarning?.(LONG_TAIL);
    yield* blocks(file, 0, kept);
    yield toBytes(separator);
    yield* base64;
    return;
  }
  const offset = startxref?.[1];
  if (offset === undefined) throw broken("malformed", "The PDF has no startxref", end);
  if (Number(offset) >= end)
    throw broken("bad-length", "startxref points past the end of the file", end);
  yield* blocks(file);
  yield toBytes(LABEL);
  yield* base64;
  yield toBytes(`\nstartxref\n${offset}\n${END}\n`);
}

const endsOf = (file: ByteSource): number[] =>
  Array.from(occurrences(file, END), (at) => at + END.length);

function remains(file: ByteSource): Remains | undefined {
  const starts = [
    ...Array.from(occurrences(file, LABEL), (at) => at + LABEL.length),
    ...revisionEnds(file, endsOf(file)).reverse(),
  ];
  for (const start of starts) {
    const digits = base64After(file, start);
    if (!isWord(file, digits)) return { ...digits, head: startOfBase64(file, digits) };
  }
  return undefined;
}

/** Stores the payload as Base64 after the last `%%EOF`, or in a comment (the conforming layout). */
export const pdf: Carrier = {
  type: "pdf",
  usesBase64: true,
  recognizes(file) {
    // This runs on every scanned file, and the test for "%" rejects most of them cheaply.
    if (!file.read(0, EDGE).includes(0x25)) return false;
    const head = latin1(file, 0, EDGE + 8);
    // A text file can mention "%PDF-1.4", so a header after the first byte needs more evidence.
    return (
      head.startsWith("%PDF") ||
      (/%PDF-\d\.\d[^]*\d+ \d+ obj|%PDF-\d\.\d\s*%/.test(head) && has(file, "startxref"))
    );
  },
  inspect(file) {
    const ends = endsOf(file);
    const end = ends.at(-1);
    const labels = [...occurrences(file, LABEL)];
    if (end === undefined || labels.some((label) => label >= end)) throw truncated(file);
    const [held, second] = [
      ...labels.slice(0, 2).map((label) => conformingPayload(file, label)),
      ...lastPayload(file, end),
    ];
    if (second && !second.isDoubtful) throw secondPayload(second.added[0]!.start);
    return {
      held: held && !held.isDoubtful ? held : (earlierPayload(file, ends) ?? held),
      write: (payload, options) => withPayload(file, end, payload, options),
    };
  },
  remains,
};
