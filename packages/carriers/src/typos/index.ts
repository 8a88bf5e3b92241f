import { checkString, toStream, type ByteStream } from "@zalgo/common/internal";
import type { TypoOptions } from "./options.ts";
import { TypoReader } from "./reader.ts";
import { TypoWriter, type TypoReport } from "./writer.ts";

export { CHOICES, type TypoOptions } from "./options.ts";
export { TypoReader } from "./reader.ts";
export type { Typo, TypoReport } from "./writer.ts";

/**
 * Hides `message` in the text `cover` as one typo per character, as fincher does. It reads the
 * result back, and sets `fault` if that fails.
 * @throws EncodeError if the cover is too short or lacks a character, or a character cannot be written as a typo.
 */
export function encode(
  cover: string,
  message: string,
  options: TypoOptions = {},
): TypoReport & { readonly text: string } {
  checkString(cover);
  const writer = new TypoWriter(message, options);
  const text = writer.write(cover);
  return { text, ...writer.end() };
}

/**
 * Like {@link encode}, but as a UTF-8 stream for a cover of any size. `onEnd` receives the report.
 */
export function encodeStream(
  message: string,
  options: TypoOptions = {},
  onEnd?: (report: TypoReport) => void,
): ByteStream {
  return toStream(new TypoWriter(message, options).toCoder((report) => onEnd?.(report)));
}

/**
 * Recovers the message by comparing `typed` with the original `cover`. Pass the options that were
 * used to encode. The `keymap` strategy returns the message in lower case.
 * @throws DecodeError if the texts are equal, or if a difference is not a possible typo.
 */
export function decode(cover: string, typed: string, options: TypoOptions = {}): string {
  checkString(cover);
  checkString(typed);
  const reader = new TypoReader(options);
  reader.write(cover, typed);
  return reader.end();
}
