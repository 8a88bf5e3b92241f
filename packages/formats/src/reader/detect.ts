// The reader, for a caller who knows that the text holds a payload.
import { DecodeError } from "@zalgo/common";
import { checkString, trimPadding } from "@zalgo/common/internal";
import { coverOf } from "../engine/cover.ts";
import { joinPayloads } from "../engine/define.ts";
import { errorOf, noPayload } from "../engine/problems.ts";
import type { Format, OptionValues, Payload, Span } from "../format.ts";
import { formats, getFormat } from "../registry.ts";
import { isInvisible, skipWhile } from "../unicode/characters.ts";
import { EVIDENCE, isFirstRelease, rivalsOf, type GroupReading } from "./evidence.ts";
import { misreading } from "./code-pages.ts";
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

/** A reading that is this many bits behind its group's best is not worth mentioning. */
const HOPELESS = 16;

function readingOf(text: string, format: Format, payloads: readonly Payload[]): Reading {
  return { format, payload: joinPayloads(format, payloads), cover: coverOf(text, payloads) };
}

type Outcome = Reading | { format: Format; error: DecodeError };

function readIfWhole(format: Format, text: string): Outcome {
  try {
    return readingOf(text, format, format.find(text));
  } catch (error) {
    if (error instanceof DecodeError) return { format, error };
    throw error;
  }
}

/** A text that begins as a visible format does: its reading, if it is nothing else, or the error. */
function readWhole(text: string): Outcome | undefined {
  const format = formats.find((each) => each.visible && each.mayHold(text));
  return format && readIfWhole(format, text);
}

const bestOf = ({ readings }: Verdict): GroupReading => readings[0]!;
const isCertain = (verdict: Verdict): boolean => bestOf(verdict).evidence >= EVIDENCE.certain;

/** What the groups of a text say together. */
class Survey {
  readonly #text: string;
  readonly #verdicts: Verdict[];
  /** The groups that are payloads. */
  readonly #payloads: Verdict[];
  /** The groups that are, beyond chance, damaged ones. */
  readonly #damaged: GroupReading[];

  constructor(text: string) {
    this.#text = text;
    const byPlace = (a: Span, b: Span): number => a.start - b.start;
    const hidden = readText(text, BEST_GUESS);
    const taken = hidden
      .flatMap(({ kind, spans }) => (kind === "payload" ? spans : []))
      .sort(byPlace);
    this.#verdicts = [...hidden, ...judgeVisible(text, taken, BEST_GUESS)].sort((a, b) =>
      byPlace(a.spans[0]!, b.spans[0]!),
    );
    this.#payloads = this.#verdicts.filter(({ kind }) => kind === "payload");
    this.#damaged = this.#verdicts
      .filter((verdict) => verdict.readings[0]?.fault && isCertain(verdict))
      .map(bestOf);
  }

  /** The formats that have the best claim. There are several only on a tie, or for several payloads. */
  get claimants(): Format[] {
    const certain = this.#payloads.filter(isCertain);
    const likeliest = this.#payloads
      .toSorted((a, b) => bestOf(b).evidence - bestOf(a).evidence)
      .slice(0, 1);
    const deciding = certain.length > 0 ? certain : this.#damaged.length > 0 ? [] : likeliest;
    const readings = deciding.flatMap((verdict) => [
      bestOf(verdict),
      ...rivalsOf(verdict.readings),
    ]);
    return [...new Set(readings.map(({ format }) => getFormat(format)))];
  }

  /** The formats of all readings that are worth mentioning, the claimants first. */
  get candidates(): Format[] {
    const others = this.#payloads.flatMap((verdict) =>
      this.#worthwhile(verdict).map(({ format }) => getFormat(format)),
    );
    return [...new Set([...this.claimants, ...others])].filter((format) => !this.damageTo(format));
  }

  /** A damaged payload in `format`, without which the others would not be all. */
  damageTo(format: Format): GroupReading | undefined {
    return this.#damaged.find((reading) => reading.format === format.name);
  }

  /** All of the payloads in `format`. */
  read(format: Format): Reading {
    const all = this.#payloads.flatMap(
      (verdict) =>
        this.#worthwhile(verdict).find((reading) => reading.format === format.name) ?? [],
    );
    const sure = all.filter(
      ({ evidence, needsNoEvidence }) => evidence >= EVIDENCE.certain || needsNoEvidence,
    );
    return readingOf(
      this.#text,
      format,
      (sure.length > 0 ? sure : all).flatMap(({ payloads }) => payloads),
    );
  }

  /** The first damaged payload that shows its format's frame. */
  get framedDamage(): GroupReading | undefined {
    return this.#damaged.find(({ isFramed }) => isFramed);
  }

  /**
   * A damaged payload whose pieces may only be touching a cover's own digits, which its format can
   * tell.
   */
  get dealtDamage(): GroupReading | undefined {
    return this.#damaged.find(({ isScattered }) => isScattered);
  }

  /** The error for a text that holds nothing that can be read. */
  get nothingKnown(): DecodeError {
    const spans = this.#verdicts
      .filter(({ kind }) => kind !== "marks")
      .flatMap((verdict) => verdict.spans);
    let count = 0;
    for (const { start, end } of spans)
      skipWhile(this.#text, start, end, (char) => (count += Number(isInvisible(char))) >= 0);
    if (count === 0) {
      const reason = "The text holds no payload in any format that can be recognised";
      const remedy = "snow and base122 are never guessed: name the format to read those.";
      return new DecodeError({ code: "no-payload", reason, remedy }, 0);
    }
    const counted = count === 1 ? "1 invisible character" : `${count} invisible characters`;
    const reason = `The text holds no known payload: it has ${counted}, in no known format`;
    const remedy = "If it is a payload that was cut or changed, name its format to learn where.";
    return new DecodeError({ code: "no-payload", reason, remedy }, spans[0]!.start);
  }

  #worthwhile({ readings }: Verdict): GroupReading[] {
    const [best] = readings;
    return readings.filter(
      (reading) =>
        reading === best ||
        (!reading.fault &&
          best!.evidence - reading.evidence < HOPELESS &&
          (reading.needsNoEvidence === true ||
            (!isFirstRelease(best!.format) && reading.evidence >= EVIDENCE.plausible))),
    );
  }
}

