// What to tell a person who encodes something. The CLI and the playground both call this.
import { ZalgoError } from "@zalgo/common";
import { checkNotNull } from "@zalgo/common/internal";
import { graphemeSegments } from "unicode-segmenter/grapheme";
import type { Format, OptionValues } from "./format.ts";
import { formatOf } from "./reader/detect/detect.ts";
import { readText } from "./reader/index.ts";
import { CERTAINTY } from "./reader/verdict.ts";
import { getFormat } from "./registry.ts";

/**
 * Returns the format to suggest if `format` cannot encode something. It takes any bytes, and is
 * invisible if `format` is, so that the suggestion never exposes a message.
 */
export function fallbackFor(format: Format | string): Format {
  return getFormat(formatOf(format).visible ? "zalgo-sealed" : "zwc");
}

/** Every format can encode this, and where a payload goes does not depend on what it is. */
const TRIAL = '"a"';

function trialOf(format: Format, options: OptionValues): string | undefined {
  try {
    return format.encode(TRIAL, options);
  } catch (error) {
    // The real encoding reports it.
    if (error instanceof ZalgoError) return undefined;
    throw error;
  }
}

const fillersIn = (text: string): number => text.split(/[\u115f\u1160\u3164\uffa0]/).length;

/** Returns whether the payload in `encoded` starts inside an emoji or an accented letter of its cover. */
function splitsCharacter(cover: string, encoded: string): boolean {
  for (const { segment, index } of graphemeSegments(cover))
    if (!encoded.startsWith(segment, index))
      return segment !== "\r\n" && encoded.codePointAt(index) === segment.codePointAt(0);
  return false;
}

/** Returns a sentence for each way in which encoding with these options may not do what a person expects. */
export function encodingWarnings(given: Format | string, options: OptionValues = {}): string[] {
  checkNotNull(options);
  const format = formatOf(given);
  const encoded = format.visible ? undefined : trialOf(format, options);
  if (encoded === undefined) return [];
  const cover = typeof options.cover === "string" ? options.cover : "";
  return [
    fillersIn(encoded) > fillersIn(cover) &&
      "Many fonts give Hangul fillers a width, so the result may show as blanks.",
    splitsCharacter(cover, encoded) &&
      `${format.name} puts the payload inside an emoji or an accented letter of this cover, which splits it. Change the cover, or use ${fallbackFor(format).name}.`,
    readText(cover, CERTAINTY).some(({ kind }) => kind === "payload" || kind === "invisible") &&
      "The cover already holds a payload or other hidden data, and the two may not both decode. Clean the cover first.",
  ].filter((warning) => warning !== false);
}
