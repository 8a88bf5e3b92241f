// Decodes what a user has pasted or opened. The CLI and the playground both call this.
import { DecodeError, ZalgoError } from "@zalgo/common";
import { checkCallback, checkNotNull, checkString } from "@zalgo/common/internal";
import type { Format, OptionValues } from "./format.ts";
import { certaintyOf, type Certainty } from "./reader/detect/certainty.ts";
import { choose, formatOf, readNamed } from "./reader/detect/detect.ts";
import { noteOnLeftOver } from "./reader/detect/diagnosis.ts";
import { publicReading, type PartedReading, type Reading } from "./reader/detect/interpretation.ts";
import { getFormat } from "./registry.ts";
import { Class, classOf, codePointAt, isInvisible } from "./unicode/characters.ts";
import { unescaped } from "./unicode/escapes.ts";

/** The options of {@link decodeInput}. */
export interface DecodeInputOptions<Given extends Format | string = Format> {
  /** The format to decode, or its name. By default it is detected. */
  readonly format?: Given | undefined;
  /** The options of that format. */
  readonly options?: OptionValues | undefined;
  /** Called only if the payload uses its format's own encryption, as StegCloak can. */
  readonly getPassphrase?: (() => string | Promise<string>) | undefined;
  /**
   * Set this if a byte order mark was removed from the start of the text. It is the same character
   * as the digit U+FEFF, so it is put back if the payload turns out to start with it.
   */
  readonly hadBom?: boolean | undefined;
}

/** The result of {@link decodeInput}. */
export interface DecodedInput extends Reading {
  /** How sure the answer is. Check it before you act on a payload. */
  readonly certainty: Certainty;
  /** The separate payloads, in order. It is absent unless `payload` joins two or more. */
  readonly parts?: readonly Uint8Array[];
  /** Different readings that are nearly as likely. */
  readonly alternatives: readonly Reading[];
  /** Whether the payload was decrypted with the passphrase. */
  readonly wasDecrypted: boolean;
  /** Set if the payload's characters were written as escapes, such as `&#8203;`. */
  readonly wasEscaped?: true;
  /**
   * Set if the format was detected, and the text has more that could not be decoded, such as a
   * second payload that is cut. It says so in sentences that are safe to print.
   */
  readonly unread?: string;
}

const BOM = "\ufeff";

/** Returns the reading of `text` with its BOM put back, if the BOM is a digit of the payload. */
function readWithBom(
  text: string,
  { format, options }: DecodeInputOptions,
): PartedReading | undefined {
  try {
    // Only detection can tell whether the BOM is a digit, unless the user's scheme defines the
    // first character.
    const reading =
      format && options?.scheme ? readNamed(format, BOM + text, options) : choose(BOM + text)[0];
    const isDigit = reading.format === (format ?? reading.format) && !reading.cover.startsWith(BOM);
    return isDigit ? reading : undefined;
  } catch (error) {
    if (error instanceof ZalgoError) return undefined;
    throw error;
  }
}

function answerOf(
  reading: PartedReading,
  options?: OptionValues,
  alternatives: readonly Reading[] = [],
): DecodedInput {
  const { parts } = reading;
  return {
    ...publicReading(reading),
    ...(parts && { parts }),
    certainty: certaintyOf(reading, options),
    alternatives,
    wasDecrypted: false,
  };
}

async function decodeLiteral(text: string, request: DecodeInputOptions): Promise<DecodedInput> {
  const { format, options, getPassphrase, hadBom } = request;
  const withBom =
    hadBom && isInvisible(codePointAt(text, 0)) ? readWithBom(text, request) : undefined;
  if (withBom) return answerOf(withBom, options);
  try {
    const [best, alternatives] = format ? [readNamed(format, text, options)] : choose(text);
    const unread = noteOnLeftOver(text, best.leftOver?.() ?? []);
    return { ...answerOf(best, options, alternatives?.()), ...(unread && { unread }) };
  } catch (error) {
    if (!getPassphrase || !(error instanceof ZalgoError) || error.code !== "encrypted") throw error;
    const reading = readNamed(getFormat("stegcloak"), text, { passphrase: await getPassphrase() });
    return { ...answerOf(reading), wasDecrypted: true };
  }
}

/** Counts the invisible characters and the marks in `text`. */
function hiddenCountOf(text: string): number {
  let count = 0;
  for (const char of text) count += Number(classOf(char.codePointAt(0)!) !== Class.visible);
  return count;
}

/**
 * Decodes a text as `zalgo decode` does: in the given format or else the detected one, with a
 * passphrase if the payload needs one, and from escapes if the text has no payload without them.
 * @throws DecodeError with the code `no-payload` or `ambiguous`, or the format's own for a damaged payload.
 */
export async function decodeInput(
  text: string,
  given: DecodeInputOptions<Format | string> = {},
): Promise<DecodedInput> {
  checkString(text);
  checkNotNull(given);
  checkCallback(given.getPassphrase);
  const request = { ...given, format: given.format ? formatOf(given.format) : undefined };
  try {
    return await decodeLiteral(text, request);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const { plain, indexInText } = unescaped(text);
    // The error stands unless most of the hidden characters are escapes.
    if (plain === text || hiddenCountOf(plain) <= 2 * hiddenCountOf(text)) throw error;
    try {
      return { ...(await decodeLiteral(plain, request)), wasEscaped: true };
    } catch (inner) {
      if (!(inner instanceof DecodeError)) throw inner;
      const remedy = `The characters are written as escapes. ${inner.remedy}`;
      throw new DecodeError(
        { code: inner.code, reason: inner.reason, remedy },
        indexInText(inner.index),
      );
    }
  }
}
