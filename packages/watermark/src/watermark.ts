import {
  checkLength,
  checkString,
  checkWellFormed,
  encodeErrorAt,
  invalidArgument,
} from "@zalgo/common/internal";
import { inProse } from "./syntaxes/markdown.ts";
import { placesIn, type Place } from "./places.ts";
import { spell, taggerFor, tagsIn, type Secret } from "./tag.ts";

/** The options of {@link watermark}. */
export interface WatermarkOptions extends Secret {
  /** Who gets this copy: a name, an address or an ID. The copy does not reveal it. */
  readonly recipient: string;
  /** The number of words from one tag to the next. The default is 10. */
  readonly every?: number | undefined;
  /** With `markdown`, only prose gets tags, so that the copy renders the same. The default is `text`. */
  readonly syntax?: "text" | "markdown" | undefined;
}

const ALREADY_MARKED = {
  code: "already-marked",
  reason: "The text already has a watermark, or another zwc payload",
  remedy: "Mark the original, or clean this text first.",
};

const NO_PLACE = {
  code: "no-place",
  reason: "The text has no word of prose that a tag could follow",
  remedy: "Add a sentence. Numbers and addresses get no tags, nor do Markdown's code and headings.",
};

/** Chooses as few of `places` as leave at most `every` words between tags, where the text allows it. */
function chosen(places: readonly Place[], every: number): Place[] {
  // A selection easily misses a tag at the end of a short text.
  const middle = (places.length - 1) >> 1;
  if ((places.at(-1)?.words ?? 0) <= every) return places.slice(middle, middle + 1);
  let tagged = 0;
  return places.filter(({ words }, i) => {
    const isDue = (places[i + 1]?.words ?? words + 1) - tagged > every;
    if (isDue) tagged = words;
    return isDue;
  });
}

/**
 * Returns a copy of `text` that looks the same, with the recipient's invisible tag repeated through
 * it. The same arguments always give the same copy.
 * @throws EncodeError with the code `already-marked`, `no-place`, or for Markdown `too-complex`.
 */
export function watermark(text: string, options: WatermarkOptions): string {
  checkString(text);
  const { beforeSpace, unbreakable } = spell(taggerFor(options)(options.recipient));
  const { every = 10, syntax = "text" } = options;
  if (!Number.isInteger(every) || every < 1)
    throw invalidArgument("every is not valid", "Use a whole number of words, 1 or more.");
  if (!["text", "markdown"].includes(syntax))
    throw invalidArgument("The syntax is not valid", "Use text or markdown.");
  checkWellFormed(text);
  const [earlier] = tagsIn(text);
  if (earlier) throw encodeErrorAt(ALREADY_MARKED, text, earlier.start);

  const all = placesIn(text);
  const places = chosen(syntax === "markdown" ? inProse(text, all) : all, every);
  if (places.length === 0) throw encodeErrorAt(NO_PLACE, text, 0);
  checkLength(text.length + places.length * unbreakable.length);
  const pieces = places.map(
    ({ index, isBeforeSpace }, i) =>
      text.slice(places[i - 1]?.index, index) + (isBeforeSpace ? beforeSpace : unbreakable),
  );
  return pieces.join("") + text.slice(places.at(-1)!.index);
}
