// Combines the verdicts on a text into one answer, for a caller who knows that it holds a payload.
import { isSealed, toUtf8 } from "@zalgo/common/internal";
import { coverOf } from "../../engine/cover.ts";
import { joinPayloads } from "../../engine/define.ts";
import { Parse } from "../../engine/parse.ts";
import type { Format, Payload } from "../../format.ts";
import { getFormat } from "../../registry.ts";
import { byFirstSpan, byStart, joined } from "../../unicode/characters.ts";
import { THRESHOLD } from "../score/bits.ts";
import { ALLOWANCE, Budget } from "../score/budget.ts";
import { alternativesIn, byRank, isCertain, tiesIn, type Candidate } from "../candidate.ts";
import { RECOGNITIONS } from "../declarations.ts";
import { readText } from "../index.ts";
import { hasChecksum } from "../segment/framed.ts";
import { BEST_GUESS, type Verdict } from "../verdict.ts";
import { judgeVisible } from "../visible/visible.ts";
import { judgeWhiteSpace } from "../visible/white-space.ts";

/** The result of decoding a text in one format. */
export interface Reading {
  readonly format: Format;
  readonly payload: Uint8Array;
  /** The text with the payload removed. */
  readonly cover: string;
  /**
   * For the format `custom`, the scheme that was detected. It is a valid value for the option
   * `scheme`.
   */
  readonly scheme?: string;
  /** The code point of an invisible character that was mixed into the payload, and was ignored. */
  readonly noise?: number;
}

/** A reading that still knows where each of its payloads ends. */
export interface PartedReading extends Reading {
  /** The separate payloads, in order, if `payload` is the concatenation of two or more. */
  readonly parts?: readonly Uint8Array[];
  /** Whether a checksum confirms every part. */
  readonly isChecked?: boolean;
  /** Whether a part has its format's opening bracket, but not the closing one. */
  readonly isUnclosed?: boolean;
  /** Returns whether the evidence leaves doubt: it does not rule out chance, or a rival is close. */
  readonly isDoubtful?: () => boolean;
  /** Returns the verdicts on other data in the text, which could not be decoded. */
  readonly leftOver?: () => Verdict[];
}

/** Returns a reading as the public functions do. Callers compare it, so it has no more properties. */
export function publicReading({ format, payload, cover, scheme, noise }: PartedReading): Reading {
  return { format, payload, cover, ...(scheme && { scheme }), ...(noise && { noise }) };
}

function isChecked(text: string, format: Format, payloads: readonly Payload[]): boolean {
  if (format.checksum) return payloads.every(({ spans }) => hasChecksum(text, spans));
  // The formats for plain clusters also read a sealed one, which has a checksum.
  const start = format.carries === "printable-ascii" ? payloads[0]?.spans[0]?.start : undefined;
  return start !== undefined && isSealed(text.charCodeAt(start), text.charCodeAt(start + 1));
}

function hasUnclosed(text: string, format: Format, payloads: readonly Payload[]): boolean {
  const brackets = RECOGNITIONS.find(({ name }) => name === format.name)?.brackets;
  if (!brackets) return false;
  return payloads.some(
    ({ spans }) =>
      text.startsWith(brackets[0], spans[0]!.start) &&
      !text.endsWith(brackets[1], spans.at(-1)!.end),
  );
}

/** Builds the reading of `text` from its `payloads`. */
export function readingOf(
  text: string,
  format: Format,
  payloads: readonly Payload[],
): PartedReading {
  const reading = {
    format,
    payload: joinPayloads(format, payloads),
    cover: coverOf(text, payloads),
    isChecked: isChecked(text, format, payloads),
    isUnclosed: hasUnclosed(text, format, payloads),
  };
  return payloads.length > 1 ? { ...reading, parts: payloads.map(({ data }) => data) } : reading;
}

const bestOf = ({ candidates }: Verdict): Candidate => candidates[0]!;

/** Returns the valid candidates of a payload that are not far behind the best. */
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

/** Returns whether another reading of the same characters, valid or damaged, is nearly as likely. */
function hasRival(chosen: Candidate, all: readonly Candidate[]): boolean {
  function isCloseDamage({ fault, isFramed, variant, decoded, score }: Candidate): boolean {
    if (!fault || score.cost >= chosen.score.cost + THRESHOLD.close) return false;
    // Damage that gives the same message is no rival, unless it takes a part of that for a header.
    return (
      isFramed ||
      (score.isText &&
        (variant?.damage ? toUtf8(variant.damage.text) : decoded)?.join() !==
          chosen.payloads[0]?.data.join())
    );
  }
  return alternativesIn(all).length > 0 || all.some(isCloseDamage);
}

/** Returns a candidate's payloads, split further if its format can tell that one is several. */
function separated(text: string, { variant, payloads }: Candidate): readonly Payload[] {
  return payloads.flatMap((payload) => {
    const parts = variant?.separate?.(text, payload.spans) ?? [];
    if (parts.length < 2) return payload;
    const own = parts.map((spans) => ({
      spans,
      data: new Parse(variant!.createParser).end(joined(text, spans)).payloads[0]?.data,
    }));
    return own.every((part): part is Payload => part.data !== undefined) ? own : payload;
  });
}