function naming(name: string, { code, reason, remedy, index }: DecodeError): DecodeError {
  return new DecodeError({ code, reason: `${reason} (read as ${name})`, remedy }, index);
}

/** Every valid way to read `text` that is not far less likely than another, the best first. */
export function recognize(text: string): Reading[] {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return [whole];
  const survey = new Survey(text);
  return survey.candidates.map((format) => survey.read(format));
}

/**
 * The likeliest way to read `text`, which may have a message around its payload.
 * @throws DecodeError: `no-payload`, `ambiguous`, or the fault of a payload whose frame is there.
 */
export function detect(text: string): Reading {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return whole;
  const survey = new Survey(text);
  const [format, ...rivals] = survey.claimants;
  if (format && rivals.length > 0) {
    const reason = `The text is valid as ${[format, ...rivals].map(({ name }) => name).join(" and as ")}`;
    const index = text.search(/[\p{DI}\p{M}]/u);
    throw new DecodeError(
      { code: "ambiguous", reason, remedy: "Name the format." },
      Math.max(0, index),
    );
  }
  const damaged = format ? survey.damageTo(format) : survey.framedDamage;
  if (damaged) throw naming(damaged.format, errorOf(damaged.fault!));
  if (format) return survey.read(format);
  const named = survey.dealtDamage && readIfWhole(getFormat(survey.dealtDamage.format), text);
  if (named && "payload" in named) return named;
  // An E under marks was surely meant as a cluster, so its error is told. An emoji that opens a
  // sentence need not be base256.
  const isCluster = whole?.format.name.startsWith("zalgo") && trimPadding(text).length > 1;
  throw (
    misreading(text) ??
    (whole && isCluster ? naming(whole.format.name, whole.error) : survey.nothingKnown)
  );
}

/**
 * Reads `text` in a format that the user has named. Unlike `format.split`, it finds a visible format
 * inside a message too, and takes an empty text for the encoding of nothing.
 * @throws DecodeError as `format.split` does.
 */
export function readAs(format: Format, text: string, options?: OptionValues): Reading {
  try {
    return { format, ...format.split(text, options) };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    if (trimPadding(text) === "" && spellsNothingAsNothing(format))
      return { format, payload: new Uint8Array(), cover: text };
    const hasOptions = Object.values(options ?? {}).some((value) => value !== undefined);
    const found =
      format.visible && !hasOptions
        ? recognize(text).find((each) => each.format === format)
        : undefined;
    if (found) return found;
    throw misreading(text, error.code) ?? error;
  }
}

function spellsNothingAsNothing(format: Format): boolean {
  return format.carries !== "json" && format.encode("") === "";
}
