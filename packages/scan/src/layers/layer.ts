// A layer is a way in which a file spells its text, such as the escapes of JSON. The rules and the
// cleaner see only the decoded text, and never know that a layer exists.
import type { Span } from "@zalgo/formats";
import type { Unescaped } from "@zalgo/formats/internal";

/** A source with its escapes decoded. */
export interface Decoded extends Unescaped {
  /** The ranges of `plain` that are texts of their own, with syntax between them. By default it is one. */
  readonly texts?: readonly Span[];
}

/** The declaration of a layer. A space and U+FFFD, the only replacements, need no escape in any. */
export interface Layer {
  /** Returns a pattern without which no escape in a source stands for a hidden character. */
  readonly suspect: () => RegExp;
  readonly decode: (source: string) => Decoded;
  /**
   * Yields the ranges of a source in which a stream must not cut, from the index `from`, which is in
   * none. One that is still open ends after the source.
   */
  readonly unitsIn?: (source: string, from: number) => Iterable<Span>;
}

/** Each layer inside another, such as JSON in a JSON string, is read once more. The limit keeps the time linear. */
export const MOST_LEVELS = 16;

/** The key of the layer in which a source is written. No option of a user can clash with it. */
export const LAYER = Symbol("layer");

/** Returns the unit of `layer` that a cut at `index` would split, or else an empty range there. */
export function unitAround(layer: Layer | undefined, source: string, index: number): Span {
  if (layer?.unitsIn && index > 0) {
    // No unit has a line break in it.
    for (const unit of layer.unitsIn(source, source.lastIndexOf("\n", index - 1) + 1)) {
      if (unit.start >= index) break;
      if (unit.end > index) return unit;
    }
  }
  return { start: index, end: index };
}
