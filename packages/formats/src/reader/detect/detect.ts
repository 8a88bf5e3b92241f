// The reader's entry points for a caller who knows that the text holds a payload.
import { DecodeError } from "@zalgo/common";
import { checkString, trimPadding } from "@zalgo/common/internal";
import { errorOf } from "../../engine/problems.ts";
import type { Format, OptionValues } from "../../format.ts";
import { formats, getFormat } from "../../registry.ts";
import { byFirstSpan } from "../../unicode/characters.ts";
import { isCertain, type Candidate } from "../candidate.ts";
import { BAD_CLUSTER } from "../visible/clusters.ts";
import { asMessage } from "./certainty.ts";
import { misreading } from "./code-pages.ts";
import { nothingKnown, readablePartOf } from "./diagnosis.ts";
import {
  Interpretation,
  publicReading,
  readingOf,
  type PartedReading,
  type Reading,
} from "./interpretation.ts";
import { isKnownFile, readAsFile } from "./known-files.ts";
import { readThroughNoise } from "./noise.ts";

type Outcome = PartedReading | { format: Format; error: DecodeError };

function readIfWhole(format: Format, text: string): Outcome {
  try {
    return readingOf(text, format, format.find(text));
  } catch (error) {
    if (error instanceof DecodeError) return { format, error };
    throw error;
  }
}

/**
 * If `text` starts like a visible format, decodes all of it in that format. Returns the reading or
 * the error.
 */
function readWhole(text: string): Outcome | undefined {
  const format = formats.find((each) => each.visible && each.mayHold(text));
  return format && readIfWhole(format, text);
}

/** A longer text that is wholly in a visible format is not one by chance. */
const LONGEST_BY_CHANCE = 16;

/** Returns whether a text that is wholly in a visible format may be an accented E, or a few emoji. */
function mayBeWriting(text: string): boolean {
  if (text.length > LONGEST_BY_CHANCE) return false;
  const best = new Interpretation(text).main?.candidates[0];
  return !best || !isCertain(best);
}

function naming(name: string, { code, reason, remedy, index }: DecodeError): DecodeError {
  return new DecodeError({ code, reason: `${reason} (read as ${name})`, remedy }, index);
}

/** Returns every valid reading of `text` that is not much less likely than the best, best first. */
export function recognize(text: string): Reading[] {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return [publicReading(whole)];
  const interpretation = new Interpretation(text);
  return interpretation.listed.map((candidate) => publicReading(interpretation.read(candidate)));
}

/** Returns the error of a damaged candidate's format. */
function faultIn(text: string, { format, fault, spans: [span] }: Candidate): DecodeError {
  const exact =
    fault!.problem === BAD_CLUSTER &&
    readIfWhole(getFormat(format), text.slice(span!.start, span!.end));
  return exact && "error" in exact
    ? new DecodeError(exact.error, span!.start + exact.error.index)
    : errorOf(fault!);
}

/** Creates the error for a damaged candidate, with the part of it that can be read. */
function damageIn(text: string, candidate: Candidate): DecodeError {
  const { format, variant, isFramed } = candidate;
  const { code, reason, remedy, index } = faultIn(text, candidate);
  const readable = readablePartOf(candidate);
  const problem = {
    code,
    // Without a header, the parser's own reason is only a symptom.
    reason:
      readable && !isFramed ? "The payload is damaged: it has lost or gained characters" : reason,
    remedy: readable ? `${readable} ${remedy}` : remedy,
  };
  const name = variant?.scheme ? `the scheme "${variant.scheme}"` : format;
  return naming(name, new DecodeError(problem, index));
}

function ambiguous(reason: string, remedy: string, [first]: readonly Candidate[]): DecodeError {
  return new DecodeError({ code: "ambiguous", reason, remedy }, first!.spans[0]!.start);
}

