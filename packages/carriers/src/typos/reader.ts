import { DecodeError } from "@zalgo/common";
import { checkString, invalidArgument } from "@zalgo/common/internal";
import { neighboursOn } from "./keymaps.ts";
import {
  isDecodable,
  settingsOf,
  UNDECODABLE,
  type Settings,
  type TypoOptions,
} from "./options.ts";
import { placementFor, sameLetter, type Placement } from "./placement.ts";
import { shift } from "./replacement.ts";

const charAt = (text: string, index: number): string =>
  String.fromCodePoint(text.codePointAt(index)!);

/** Decodes a message incrementally by comparing a cover with its copy that has typos. */
export class TypoReader {
  readonly #settings: Settings;
  readonly #neighbours: ReadonlyMap<string, readonly string[]>;
  /** Undefined for `matching-char-offset`, where every difference between the texts is a typo. */
  readonly #isSlot: Placement | undefined;
  #cover = "";
  #typed = "";
  #position = 0;
  #message = "";
  /**
   * Characters decoded from unchanged positions. They belong to the message only if a typo follows.
   */
  #unconfirmed = "";

  constructor(options: TypoOptions) {
    const settings = (this.#settings = settingsOf(options));
    if (!isDecodable(settings)) throw invalidArgument(UNDECODABLE.reason, UNDECODABLE.remedy);
    this.#neighbours = neighboursOn(settings.keymap);
    this.#isSlot =
      settings.displacementStrategy === "matching-char-offset" ? undefined : placementFor(settings);
  }

  /**
   * Whether the next `write` needs more of the cover. If false, it needs more of the typed text.
   */
  get wantsCover(): boolean {
    return this.#cover === "";
  }

  /** Adds more of either text. A piece must not end in the middle of a surrogate pair. */
  write(moreCover: string, moreTyped: string): void {
    [moreCover, moreTyped].forEach(checkString);
    const [cover, typed] = [this.#cover + moreCover, this.#typed + moreTyped];
    let [inCover, inTyped] = [0, 0];
    while (inCover < cover.length && inTyped < typed.length) {
      const [original, seen] = [charAt(cover, inCover), charAt(typed, inTyped)];
      // Line endings are often converted between LF and CRLF in transit, and that is not a typo.
      const [lostCr, gainedCr] = [
        original === "\r" && seen === "\n",
        original === "\n" && seen === "\r",
      ];
      if (!gainedCr) {
        this.#compare(original, lostCr ? original : seen);
        inCover += original.length;
      }
      if (!lostCr) {
        inTyped += seen.length;
        this.#position += seen.length;
      }
    }
    [this.#cover, this.#typed] = [cover.slice(inCover), typed.slice(inTyped)];
  }

  /** Returns the message, or throws if the texts do not match. */
  end(): string {
    // An editor or a terminal may add or drop white space at the end.
    if (/\S/.test(this.#cover + this.#typed))
      throw this.#mismatch("The text and its cover differ in length");
    if (this.#message !== "") return this.#message;
    const problem = { code: "no-payload", reason: "The text does not differ from its cover" };
    throw new DecodeError(
      { ...problem, remedy: "Pass the cover first, and then the text with the typos." },
      0,
    );
  }

  #compare(original: string, seen: string): void {
    const isSlot = this.#isSlot?.(original, "");
    if (seen === original && !isSlot) return;
    const char = isSlot === false ? undefined : this.#meaningOf(original, seen);
    if (seen === original) {
      this.#unconfirmed += char ?? "";
    } else if (char === undefined) {
      throw this.#mismatch(
        "The text differs from the cover in a way that these settings cannot produce",
      );
    } else {
      this.#message += this.#unconfirmed + char;
      this.#unconfirmed = "";
    }
  }

  #meaningOf(original: string, typo: string): string | undefined {
    if (this.#settings.replacementStrategy === "n-shifter") {
      const char = shift(typo, -this.#settings.codepointShift);
      return this.#isSlot || sameLetter(char ?? "", original) ? char : undefined;
    }
    const char = original.toLowerCase();
    return this.#neighbours.get(char)?.includes(typo) ? char : undefined;
  }

  #mismatch(reason: string): DecodeError {
    const remedy = "Use the same cover and the same settings as for encoding.";
    return new DecodeError({ code: "mismatch", reason, remedy }, this.#position);
  }
}
