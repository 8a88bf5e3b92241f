// What the verdicts on a text say together, for a caller who knows that it holds a payload.
import { DecodeError } from "@zalgo/common";
import { coverOf } from "../engine/cover.ts";
import { joinPayloads } from "../engine/define.ts";
import type { Format, Payload, Span } from "../format.ts";
import { getFormat } from "../registry.ts";
import { isInvisible, skipWhile } from "../unicode/characters.ts";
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
    return readingOf(
      this.#text,
      getFormat(chosen.format),
      apart.flatMap(({ payloads }) => payloads),
    );
  }

  /** The error for a text that holds nothing that can be read. */
  get nothingKnown(): DecodeError {
    const spans = this.#verdicts.flatMap(({ kind, spans: own }) => (kind === "marks" ? [] : own));
    let count = 0;
    for (const { start, end } of spans)
      skipWhile(this.#text, start, end, (char) => (count += Number(isInvisible(char))) >= 0);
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
    const remedy = "If it is a payload that was cut or changed, name its format to learn where.";
    return new DecodeError({ code: "no-payload", reason, remedy }, spans[0]!.start);
  }
}
