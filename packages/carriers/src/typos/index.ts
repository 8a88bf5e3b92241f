import { checkString, toStream, type ByteStream } from "@zalgo/common/internal";
import type { TypoOptions } from "./options.ts";
import { TypoReader } from "./reader.ts";
import { TypoWriter, type TypoReport } from "./writer.ts";

export { CHOICES, type TypoOptions } from "./options.ts";
export { TypoReader } from "./reader.ts";
export type { Typo, TypoReport } from "./writer.ts";

/**
 * Hides `message` in `cover` as typos, one for each character, as fincher does.
 * @throws EncodeError if the cover is too short, or a character has no typo.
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

/** {@link encode} as a stream of UTF-8, for a cover of any size. `onEnd` gets the report. */
export function encodeStream(
  message: string,
  options: TypoOptions = {},
  onEnd?: (report: TypoReport) => void,
): ByteStream {
  return toStream(new TypoWriter(message, options).toCoder((report) => onEnd?.(report)));
}

/**
 * The message in `typed`, given its cover and the same options. With `keymap` it is in lower case.
 * @throws DecodeError if the two do not differ, or differ in what is no typo.
 */
export function decode(cover: string, typed: string, options: TypoOptions = {}): string {
  checkString(cover);
  checkString(typed);
  const reader = new TypoReader(options);
  reader.write(cover, typed);
  return reader.end();
}
