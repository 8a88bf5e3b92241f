// The steps of marking that every kind of document shares.
import { checkLength, checkNotNull, encodeErrorAt, invalidArgument } from "@zalgo/common/internal";
import { chosenPlaces, type Prose, type SourcePlace, type Stretch } from "./prose.ts";
import { isTag, runsIn, spell, taggerFor, type Secret } from "./tag.ts";

/** Whose copy to make. */
export interface CopyOptions extends Secret {
  /** Who gets this copy: a name, an address or an ID. The copy does not reveal it. */
  readonly recipient: string;
}

/** How closely the tags follow each other. */
export interface SpacingOptions {
  /** The number of words from one tag to the next. The default is 10. */
  readonly every?: number | undefined;
}

const ALREADY_MARKED = {
  code: "already-marked",
  reason: "The text already has a watermark, or another zwc payload",
  remedy: "Mark the original, or clean this text first.",
};

const NO_PLACE = {
  code: "no-place",
  reason: "The text has no word of prose that a tag could follow",
  remedy: "Add a sentence. Numbers, addresses and code get no tags, nor do Markdown's headings.",
};

/** Validates the option `every`, and returns it or its default. */
export function everyIn(options: SpacingOptions): number {
  checkNotNull(options);
  const { every = 10 } = options;
  if (Number.isInteger(every) && every >= 1) return every;
  throw invalidArgument("every is not valid", "Use a whole number of words, 1 or more.");
}

/** Throws if `text` has a tag, because a quote from its copy would then name two people. */
export function checkUnmarked(text: string): void {
  for (const run of runsIn(text))
    if (isTag(run)) throw encodeErrorAt(ALREADY_MARKED, text, run.start);
}

/** Returns the places that get a tag, and throws if there is none. */
export function placesToMark<Part extends Stretch>(
  prose: Prose<Part>,
  every: number,
): SourcePlace<Part>[] {
  const places = chosenPlaces(prose, every);
  if (places.length === 0) throw encodeErrorAt(NO_PLACE, prose.text, 0);
  return places;
}

/** Something that each copy adds to the source. */
export interface Insertion {
  readonly index: number;
  /** Whether the tag may be spelt so that a line can break in it. */
  readonly isBeforeSpace: boolean;
  /** Returns what to insert for a tag. By default that is the tag itself. */
  readonly wrap?: (tag: string) => string;
}

/** Returns the function that makes a recipient's copy of `source`. */
export function copierOf(
  source: string,
  insertions: readonly Insertion[],
): (options: CopyOptions) => string {
  const sorted = insertions.toSorted((a, b) => a.index - b.index);
  return (options) => {
    const { beforeSpace, unbreakable } = spell(taggerFor(options)(options.recipient));
    let length = source.length;
    const pieces = sorted.map(({ index, isBeforeSpace, wrap }, i) => {
      const tag = isBeforeSpace ? beforeSpace : unbreakable;
      const inserted = wrap ? wrap(tag) : tag;
      checkLength((length += inserted.length));
      return source.slice(sorted[i - 1]?.index, index) + inserted;
    });
    return pieces.join("") + source.slice(sorted.at(-1)!.index);
  };
}
