// What the verdicts on a text say together, for a caller who knows that it holds a payload.
import { DecodeError } from "@zalgo/common";
import { describe } from "@zalgo/common/internal";
import { coverOf } from "../engine/cover.ts";
import { joinPayloads } from "../engine/define.ts";
import type { Format, Payload, Span } from "../format.ts";
import { getFormat } from "../registry.ts";
import { isInvisible } from "../unicode/characters.ts";
import { THRESHOLD } from "./bits.ts";
import { alternativesIn, byRank, isCertain, tiesIn, type Candidate } from "./candidate.ts";
import { readText } from "./index.ts";
import { BEST_GUESS, type Verdict } from "./verdict.ts";
import { judgeVisible } from "./visible.ts";

/** One valid way to read a text. */
export interface Reading {
  readonly format: Format;
  readonly payload: Uint8Array;
  /** The text without the payload. */
  readonly cover: string;
  /** For the format `custom`: how the payload is written, as a value for the option `scheme`. */
  readonly scheme?: string;
}

/** The reading of `text` that has `payloads`. */
export function readingOf(text: string, format: Format, payloads: readonly Payload[]): Reading {
  return { format, payload: joinPayloads(format, payloads), cover: coverOf(text, payloads) };
}

const byPlace = (
  { spans: [a] }: { spans: readonly Span[] },
  { spans: [b] }: { spans: readonly Span[] },
): number => a!.start - b!.start;
const bestOf = ({ candidates }: Verdict): Candidate => candidates[0]!;

/** The valid candidates of a payload that are not hopeless beside its best. */
function worthListing({ candidates }: Verdict): Candidate[] {
  const { evidence } = candidates[0]!.score;
  const alternatives = alternativesIn(candidates);
  return candidates.filter(
    (candidate, i) =>
      i === 0 ||
      alternatives.includes(candidate) ||
      (!candidate.fault &&
        candidate.score.rank >= THRESHOLD.plausible &&
        evidence - candidate.score.evidence < THRESHOLD.hopeless),
  );
}

/** The first candidate in each format. */
function onePerFormat(candidates: readonly Candidate[]): Candidate[] {
  const seen = new Set<string>();
  return candidates.filter(({ format }) => seen.size < seen.add(format).size);
}

const MOST_NAMED = 8;

/** A sentence that says which characters occur, and how often, the commonest first. */
function censusOf(counts: ReadonlyMap<number, number>): string {
  const named = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMED);
  const others = counts.size > MOST_NAMED ? `, and ${counts.size - MOST_NAMED} other kinds` : "";
  return `Found: ${named.map(([char, count]) => `${count} of ${describe(char)}`).join(", ")}${others}.`;
}

/** The verdicts on one text. */
export class Interpretation {
  /** The payload that decides the format, unless there is none or a damaged one is likelier. */
  readonly main: Verdict | undefined;
  /** The candidates that are, beyond chance, damaged payloads. */
  readonly damaged: readonly Candidate[];
  readonly #text: string;
  readonly #verdicts: readonly Verdict[];
  readonly #payloads: readonly Verdict[];

