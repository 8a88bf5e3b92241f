import {
  byCharacters,
  checkString,
  checkWellFormed,
  EMPTY,
  encodeErrorAt,
  fromUtf8,
  toBytes,
  type Coder,
} from "@zalgo/common/internal";
import { isDecodable, settingsOf, type Settings, type TypoOptions } from "./options.ts";
import { placementFor, type Placement } from "./placement.ts";
import { typosFor } from "./replacement.ts";

/** One replaced character. */
export interface Typo {
  /** The index of the typo in the new text, in UTF-16 units. */
  readonly index: number;
  readonly original: string;
  readonly typo: string;
}

/** A report of the changes that encoding made. */
export interface TypoReport {
  /** The seed that was used. Pass it as an option to get the same text again. */
  readonly seed: number;
  readonly typos: readonly Typo[];
  /** Set if the message cannot be decoded from this text, and says why. */
  readonly warning: string | undefined;
}

/** Hides a message in a cover that is supplied in pieces. */
export class TypoWriter {
  readonly #settings: Settings;
  readonly #message: readonly string[];
  readonly #planned: readonly string[];
  readonly #fits: Placement;
  readonly #made: Typo[] = [];
  #written = 0;

  constructor(message: string, options: TypoOptions) {
    checkString(message);
    checkWellFormed(message);
    if (message === "") {
      throw encodeErrorAt(
        {
          code: "empty-payload",
          reason: "The message is empty",
          remedy: "Pass at least one character to hide.",
        },
        "",
        0,
      );
    }
    this.#settings = settingsOf(options);
    this.#message = Array.from(message);
    this.#planned = typosFor(message, this.#settings);
    this.#fits = placementFor(this.#settings);
  }

  /**
   * Returns the next piece of the cover with its typos. A piece must not split a surrogate pair.
   */
  write(cover: string): string {
    const made = this.#made;
    let text = "";
    let copied = 0;
    let at = 0;
    for (const original of cover) {
      if (made.length === this.#message.length) break;
      if (this.#fits(original, this.#message[made.length]!)) {
        const typo = this.#planned[made.length]!;
        text += cover.slice(copied, at);
        made.push({ index: this.#written + text.length, original, typo });
        text += typo;
        copied = at + original.length;
      }
      at += original.length;
    }
    text += cover.slice(copied);
    this.#written += text.length;
    return text;
  }

  /** Returns the report, or throws if the cover was too short for the message. */
  end(): TypoReport {
    const [typos, message] = [this.#made, this.#message];
    if (typos.length < message.length) {
      const reason = `The cover is too short: it has room for ${typos.length} of the message's ${message.length} characters`;
      const problem = {
        code: "cover-too-short",
        reason,
        remedy: "Use a longer cover, or a smaller offset.",
      };
      throw encodeErrorAt(
        problem,
        message.join(""),
        message.slice(0, typos.length).join("").length,
      );
    }
    return { seed: this.#settings.seed, typos, warning: this.#warning() };
  }

  #warning(): string | undefined {
    if (!isDecodable(this.#settings))
      return "keymap typos can be decoded only with matching-char-offset.";
    // At fixed offsets, a typo that changes nothing is still decoded unless it is the last one.
    const atRisk =
      this.#settings.displacementStrategy === "matching-char-offset"
        ? this.#made
        : this.#made.slice(-1);
    if (this.#made.some(({ original, typo }) => /^(\r\n|\n\r)$/.test(original + typo))) {
      return "A typo turns one line end into the other, so decoding will miss it. Try another shift.";
    }
    return atRisk.some(({ original, typo }) => original === typo)
      ? "A typo equals the character that it replaces, so decoding will miss it. Try another shift."
      : undefined;
  }

  /** Adapts this writer to a stream of UTF-8 bytes. */
  toCoder(onEnd: (report: TypoReport) => void): Coder {
    let position = 0;
    return byCharacters({
      write: (chunk) =>
        toBytes(this.write(fromUtf8(chunk, (position += chunk.length) - chunk.length))),
      end: () => (onEnd(this.end()), EMPTY),
    });
  }
}
