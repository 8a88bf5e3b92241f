// Finds where a text can be cut, so that cleaning its parts gives the same as cleaning the whole.
// Each rule gives its reach: the range that it needs to see to judge a character. A safe cut is
// outside every reach.
import { characterStart, lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { CONTEXT_UNITS, reachesIn, unescaped, type Reach } from "@zalgo/formats/internal";
import { reaching } from "../also/check.ts";
import { checksFor } from "../also/index.ts";
import { indexBefore, roundsOf, type Round } from "../edits.ts";
import type { Hit } from "../finding.ts";
import { reachesInSource } from "../layers/mapping.ts";
import { allHitsIn, layerOf } from "../layers/read.ts";
import type { Reading, StreamOptions } from "./window.ts";

/** CR is not included, so that a CRLF is never split. */
const isSpace = (char: string | undefined): boolean =>
  char === " " || char === "\t" || char === "\n";

/** Returns the start of the word at `index`, or `undefined` if it is far away or there are no words. */
function wordStart(text: string, index: number): number | undefined {
  for (let at = index; at >= index - CONTEXT_UNITS; at--)
    if (at === 0 || isSpace(text[at - 1])) return at;
  return undefined;
}

/** Returns `index`, or the index before it if that would split a character or a CRLF. */
export const boundaryAt = (text: string, index: number): number =>
  text.startsWith("\r\n", index - 1) && index > 0 ? index - 1 : characterStart(text, index);

/** Returns where the text before `index` is too far from it for a rule to change. */
export function startOfNeighbours(text: string, index: number): number {
  return wordStart(text, index) ?? boundaryAt(text, index - CONTEXT_UNITS);
}

/** Returns the reach of the last word, which may be incomplete. */
function lastWordIn(text: string): Reach {
  return { start: startOfNeighbours(text, text.length), end: text.length, until: text.length + 1 };
}

/** Returns the range of each hit, which a cut must not split either. */
export function extentsOf(hits: readonly Hit[], { cleanOnly }: StreamOptions): Reach[] {
  const whole = ({ spans }: Hit): Span => ({ start: spans[0]!.start, end: spans.at(-1)!.end });
  return reaching(cleanOnly ? hits.flatMap(({ spans }) => spans) : hits.map(whole), 0);
}

function reachesInRound({ text, hits }: Round, options: StreamOptions): Reach[] {
  const { cleanOnly, all, strict, allow = [], excludeFormats = [], also = [] } = options;
  const sparesNothing =
    cleanOnly && !options.allowInline && allow.length + excludeFormats.length === 0;
  const others = sparesNothing ? (all ? "all" : strict ? "unneeded" : undefined) : undefined;
  const layer = layerOf(options);
  const messages = hits.flatMap(({ isWhole, spans }) => (isWhole ? spans : []));
  const ofChecks = (plain: string, isLiteral?: true): Reach[] =>
    checksFor(options).flatMap((check) =>
      check.isLiteral === isLiteral ? (check.reach?.(plain) ?? []) : [],
    );
  const ofPlain = (plain: string, own: readonly Span[]): Reach[] => [
    lastWordIn(plain),
    ...reachesIn(plain, { messages: own, others }),
    ...ofChecks(plain),
  ];
  const ofPayloads = (plain: string, own: readonly Span[]): Reach[] => [
    lastWordIn(plain),
    ...reachesIn(plain, { messages: own }),
  ];
  return [
    ...(also.includes("escaped")
      ? reachesInSource(text, unescaped, messages, ofPlain)
      : ofPlain(text, messages)),
    ...ofChecks(text, true),
    ...(layer ? reachesInSource(text, layer.decode, messages, ofPayloads) : []),
    ...extentsOf(hits, options),
  ];
}

/**
 * Returns the reach of every rule in a text that starts at `offset`. That includes the later rounds
 * of cleaning, because a removal brings characters closer together.
 */
export function reachesOf({ text, hits, options }: Reading, offset: number): Reach[] {
  return [...roundsOf(text, (each) => allHitsIn(each, options), hits)].flatMap((round) => {
    const inOriginal = indexBefore(round.edits);
    return reachesInRound(round, options).map(({ start, end, until }) => ({
      start: offset + inOriginal(Math.max(0, start)),
      end: offset + inOriginal(Math.max(0, end - 1)) + 1,
      until: offset + inOriginal(until - 1) + 1,
    }));
  });
}

/** Returns the last index up to `limit` that is within none of `reaches` and splits none of `units`. */
export function lastSafeCut(
  text: string,
  limit: number,
  reaches: Reach[],
  units: readonly Span[],
): number {
  function outside(index: number): number {
    const unit = units[lastStartingBy(units, index, ({ start }) => start)];
    return unit && index < unit.end ? unit.start : index;
  }
  let cut = outside(boundaryAt(text, limit));
  for (const { start, until } of reaches.sort((a, b) => b.until - a.until)) {
    if (until <= cut) break;
    if (start < cut) cut = outside(wordStart(text, start) ?? boundaryAt(text, start));
  }
  return cut;
}
