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
  unescaped,
  ZWC_DELIMITER,
} from "@zalgo/formats/internal";
import { encode } from "@zalgo/formats/zwc";

/** What marking and tracing must agree on. */
export interface Secret {
  /** At least 16 random bytes. A string counts as its UTF-8. Whoever has it can forge tags. */
  readonly key: Uint8Array | string;
  /** A name for the document, so that one key gives each document its own tags. */
  readonly label?: string | undefined;
}

const SHORTEST_KEY = 16;
const TAG_BYTES = 6;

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

/** A tag in a text, or what is left of one. */
export interface FoundTag extends Span {
  /** Its value, unless it is damaged. */
  readonly bytes?: Uint8Array;
}

/** Yields each run of invisible characters that has a delimiter, and is too long to be writing. */
function* runsIn(text: string): Generator<Span> {
  for (let start, end = 0; (start = text.indexOf(ZWC_DELIMITER, end)) >= 0;) {
    for (let char; isInvisible((char = codePointBefore(text, start)));) start -= widthOf(char);
    end = endOfInvisibles(text, start);
    if (end - start > LONGEST_HONEST_RUN) yield { start, end };
  }
}

/** Yields the tags in `text`, in order. They may be written as the escapes of JSON, HTML or a URL. */
export function* tagsIn(text: string): Generator<FoundTag> {
  const { plain, indexInText } = unescaped(text);
  const inText = (start: number, end: number): Span => ({
    start: indexInText(start),
    end: indexInText(end),
  });
  for (const { start, end } of runsIn(plain)) {
    const payloads = searchZwc(plain.slice(start, end));
    if (payloads.length === 0) yield inText(start, end);
    for (const { data, spans } of payloads)
      yield { bytes: data, ...inText(start + spans[0]!.start, start + spans.at(-1)!.end) };
  }
}
