import type { Span } from "@zalgo/formats";
import { decodeHTML } from "entities/decode";
import type { Prose, Stretch } from "../prose.ts";

/** Matches a character reference, or the text up to the next one. */
const PIECE = /(&#?\w+;?)|[^][^&]*/g;

/** Collects the text of HTML or XML in the order in which it is read. Each stretch gets a `Context`. */
export class MarkupText<Context = undefined> {
  readonly #source: string;
  readonly #pieces: string[] = [];
  readonly #stretches: (Stretch & { readonly context: Context })[] = [];
  #length = 0;

  constructor(source: string) {
    this.#source = source;
  }

  /** Adds text that gets no tags, such as the break that an element makes. */
  add(text: string): void {
    this.#pieces.push(text);
    this.#length += text.length;
  }

  /** Adds the character data in a range of the source. It is prose if it has a `context`. */
  addData({ start, end }: Span, prose?: { readonly context: Context }): void {
    const data = this.#source.slice(start, end);
    for (const { 0: piece, 1: reference, index } of data.matchAll(PIECE)) {
      this.add(reference ? decodeHTML(reference) : piece);
      if (!prose) continue;
      // A tag can follow a reference, but must not split it.
      const length = reference ? 1 : piece.length;
      this.#stretches.push({
        start: this.#length - length,
        end: this.#length,
        endInSource: start + index + piece.length,
        context: prose.context,
      });
    }
  }

  /** Returns all that has been added. */
  toProse(): Prose<Stretch & { readonly context: Context }> {
    return { text: this.#pieces.join(""), stretches: this.#stretches };
  }
}
