// A compressed file looks like noise in either order of two digits, so only its signature shows which is 0.
import { DecodeError } from "@zalgo/common";
import { ageFormOf, describe, kindByStart, latin1Of } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { getFormat } from "../../registry.ts";
import { joined } from "../../unicode/characters.ts";
import type { Verdict } from "../verdict.ts";
import { readingOf, type PartedReading } from "./interpretation.ts";

/** Each has 24 bits or more, as those of archives nearly all do, which outweighs a format's head start. */
const SIGNATURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-)/;
const SIGNATURE_BYTES = 32;

/** Returns whether `bytes` start as an archive, a picture, a PDF or an age file does. */
export function isKnownFile(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 2 * SIGNATURE_BYTES);
  return !!(kindByStart(head) ?? ageFormOf(bytes)) || SIGNATURE.test(latin1Of(head));
}

/** Returns the scheme in which the characters at `spans` are the bits of a known file, and its first bytes. */
export function fileInBits(
  text: string,
  spans: readonly Span[],
): { scheme: string; head: Uint8Array } | undefined {
  const bits = 8 * SIGNATURE_BYTES;
  const chars = Array.from(joined(text, spans.slice(0, bits)).slice(0, 2 * bits)).slice(0, bits);
  const kinds = [...new Set(chars)];
  if (kinds.length !== 2) return undefined;
  for (const digits of [kinds, kinds.toReversed()]) {
    const head = new Uint8Array(chars.length >> 3).map((_, at) =>
      chars.slice(8 * at, 8 * at + 8).reduce((byte, char) => 2 * byte + digits.indexOf(char), 0),
    );
    const codes = digits.map((digit) => describe(digit.codePointAt(0)!).slice("U+".length));
    if (isKnownFile(head)) return { scheme: `digits=${codes.join()} width=8`, head };
  }
  return undefined;
}

/** Reads `text` as the bits of a known file, unless `best` has read it so already. */
export function readAsFile(
  text: string,
  verdicts: readonly Verdict[],
  best: PartedReading | undefined,
): PartedReading | undefined {
  const [data, ...others] = verdicts.filter(({ kind }) => kind !== "stray");
  const file = data && others.length === 0 ? fileInBits(text, data.spans) : undefined;
  if (!file || file.head.every((byte, i) => byte === best?.payload[i])) return undefined;
  const [format, { scheme }] = [getFormat("custom"), file];
  try {
    const reading = readingOf(text, format, format.find(text, { scheme }));
    return isKnownFile(reading.payload) ? { ...reading, scheme } : undefined;
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}
