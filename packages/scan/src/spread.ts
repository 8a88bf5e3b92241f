// Payloads with no frame, whose digits are spread between visible characters.
import { formats, type Format, type Span } from "@zalgo/formats";
import { tryFind } from "@zalgo/formats/internal";
import type { Hit } from "./finding.ts";
import { isReadable } from "./payloads.ts";

/** A run of invisible characters, and whether the writing around it needs them all. */
export interface Run extends Span {
  readonly isHonest: boolean;
}

const spreaders = formats.filter((format) => format.spreads && !format.search);

/** The most visible text between two pieces of one payload, in units. */
const WIDEST_GAP = 256;
/** Fewer digits than this can be chance, unless they spell text. */
const TELLING_DIGITS = 16;

/** Splits runs wherever too much lies between two. */
export function* chains<T extends Span>(runs: readonly T[], widestGap: number): Generator<T[]> {
  for (let first = 0, i = 1; i <= runs.length; i++) {
    if (i < runs.length && runs[i]!.start - runs[i - 1]!.end <= widestGap) continue;
    if (i - first > 1) yield runs.slice(first, i);
    first = i;
  }
}

/** The characters of `spans`, run together. */
export function joined(text: string, spans: readonly Span[]): string {
  return spans.map(({ start, end }) => text.slice(start, end)).join("");
}

/** Whether there are many digits, and they change as often as those of data do. Honest strays repeat. */
export function looksLikeData(digits: string): boolean {
  let changes = 0;
  for (let at = 1; at < digits.length; at++) changes += Number(digits[at] !== digits[at - 1]);
  return digits.length >= TELLING_DIGITS && changes >= digits.length / 4;
}

function readChain(
  format: Format,
  text: string,
  chain: readonly Run[],
  mustBeText: boolean,
): Hit | undefined {
  // Runs of several whole bytes each are payloads of their own.
  const isWhole = ({ start, end }: Span): boolean =>
    end - start >= TELLING_DIGITS && (end - start) % 8 === 0;
  const digits = joined(text, chain);
  if (digits.length % 8 !== 0) return undefined;
  // Strays between them are all alike, and the pieces of a spread payload are not.
  const pieces = joined(
    text,
    chain.filter((run) => !isWhole(run)),
  );
  if (new Set(pieces).size < 2) return undefined;
  const found = tryFind((each) => format.find(each), digits);
  const payload = typeof found === "number" ? undefined : found[0]?.data;
  if (!payload) return undefined;
  const isText =
    isReadable(payload) &&
    (payload.length > 1 || chain.at(-1)!.end - chain[0]!.start < 8 * TELLING_DIGITS);
  const isConvincing = mustBeText ? isText && payload.length > 2 : isText || looksLikeData(digits);
  return isConvincing ? { kind: "payload", format: format.name, payload, spans: chain } : undefined;
}

/** The spread payloads among `runs`. Their spans are those runs themselves. */
export function readSpread(text: string, runs: readonly Run[]): Hit[] {
  const hits: Hit[] = [];
  for (const format of spreaders) {
    const isDigits = ({ start, end }: Span): boolean => {
      for (let at = start; at < end; at++) if (!format.isDigit(text.charCodeAt(at))) return false;
      return true;
    };
    for (const chain of chains(runs.filter(isDigits), WIDEST_GAP)) {
      const suspects = chain.filter(({ isHonest }) => !isHonest);
      if (suspects.length === 0) continue;
      // Spread through Persian or Thai, some digits pass for writing.
      const whole =
        suspects.length < chain.length ? readChain(format, text, chain, true) : undefined;
      const found = whole
        ? [whole]
        : Array.from(chains(suspects, WIDEST_GAP), (part) => readChain(format, text, part, false));
      for (const hit of found) if (hit) hits.push(hit);
    }
  }
  return hits;
}