  constructor(text: string) {
    const hidden = readText(text, BEST_GUESS);
    const taken = hidden.flatMap(({ kind, spans }) => (kind === "payload" ? spans : []));
    const visible = judgeVisible(
      text,
      taken.sort((a, b) => a.start - b.start),
      BEST_GUESS,
    );
    this.#text = text;
    this.#verdicts = hidden.concat(visible).sort(byPlace);
    this.#payloads = this.#verdicts.filter(({ kind }) => kind === "payload");
    this.damaged = this.#verdicts.flatMap(({ candidates: [best] }) =>
      best?.fault && isCertain(best) ? best : [],
    );
    const certain = this.#payloads.filter((verdict) => isCertain(bestOf(verdict)));
    const eligible = certain.length > 0 || this.damaged.length > 0 ? certain : this.#payloads;
    this.main = eligible.toSorted((a, b) => byRank(bestOf(a), bestOf(b)))[0];
  }

  /** One certain payload for each format that the text holds besides that of the main one. */
  get inOtherFormats(): Candidate[] {
    const format = this.main && bestOf(this.main).format;
    const others = this.#payloads.filter(
      (verdict) =>
        isCertain(bestOf(verdict)) && !worthListing(verdict).some((each) => each.format === format),
    );
    return onePerFormat(others.map(bestOf));
  }

  /** The candidates that are as good as the main one, and say something else. */
  get ties(): Candidate[] {
    return this.main ? tiesIn(this.main.candidates) : [];
  }

  /** The candidates that are nearly as good as the main one, and say something else. */
  get alternatives(): Candidate[] {
    return this.main ? alternativesIn(this.main.candidates) : [];
  }

  /** One candidate for each format that is worth listing and not damaged, the best first. */
  get listed(): Candidate[] {
    const first = this.main ? [bestOf(this.main), ...this.ties, ...this.inOtherFormats] : [];
    const all = onePerFormat([...first, ...this.#payloads.flatMap(worthListing)]);
    return all.filter(({ format }) => !this.damageTo(format));
  }

  /** A damaged payload in the format `name`. The intact ones would not be all that the text holds. */
  damageTo(name: string): Candidate | undefined {
    return this.damaged.find(({ format }) => format === name);
  }

  /** The payload of `chosen`, joined with every other that is written in the same way. */
  read(chosen: Candidate): Reading {
    const isAlike = ({ format, variant, fault }: Candidate): boolean =>
      !fault && format === chosen.format && variant?.alphabet === chosen.variant?.alphabet;
    const parts = this.#verdicts.flatMap((verdict) => {
      if (verdict.candidates.includes(chosen)) return chosen;
      const isPayload = verdict.kind === "payload";
      const own = isPayload && worthListing(verdict).find(({ format }) => format === chosen.format);
      if (own) return own;
      // Once one payload has proved the format, a short one needs only to be valid in it.
      const isWeak = !isPayload || !isCertain(bestOf(verdict));
      return isWeak && isCertain(chosen) ? verdict.candidates.filter(isAlike) : [];
    });
    let end = 0;
    const apart = parts.sort(byPlace).filter(({ spans, payloads }) => {
      const isApart = spans[0]!.start >= end || payloads === chosen.payloads;
      if (isApart) end = spans[0]!.end;
      return isApart;
    });
    const reading = readingOf(
      this.#text,
      getFormat(chosen.format),
      apart.flatMap(({ payloads }) => payloads),
    );
    const scheme = chosen.variant?.scheme;
    return scheme ? { ...reading, scheme } : reading;
  }

  /** The error for a text that holds nothing that can be read. */
  get nothingKnown(): DecodeError {
    const spans = this.#verdicts.flatMap(({ kind, spans: own }) => (kind === "marks" ? [] : own));
    const counts = new Map<number, number>();
    let count = 0;
    for (const { start, end } of spans) {
      for (const each of this.#text.slice(start, end)) {
        const char = each.codePointAt(0)!;
        if (!isInvisible(char)) continue;
        counts.set(char, (counts.get(char) ?? 0) + 1);
        count++;
      }
    }
    if (count === 0) {
      const remedy =
        "Check that nothing has stripped it on its way. snow and base122 are never guessed, and must be named.";
      return new DecodeError(
        { code: "no-payload", reason: "The text holds no known payload", remedy },
        0,
      );
    }
    const counted = count === 1 ? "1 invisible character" : `${count} invisible characters`;
    const reason = `The text holds no known payload: it has ${counted}, in no known format`;
    const remedy = `${censusOf(counts)} To learn where it breaks, name a format or a scheme.`;
    return new DecodeError({ code: "no-payload", reason, remedy }, spans[0]!.start);
  }
}
