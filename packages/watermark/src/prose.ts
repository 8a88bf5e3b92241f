// What a syntax says about a source. Choosing the places and spacing the tags is the same for all.
import { lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { placesIn, type Place } from "./places.ts";

/** A range of a document's text that may get tags. It is spelt in the source just as it reads. */
export interface Stretch extends Span {
  readonly endInSource: number;
}

/** The text that a reader sees, and the parts of it that are prose, in order. */
export interface Prose<Part extends Stretch = Stretch> {
  readonly text: string;
  readonly stretches: readonly Part[];
}

/** A place for a tag, with its index in the source. */
export interface SourcePlace<Part extends Stretch = Stretch> extends Place {
  readonly stretch: Part;
}

/** Returns the prose of a source that is its own text. */
export function proseAt(text: string, spans: readonly Span[]): Prose {
  return { text, stretches: spans.map(({ start, end }) => ({ start, end, endInSource: end })) };
}

/** Chooses as few of `places` as leave at most `every` words between tags, where the text allows it. */
function spaced<Each extends Place>(places: readonly Each[], every: number): Each[] {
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

/** Returns the places that get a tag, in the order of the text. Each follows a character of prose. */
export function chosenPlaces<Part extends Stretch>(
  { text, stretches }: Prose<Part>,
  every: number,
): SourcePlace<Part>[] {
  const places: SourcePlace<Part>[] = [];
  for (const { index, words, isBeforeSpace } of placesIn(text)) {
    const stretch = stretches[lastStartingBy(stretches, index - 1, ({ start }) => start)];
    if (!stretch || index > stretch.end) continue;
    const indexInSource = stretch.endInSource - (stretch.end - index);
    places.push({ index: indexInSource, words, isBeforeSpace, stretch });
  }
  return spaced(places, every);
}
