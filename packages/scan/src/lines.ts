import { isLowSurrogate, type Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";

const SURROGATE = /[\udc00-\udfff]/;

/** Walks forward through the lines of a text, so that all its questions cost one pass together. */
export class Lines {
  readonly #text: string;
  #start = 0;
  #end = 0;
  #next = 0;
  #number = 0;
  #counted = 0;
  #column = 1;
  /** The next line feed and the next carriage return that have been found. */
  #feed = -1;
  #return = -1;

  constructor(text: string) {
    this.#text = text;
  }

  /** The line that `index` is on, without its end. No index may be before the last. */
  around(index: number): Span {
    const text = this.#text;
    const find = (char: string, from: number): number =>
      (text.indexOf(char, from) + 1 || text.length + 3) - 1;
    while (index >= this.#next) {
      const start = (this.#start = this.#counted = this.#next);
      if (this.#feed < start) this.#feed = find("\n", start);
      if (this.#return < start) this.#return = find("\r", start);
      const end = (this.#end = Math.min(this.#feed, this.#return));
      this.#next = this.#feed === end + 1 ? end + 2 : end + 1;
      this.#number++;
      this.#column = 1;
    }
    return { start: this.#start, end: Math.min(this.#end, text.length) };
  }

  /** The line and column of `index`. No index may be before the last. */
  placeOf(index: number): Omit<Place, "index"> {
    this.around(index);
    const passed = this.#text.slice(this.#counted, index);
    this.#column += passed.length;
    for (let at = passed.search(SURROGATE); at >= 0 && at < passed.length; at++) {
      if (isLowSurrogate(passed.charCodeAt(at))) this.#column--;
    }
    this.#counted = index;
    return { line: this.#number, column: this.#column };
  }
}