/** Returns the best reading of `text`, and a function that computes its alternatives. */
export function choose(text: string): [best: PartedReading, alternatives?: () => Reading[]] {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return [{ ...whole, isDoubtful: () => mayBeWriting(text) }];
  const interpretation = new Interpretation(text);
  const { main, damaged, ties, inOtherFormats } = interpretation;
  const best = main?.candidates[0];
  const reading = best && interpretation.read(best);
  // A text can start as a PDF does, and some formats do not write its characters as its bytes.
  const isText = reading && isKnownFile(reading.payload) && asMessage(reading.payload);
  const file = isText ? undefined : readAsFile(text, interpretation.verdicts, reading);
  if (file) return [file];
  if (best && inOtherFormats.length > 0) {
    const all = [best, ...inOtherFormats].sort(byFirstSpan);
    const names = all.map(({ format }) => format).join(" and ");
    const reason = `The text holds payloads in ${all.length === 2 ? "both " : ""}${names}`;
    throw ambiguous(reason, "Name one format at a time, or use scan to read them all.", all);
  }
  if (best && ties.length > 0) {
    const names = [best, ...ties]
      .map(({ format, variant }) => variant?.scheme ?? format)
      .join(" and as ");
    throw ambiguous(`The text is valid as ${names}`, "Name the format.", ties);
  }
  const fatal = best
    ? interpretation.damageTo(best.format)
    : damaged.find(({ isFramed }) => isFramed);
  if (fatal) throw damageIn(text, fatal);
  if (reading) {
    const alternatives = (): Reading[] =>
      interpretation.alternatives.map((each) => publicReading(interpretation.read(each)));
    return [reading, alternatives];
  }
  // A scattered payload can look damaged because its pieces touch the cover's own invisible
  // characters. The format's parser can separate them.
  const scattered = damaged.find(({ variant }) => variant?.isScattered);
  const named = scattered && readIfWhole(getFormat(scattered.format), text);
  if (named && "payload" in named) return [named];
  const readable = damaged.find(readablePartOf);
  // If damage explains all of the data, ignoring a character could only hide that damage.
  const data = interpretation.verdicts.filter(({ kind }) => kind !== "stray");
  const isExplained = data.length === 1 && damaged.length === 1;
  const throughNoise = isExplained ? undefined : readThroughNoise(text, interpretation);
  if (throughNoise) return [throughNoise];
  if (readable) throw damageIn(text, readable);
  // An E with marks was clearly meant as a cluster, so its error is reported. A leading emoji need
  // not be base256.
  const isCluster = whole?.format.name.startsWith("zalgo") && trimPadding(text).length > 1;
  throw (
    misreading(text) ??
    (whole && isCluster
      ? naming(whole.format.name, whole.error)
      : nothingKnown(text, interpretation.verdicts))
  );
}

/**
 * Detects the format of the payload in `text`, and decodes it. Ordinary text may surround the
 * payload. It does not say how sure it is, so prefer `decodeInput` unless you cannot await that.
 * @throws DecodeError with the code `no-payload` or `ambiguous`, or the format's own error for a
 * damaged payload.
 */
export function detect(text: string): Reading {
  return publicReading(choose(text)[0]);
}

/**
 * Returns the result of {@link detect}, followed by each different reading that is nearly as
 * likely.
 * @throws DecodeError in the same cases as `detect`.
 * @deprecated Use `decodeInput`, whose answer has its `alternatives` and its `certainty`.
 */
export function detectWithAlternatives(text: string): [Reading, ...Reading[]] {
  const [best, alternatives] = choose(text);
  return [publicReading(best), ...(alternatives?.() ?? [])];
}

/**
 * Decodes `text` in a known format, which may be given by its name. Unlike `format.split`, it also
 * finds a visible format inside a message, and decodes an empty text as an empty payload.
 * @throws DecodeError in the same cases as `format.split`.
 * @deprecated Use `decodeInput` with the option `format`, which also says how sure the answer is.
 */
export function readAs(format: Format | string, text: string, options?: OptionValues): Reading {
  return publicReading(readNamed(formatOf(format), text, options));
}

/** Returns the format that a caller gave, as an object or by its name. */
export function formatOf(given: Format | string): Format {
  return typeof (given as Partial<Format> | undefined)?.isDigit === "function"
    ? (given as Format)
    : getFormat(given as string);
}

/** Decodes `text` in a known format, and keeps its separate payloads. */
export function readNamed(format: Format, text: string, options?: OptionValues): PartedReading {
  checkString(text);
  try {
    return readingOf(text, format, format.find(text, options));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    if (trimPadding(text) === "" && encodesEmptyAsEmpty(format))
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

function encodesEmptyAsEmpty(format: Format): boolean {
  return format.carries !== "json" && format.encode("") === "";
}
