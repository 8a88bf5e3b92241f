import { splitsPair, type Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";

const SURROGATE = /[\udc00-\udfff]/;

/**
 * Finds lines and columns in a text. Queries must move forward, so that together they cost one
 * pass.
 */
export class Lines {
  readonly #text: string;
  #start = 0;
  #end = 0;
  #next = 0;
  #number = 0;
  #counted = 0;
  #column = 1;
  /** The cached indices of the next line feed and the next carriage return. */
  #feed = -1;
  #return = -1;

  constructor(text: string) {
    this.#text = text;
  }

  /**
   * Returns the line that contains `index`, without its line break. `index` must not decrease
   * between calls.
   */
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

  /** Returns the line and column of `index`. `index` must not decrease between calls. */
  placeOf(index: number): Omit<Place, "index"> {
    this.around(index);
    const passed = this.#text.slice(this.#counted, index);
    this.#column += passed.length;
    for (let at = passed.search(SURROGATE); at >= 0 && at < passed.length; at++) {
      if (splitsPair(passed, at)) this.#column--;
    }
    this.#counted = index;
    return { line: this.#number, column: this.#column };
  }
}

/** Returns the position of each of `indices` in `text`. They may come in any order. */
export function placesIn(text: string, indices: readonly number[]): Map<number, Place> {
  const lines = new Lines(text);
  const sorted = indices.toSorted((a, b) => a - b);
  return new Map(sorted.map((index) => [index, { index, ...lines.placeOf(index) }]));
}
