// Computes, writes and finds tags. Their layout is a stored format: see docs/watermarks.md.
import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import {
  checkString,
  codePointBefore,
  concatBytes,
  invalidArgument,
  toBytes,
  widthOf,
} from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  endOfInvisibles,
  isInvisible,
  LONGEST_HONEST_RUN,
  searchZwc,
  ZWC_DELIMITER,
} from "@zalgo/formats/internal";
import { encode } from "@zalgo/formats/zwc";
import { fullyDecoded } from "@zalgo/scan/internal";

/** What marking and tracing must agree on. */
export interface Secret {
  /** At least 16 random bytes. A string counts as its UTF-8. Whoever has it can forge tags. */
  readonly key: Uint8Array | string;
  /** A name for the document, so that one key gives each document its own tags. */
  readonly label?: string | undefined;
}

const SHORTEST_KEY = 16;

/** The length of a tag's value. */
export const TAG_BYTES = 6;

/** The length keeps the label "ab" with the recipient "c" apart from "a" with "bc". */
function withLength(text: string): Uint8Array {
  checkString(text);
  const bytes = toBytes(text);
  const length = Uint8Array.from([24, 16, 8, 0], (shift) => bytes.length >>> shift);
  return concatBytes([length, bytes]);
}

/** Validates a secret, and returns the function that computes a recipient's tag with it. */
export function taggerFor(secret: Secret | undefined): (recipient: string) => Uint8Array {
  const { key = "", label = "" } = secret ?? {};
  if (toBytes(key).length < SHORTEST_KEY)
    throw invalidArgument(
      `The key is missing, or shorter than ${SHORTEST_KEY} bytes`,
      "Use random bytes, such as crypto.getRandomValues(new Uint8Array(32)), and keep them secret.",
    );
  const labelled = hmac.create(sha256, toBytes(key)).update(withLength(label));
  return (recipient) => {
    if (recipient === "") throw invalidArgument("A recipient is empty", "Give each one a name.");
    return labelled.clone().update(withLength(recipient)).digest().subarray(0, TAG_BYTES);
  };
}

/** The two ways to write a tag. */
export interface Spellings {
  /** The shorter one, for a place where a line can break anyway. */
  readonly beforeSpace: string;
  /** The header for this checksum has a word joiner, so a line cannot break inside the tag. */
  readonly unbreakable: string;
}

/**
 * Writes a tag in `zwc`. With three bits to a digit, the header's first joining control is U+200C,
 * so the letter before the tag keeps its final form.
 */
export function spell(tag: Uint8Array): Spellings {
  return {
    beforeSpace: encode(tag, { bits: 3, checksum: 8 }),
    unbreakable: encode(tag, { bits: 3, checksum: 16 }),
  };
}

/** The characters of a tag: the eight digits, and the delimiter. */
export const KINDS = `\u202c\u200c\u200d\u2060\u2061\u2062\u2063\u2064${ZWC_DELIMITER}`;

/** A run of invisible characters that is a tag, or may be what is left of one. */
export interface Run extends Span {
  /** The value of an intact tag. */
  readonly bytes?: Uint8Array;
  /** The characters of a run that has no intact tag. */
  readonly chars?: string;
}

/** Yields each run of invisible characters that has one of {@link KINDS}, and is too long to be writing. */
function* longRunsIn(text: string): Generator<Span> {
  const kinds = new RegExp(`[${KINDS}]`, "g");
  for (let match; (match = kinds.exec(text));) {
    let start = match.index;
    for (let char; isInvisible((char = codePointBefore(text, start)));) start -= widthOf(char);
    const end = (kinds.lastIndex = endOfInvisibles(text, start));
    if (end - start > LONGEST_HONEST_RUN) yield { start, end };
  }
}

/** Yields the runs in `text`, in order, whatever escapes or markup they are written in. */
export function* runsIn(text: string): Generator<Run> {
  const { plain, indexInText } = fullyDecoded(text);
  const inText = (start: number, end: number): Span => ({
    start: indexInText(start),
    end: indexInText(end),
  });
  for (const { start, end } of longRunsIn(plain)) {
    const chars = plain.slice(start, end);
    const payloads = searchZwc(chars);
    if (payloads.length === 0) yield { chars, ...inText(start, end) };
    for (const { data, spans } of payloads)
      yield { bytes: data, ...inText(start + spans[0]!.start, start + spans.at(-1)!.end) };
  }
}

/** Returns whether a run is surely a tag, whole or damaged. Without a delimiter it may be any payload. */
export function isTag({ chars }: Run): boolean {
  return chars?.includes(ZWC_DELIMITER) ?? true;
}
