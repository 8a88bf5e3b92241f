// Checks a text with typos by decoding it while it is written.
import { DecodeError } from "@zalgo/common";
import { describe, printable, type Problem } from "@zalgo/common/internal";
import { isDecodable, UNDECODABLE, type Settings } from "./options.ts";
import { TypoReader } from "./reader.ts";

/** What reading a text back has shown. */
export interface Verification {
  /** Set if the message cannot be decoded from this text, or the text has an unprintable typo. */
  readonly fault?: Problem;
  /** The fault as a message. Without one, it is set if the message comes back in lower case. */
  readonly warning: string | undefined;
}

/** A character of the message, the character that it replaced in the cover, and its typo. */
interface Replacement {
  readonly char: string;
  readonly original: string;
  readonly typo: string;
}

const CAPITALS =
  "The message comes back in lower case, because a neighbouring key does not show capitals. Shifted letters keep them.";

const nameOf = (char: string): string => describe(char.codePointAt(0)!);
const shiftFault = (code: string, reason: string): Problem => ({
  code,
  reason,
  remedy: "Use another shift.",
});

/** Explains why the message was lost. */
function lossAmong(replacements: readonly Replacement[]): Problem {
  const swap = replacements.find(({ original, typo }) => /^(?:\r\n|\n\r)$/.test(original + typo));
  const same = replacements.findLast(({ original, typo }) => original === typo);
  const cause = swap
    ? `The typo for ${nameOf(swap.char)} only changes a line end`
    : same
      ? `The typo for ${nameOf(same.char)} equals the character that it replaces`
      : "A typo cannot be told from the text around it";
  return shiftFault("unreadable", `${cause}, so decoding will miss it`);
}

/** Decodes the pieces that a writer produces. */
export class ReadBack {
  readonly #settings: Settings;
  /** Undefined once it is known that decoding fails. */
  #reader: TypoReader | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#reader = isDecodable(settings) ? new TypoReader(settings) : undefined;
  }

  /** Adds a piece of the cover, and what was written for it. */
  write(cover: string, typed: string): void {
    this.#attempt((reader) => reader.write(cover, typed));
  }

  /** Compares what was decoded with the message, which was written as `replacements`. */
  end(replacements: readonly Replacement[]): Verification {
    const message = replacements.map(({ char }) => char).join("");
    const lowered = replacements.map(({ char }) => char.toLowerCase()).join("");
    const expected = this.#settings.replacementStrategy === "keymap" ? lowered : message;
    const fault = this.#faultIn(replacements, expected);
    if (fault) return { fault, warning: `${fault.reason}. ${fault.remedy}` };
    return { warning: expected === message ? undefined : CAPITALS };
  }

  #faultIn(replacements: readonly Replacement[], expected: string): Problem | undefined {
    if (!isDecodable(this.#settings)) return { code: "unreadable", ...UNDECODABLE };
    if (this.#attempt((reader) => reader.end()) !== expected) return lossAmong(replacements);
    const unprintable = replacements.find(({ typo }) => printable(typo) !== typo);
    if (!unprintable) return undefined;
    const { char, typo } = unprintable;
    const reason = `The typo for ${nameOf(char)} is the control character ${nameOf(typo)}, which many programs remove`;
    return shiftFault("unprintable", reason);
  }

  #attempt<T>(step: (reader: TypoReader) => T): T | undefined {
    try {
      return this.#reader && step(this.#reader);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      return (this.#reader = undefined);
    }
  }
}