/** Keeps only the first candidate of each format. */
function onePerFormat(candidates: readonly Candidate[]): Candidate[] {
  const seen = new Set<string>();
  return candidates.filter(({ format }) => seen.size < seen.add(format).size);
}

/** All verdicts on one text, with the queries that `detect` needs. */
export class Interpretation {
  /**
   * The payload that determines the format. Undefined if there is none, or if a damaged one is more
   * likely.
   */
  readonly main: Verdict | undefined;
  /** The candidates that are certainly payloads, but damaged. */
  readonly damaged: readonly Candidate[];
  /** All verdicts, in order. */
  readonly verdicts: readonly Verdict[];
  /** What has been spent on the text. Any further reading of it is charged here too. */
  readonly budget: Budget;
  readonly #text: string;
  readonly #payloads: readonly Verdict[];

  constructor(text: string, budget = new Budget(ALLOWANCE.text)) {
    this.budget = budget;
    const hidden = readText(text, { budget, ...BEST_GUESS });
    const taken = hidden.flatMap(({ kind, spans }) => (kind === "payload" ? spans : []));
    const visible = judgeVisible(text, taken.sort(byStart), BEST_GUESS).concat(
      judgeWhiteSpace(text, budget),
    );
    this.#text = text;
    this.verdicts = hidden.concat(visible).sort(byFirstSpan);
    this.#payloads = this.verdicts.filter(({ kind }) => kind === "payload");
    this.damaged = this.verdicts.flatMap(({ candidates: [best] }) =>
      best?.fault && isCertain(best) ? best : [],
    );
    const certain = this.#payloads.filter((verdict) => isCertain(bestOf(verdict)));
    const eligible = certain.length > 0 || this.damaged.length > 0 ? certain : this.#payloads;
    this.main = eligible.toSorted((a, b) => byRank(bestOf(a), bestOf(b)))[0];
  }

  /** One certain payload for each other format in the text. */
  get inOtherFormats(): Candidate[] {
    const format = this.main && bestOf(this.main).format;
    const others = this.#payloads.filter(
      (verdict) =>
        isCertain(bestOf(verdict)) && !worthListing(verdict).some((each) => each.format === format),
    );
    return onePerFormat(others.map(bestOf));
  }

  /** The candidates that score the same as the main one, but have a different payload. */
  get ties(): Candidate[] {
    return this.main ? tiesIn(this.main.candidates) : [];
  }

  /** The candidates that score nearly as well as the main one, but have a different payload. */
  get alternatives(): Candidate[] {
    return this.main ? alternativesIn(this.main.candidates) : [];
  }

  /** One candidate for each plausible, undamaged format, best first. */
  get listed(): Candidate[] {
    const first = this.main ? [bestOf(this.main), ...this.ties, ...this.inOtherFormats] : [];
    const all = onePerFormat([...first, ...this.#payloads.flatMap(worthListing)]);
    return all.filter(({ format }) => !this.damageTo(format));
  }

  /**
   * Returns a damaged payload in the format `name`. If there is one, the intact payloads are an
   * incomplete answer.
   */
  damageTo(name: string): Candidate | undefined {
    return this.damaged.find(({ format }) => format === name);
  }

  /**
   * Returns the payload of `chosen`, concatenated with all others in the same format and alphabet.
   */
  read(chosen: Candidate): PartedReading {
    const isAlike = ({ format, variant, fault }: Candidate): boolean =>
      !fault && format === chosen.format && variant?.alphabet === chosen.variant?.alphabet;
    const parts = this.verdicts.flatMap((verdict) => {
      if (verdict.candidates.includes(chosen)) return chosen;
      const isPayload = verdict.kind === "payload";
      const own = isPayload && worthListing(verdict).find(({ format }) => format === chosen.format);
      if (own) return own;
      // Once one payload has proved the format, a short one only needs to be valid in it.
      const isWeak = !isPayload || !isCertain(bestOf(verdict));
      return isWeak && isCertain(chosen) ? verdict.candidates.filter(isAlike) : [];
    });
    let end = 0;
    const apart = parts.sort(byFirstSpan).filter(({ spans, payloads }) => {
      const isApart = spans[0]!.start >= end || payloads === chosen.payloads;
      if (isApart) end = spans[0]!.end;
      return isApart;
    });
    const reading = readingOf(
      this.#text,
      getFormat(chosen.format),
      apart.flatMap((each) => separated(this.#text, each)),
    );
    const scheme = chosen.variant?.scheme;
    const rivals = this.verdicts.find(({ candidates }) => candidates.includes(chosen))!.candidates;
    return {
      ...reading,
      ...(scheme && { scheme }),
      isDoubtful: () => !isCertain(chosen) || hasRival(chosen, rivals),
      leftOver: () => {
        const [taken, damaged] = [new Set(apart), new Set(this.damaged)];
        return this.verdicts.filter(
          ({ kind, candidates }) =>
            (kind === "invisible" || damaged.has(candidates[0]!)) &&
            !candidates.some((candidate) => taken.has(candidate)),
        );
      },
    };
  }
}
