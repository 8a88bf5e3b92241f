// Decodes what a user has pasted or opened. The CLI and the playground both call this.
import { ZalgoError } from "@zalgo/common";
import { checkString } from "@zalgo/common/internal";
import type { Format, OptionValues } from "./format.ts";
import { detect, detectWithAlternatives, readAs } from "./reader/detect/detect.ts";
import type { Reading } from "./reader/detect/interpretation.ts";
import { getFormat } from "./registry.ts";
import { codePointAt, isInvisible } from "./unicode/characters.ts";

/** The options of {@link decodeInput}. */
export interface DecodeInputOptions {
  /** The format to decode. By default it is detected. */
  readonly format?: Format | undefined;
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
  /** Different readings that are nearly as likely. */
  readonly alternatives: readonly Reading[];
  /** Whether the payload was decrypted with the passphrase. */
  readonly wasDecrypted: boolean;
}

const BOM = "\ufeff";

/** Returns the reading of `text` with its BOM put back, if the BOM is a digit of the payload. */
function readWithBom(text: string, { format, options }: DecodeInputOptions): Reading | undefined {
  try {
    // Only detection can tell whether the BOM is a digit, unless the user's scheme defines the
    // first character.
    const reading =
      format && options?.scheme ? readAs(format, BOM + text, options) : detect(BOM + text);
    const isDigit = reading.format === (format ?? reading.format) && !reading.cover.startsWith(BOM);
    return isDigit ? reading : undefined;
  } catch (error) {
    if (error instanceof ZalgoError) return undefined;
    throw error;
  }
}

/**
 * Decodes a text as `zalgo decode` does: in the given format or else the detected one, with a
 * passphrase if the payload needs one.
 * @throws DecodeError in the same cases as `detect` and `readAs`.
 */
export async function decodeInput(
  text: string,
  request: DecodeInputOptions = {},
): Promise<DecodedInput> {
  checkString(text);
  const { format, options, getPassphrase, hadBom } = request;
  const withBom =
    hadBom && isInvisible(codePointAt(text, 0)) ? readWithBom(text, request) : undefined;
  if (withBom) return { ...withBom, alternatives: [], wasDecrypted: false };
  try {
    const [best, ...alternatives] = format
      ? [readAs(format, text, options)]
      : detectWithAlternatives(text);
    return { ...best, alternatives, wasDecrypted: false };
  } catch (error) {
    if (!getPassphrase || !(error instanceof ZalgoError) || error.code !== "encrypted") throw error;
    const reading = readAs(getFormat("stegcloak"), text, { passphrase: await getPassphrase() });
    return { ...reading, alternatives: [], wasDecrypted: true };
  }
}
