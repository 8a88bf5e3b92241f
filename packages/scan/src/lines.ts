import { isLowSurrogate, type Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";

/** Walks forward through the lines of a text, so that all its questions cost one pass together. */
export class Lines {
  readonly #text: string;
  readonly #breaks = /\r\n?|\n/g;
  #line: Span = { start: 0, end: -1 };
  #next = 0;
  #number = 0;
  #counted = 0;
  #column = 1;

  constructor(text: string) {
    this.#text = text;
  }

  /** The line that `index` is on, without its end. No index may be before the last. */
  around(index: number): Span {
    while (index >= this.#next) {
      const start = this.#next;
      const end = this.#breaks.exec(this.#text)?.index;
      this.#line = { start, end: end ?? this.#text.length };
      this.#next = end === undefined ? Infinity : this.#breaks.lastIndex;
      this.#number++;
      [this.#counted, this.#column] = [start, 1];
    }
    return this.#line;
  }

  /** The line and column of `index`. No index may be before the last. */
  placeOf(index: number): Omit<Place, "index"> {
    this.around(index);
    for (; this.#counted < index; this.#counted++) {
      if (!isLowSurrogate(this.#text.charCodeAt(this.#counted))) this.#column++;
    }
    return { line: this.#number, column: this.#column };
  }
}
