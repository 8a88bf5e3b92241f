import type { EncodeError } from "@zalgo/common";
import {
  byCharacters,
  checkString,
  checkWellFormed,
  describe,
  EMPTY,
  encodeErrorAt,
  fromUtf8,
  toBytes,
  type Coder,
} from "@zalgo/common/internal";
import { settingsOf, type Settings, type TypoOptions } from "./options.ts";
import { placementFor, type Placement } from "./placement.ts";
import { ReadBack, type Verification } from "./read-back.ts";
import { typosFor } from "./replacement.ts";

/** One replaced character. */
export interface Typo {
  /** The index of the typo in the new text, in UTF-16 units. */
  readonly index: number;
  readonly original: string;
  readonly typo: string;
}

/** A report of the changes that encoding made, and of reading the result back. */
export interface TypoReport extends Verification {
  /** The seed that was used. Pass it as an option to get the same text again. */
  readonly seed: number;
  readonly typos: readonly Typo[];
}

/** Hides a message in a cover that is supplied in pieces. */
export class TypoWriter {
  readonly #settings: Settings;
  readonly #message: readonly string[];
  readonly #planned: readonly string[];
  readonly #fits: Placement;
  readonly #made: Typo[] = [];
  readonly #readBack: ReadBack;
  /** The characters, in lower case, that the cover must have and has not shown yet. */
  readonly #missing: Set<string>;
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
    this.#readBack = new ReadBack(this.#settings);
    const needed = this.#settings.displacementStrategy === "matching-char-offset" ? message : "";
    this.#missing = new Set(Array.from(needed, (char) => char.toLowerCase()));
  }

  /**
   * Returns the next piece of the cover with its typos. A piece must not split a surrogate pair.
   */
  write(cover: string): string {
    const made = this.#made;
    if (made.length === this.#message.length) return cover;
    let text = "";
    let copied = 0;
    let at = 0;
    for (const original of cover) {
      if (made.length === this.#message.length) break;
      if (this.#missing.size > 0) this.#missing.delete(original.toLowerCase());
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
    this.#readBack.write(cover, text);
    return text;
  }

  /** Returns the report, or throws if the cover had no room for the message. */
  end(): TypoReport {
    const [typos, message] = [this.#made, this.#message];
    if (typos.length < message.length) throw this.#noRoom();
    const replacements = typos.map((typo, i) => ({ ...typo, char: message[i]! }));
    return { seed: this.#settings.seed, typos, ...this.#readBack.end(replacements) };
  }

  #noRoom(): EncodeError {
    const [{ length: fitted }, message] = [this.#made, this.#message];
    const errorAt = (position: number, reason: string, remedy: string): EncodeError =>
      encodeErrorAt(
        { code: "cover-too-short", reason, remedy },
        message.join(""),
        message.slice(0, position).join("").length,
      );
    const room = `it has room for ${fitted} of the message's ${message.length} characters`;
    const missing = message.findIndex((char) => this.#missing.has(char.toLowerCase()));
    if (missing >= 0)
      return errorAt(
        missing,
        `The cover has no ${describe(message[missing]!.codePointAt(0)!)}, so ${room}`,
        "Each typo replaces the message's own letter. Add that one to the cover, or reword the message.",
      );
    return errorAt(
      fitted,
      `The cover is too short: ${room}`,
      "Use a longer cover, or put the typos closer together.",
    );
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
