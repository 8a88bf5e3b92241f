// Says how sure a decoded answer is, for the CLI and the playground alike.
import { looksNormalized, ZalgoError } from "@zalgo/common";
import {
  checkBytes,
  NORMALIZED_WARNING,
  toUtf8,
  tryUtf8,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import type { Format, OptionValues } from "../../format.ts";
import { costOf } from "../../language/cost.ts";
import { CONTROL } from "../../language/plausible.ts";
import { PRICE, THRESHOLD } from "../score/bits.ts";
import type { PartedReading, Reading } from "./interpretation.ts";
import { isKnownFile } from "./known-files.ts";

/**
 * How sure a decoded answer is.
 *
 * - `checked`: a checksum confirms the payload.
 * - `likely`: the evidence rules out chance, and no rival is close.
 * - `guess`: anything else.
 */
export type Certainty = "checked" | "likely" | "guess";

/** Returns whether a plain cluster seems to have been normalised, which scrambles its text. */
function isScrambled({ format, payload }: Pick<Reading, "format" | "payload">): boolean {
  return (
    format.carries === "printable-ascii" &&
    looksNormalized(format.encode(payload.subarray(0, 4096)))
  );
}

/** Returns what to tell a person about an answer of `decodeInput`, unless a checksum confirms it. */
export function caveatOf(
  answer: Pick<Reading, "format" | "payload"> & { readonly certainty: Certainty },
): string | undefined {
  if (answer.certainty === "checked") return undefined;
  if (answer.certainty === "likely")
    return "No checksum confirms this message: it may have been changed, and its end may be missing.";
  return isScrambled(answer)
    ? NORMALIZED_WARNING
    : `That is a guess: no checksum confirms it, and the text may be cut short, not ${answer.format.name}, or no message at all.`;
}

/** The end of a message is judged on this many characters. */
const TAIL = 32;

const ASCII = Array.from({ length: 0x5f }, (_, i) => String.fromCharCode(0x20 + i));

/**
 * Returns whether `message` is nearly as likely a longer one that was cut inside a character. Where
 * characters differ in length, the digits that a cut leaves are another valid character.
 */
function isLikelyCut(message: string, encode: (text: string) => string): boolean {
  const tail = Array.from(message.slice(-2 * TAIL)).slice(-TAIL);
  const [last, start] = [tail.at(-1)!, tail.slice(0, -1).join("")];
  const bitsWith = (char: string): number => costOf(toUtf8(start + char)).bits;
  const [written, bits] = [encode(`a${last}`), bitsWith(last)];
  return [...new Set([...ASCII, ...tail])].some(
    (char) =>
      bitsWith(char) + PRICE.cut < bits + THRESHOLD.closeCut &&
      encode(`a${char}`).startsWith(written),
  );
}

/** Returns `bytes` as text, unless they have a control character or are not UTF-8. */
export function asMessage(bytes: Uint8Array): string | undefined {
  const text = tryUtf8(bytes);
  return text && !CONTROL.test(text) ? text : undefined;
}

/** Without a header, bytes that are not text are as likely in any other format with the same digits. */
function isClear(format: Format, bytes: Uint8Array, message: string | undefined): boolean {
  return message !== undefined || format.checksum || isKnownFile(bytes);
}

/**
 * Returns the certainty of a huge payload from its start, for a format that `detectByHead` gave. It
 * is never `checked`, because a checksum comes last.
 */
export function certaintyByHead(format: Format, head: Uint8Array): Certainty {
  checkBytes(head);
  return isClear(format, head, asMessage(head.subarray(0, wholeUtf8Length(head))))
    ? "likely"
    : "guess";
}

/** Returns the certainty of a reading. `options` are those with which its format was named. */
export function certaintyOf(reading: PartedReading, options?: OptionValues): Certainty {
  const { format, payload, scheme, parts = [payload], isChecked, isUnclosed, isDoubtful } = reading;
  if (isChecked) return "checked";
  const message = asMessage(payload);
  if (!isClear(format, payload, message) || isUnclosed || isDoubtful?.()) return "guess";
  if (message === undefined) return "likely";
  if (format.carries === "printable-ascii") return isScrambled(reading) ? "guess" : "likely";
  function encode(text: string): string {
    try {
      return format.encode(text, scheme ? { scheme } : options);
    } catch (error) {
      if (error instanceof ZalgoError) return text;
      throw error;
    }
  }
  return isLikelyCut(tryUtf8(parts.at(-1)!) || message, encode) ? "guess" : "likely";
}
