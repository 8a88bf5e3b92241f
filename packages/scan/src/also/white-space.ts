// Finds data in trailing white space, data in varied kinds of space, and text that white space
// pushes off the screen.
import type { Span } from "@zalgo/formats";
import { chains, costOf, Parse, SnowParser, type Reach } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { matches, reaching, type Check } from "./check.ts";

/** The most units between two pieces of a snow payload. snow skips lines that are too long. */
const SNOW_REACH = 2048;

const LINE_TAIL = /(?<![ \t])[ \t]+$/gm;

/** Returns the part of a chain of line tails that snow could have written, from the first tab on. */
function fromFirstTab(text: string, chain: readonly Span[]): Span[] {
  const first = chain.findIndex(({ start }) => text[start] === "\t");
  return first < 0 ? [] : chain.slice(first);
}

function snowIn(text: string, chain: readonly Span[]): Hit[] {
  const spans = fromFirstTab(text, chain);
  const tails = spans.map(({ start, end }) => text.slice(start, end)).join("\n");
  const groups = tails.match(/(?<! ) {1,7}\t/g) ?? [];
  // Leftover indentation also has spaces before tabs, but not in so many different counts.
  const variety = new Set(groups).size;
  if (variety < 3) return [];
  const payload = new Parse((result) => new SnowParser(result)).end(tails).payloads[0]?.data;
  if (payload && costOf(payload).bits < 7 * payload.length - 4 && costOf(payload).isText)
    return [{ kind: "payload", format: "snow", payload, spans }];
  return variety > 4 && groups.length > Math.max(9, 2 * spans.length)
    ? [{ kind: "white-space", spans }]
    : [];
}

// Matches an unusual space between plain words. Typography uses them only next to punctuation,
// digits and short words.
const ODD_WORD_SPACE =
  /(?<=[\p{L},.])[\u1680\u2000-\u200a\u205f](?=\p{L})|(?<=\p{L}{3})[\xa0\u202f](?=\p{L}{3})/gu;
/** The most units between two such spaces of one finding. */
const WORD_SPACE_REACH = 64;
const FEWEST_CHANGES = 6;

/**
 * Returns whether the spaces in `part` vary like data. Padding repeats one kind, or alternates two.
 */
function isVaried(part: string): boolean {
  const spaces = part.match(/\p{Zs}/gu) ?? [];
  return [1, 2].every(
    (step) => spaces.slice(step).filter((space, i) => space !== spaces[i]).length >= FEWEST_CHANGES,
  );
}

/** A gap of this many columns is wider than an editor's window. A tab counts as four. */
const OFF_SCREEN = 200;
const GAP = /[\t \xa0\u2000-\u200a\u3000]{50}[\t \xa0\u2000-\u200a\u3000]*/g;
/** A table row is recognised within this many units after a gap. */
const LONGEST_ROW = 4000;

/**
 * Returns the gaps that push the rest of their line off the screen, except padding in a table row.
 */
function wideGaps(text: string): Span[] {
  return matches(text, GAP).filter(
    ({ start, end }) =>
      text.slice(start, end).replaceAll("\t", "    ").length >= OFF_SCREEN &&
      !/^(?:\|(?:.*\|)?)?(?![^\r\n])/.test(text.slice(end, end + LONGEST_ROW)),
  );
}

/** Returns what is hidden in the white space of `text`. */
function hiddenInSpaces(text: string): Hit[] {
  const betweenWords = chains(matches(text, ODD_WORD_SPACE), WORD_SPACE_REACH).filter(
    ({ length }) => length >= FEWEST_CHANGES,
  );
  const rows = matches(text, /\p{Zs}{8,9999}/gu).map((row) => [row]);
  const varied = [...betweenWords, ...rows]
    .filter((spans) => isVaried(text.slice(spans[0]!.start, spans.at(-1)!.end)))
    .concat(
      wideGaps(text)
        .filter(({ start, end }) => !isVaried(text.slice(start, end)))
        .map((gap) => [gap]),
    )
    .map((spans): Hit => ({ kind: "white-space", spans }));
  return chains(matches(text, LINE_TAIL), SNOW_REACH)
    .flatMap((chain) => snowIn(text, chain))
    .concat(varied);
}

function reachOfSpaces(text: string): Reach[] {
  // White space at the very end may go on, and is not known to end its line.
  const [last] = matches(text, /(?<![\t\p{Zs}])[\t\p{Zs}]+$/gu);
  const tails = matches(text, LINE_TAIL).filter(({ end }) => end < text.length);
  const snow = chains(tails, SNOW_REACH).flatMap((chain) => fromFirstTab(text, chain));
  const rows = matches(text, GAP).filter(
    ({ end }) => text[end] === "|" && !/[\r\n]/.test(text.slice(end, end + LONGEST_ROW)),
  );
  return [
    ...reaching(last ? [last] : [], 1),
    ...reaching(snow, SNOW_REACH + 1),
    ...reaching(rows, LONGEST_ROW),
    ...reaching(matches(text, ODD_WORD_SPACE), WORD_SPACE_REACH + 1),
  ];
}

/** The check `white-space`. */
export const whiteSpace: Check = {
  suspect: " [ \\r\\n]|(?! )[\\t\\p{Zs}]",
  find: hiddenInSpaces,
  reach: reachOfSpaces,
  takesSpaces: true,
};
