// The reader, for a caller who knows that the text holds a payload.
import { DecodeError } from "@zalgo/common";
import { checkString, trimPadding } from "@zalgo/common/internal";
import { errorOf } from "../engine/problems.ts";
import type { Format, OptionValues } from "../format.ts";
import { formats, getFormat } from "../registry.ts";
import type { Candidate } from "./candidate.ts";
import { BAD_CLUSTER } from "./clusters.ts";
import { misreading } from "./code-pages.ts";
import { Interpretation, readingOf, type Reading } from "./interpretation.ts";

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

function naming(name: string, { code, reason, remedy, index }: DecodeError): DecodeError {
  return new DecodeError({ code, reason: `${reason} (read as ${name})`, remedy }, index);
}

/** Every valid way to read `text` that is not far less likely than another, the best first. */
export function recognize(text: string): Reading[] {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return [whole];
  const interpretation = new Interpretation(text);
  return interpretation.listed.map((candidate) => interpretation.read(candidate));
}

/** The error for a damaged candidate. */
function errorIn(text: string, { format, fault, spans: [span] }: Candidate): DecodeError {
  const exact =
    fault!.problem === BAD_CLUSTER &&
    readIfWhole(getFormat(format), text.slice(span!.start, span!.end));
  return exact && "error" in exact
    ? new DecodeError(exact.error, span!.start + exact.error.index)
    : errorOf(fault!);
}

function ambiguous(reason: string, remedy: string, [first]: readonly Candidate[]): DecodeError {
  return new DecodeError({ code: "ambiguous", reason, remedy }, first!.spans[0]!.start);
}

/** The best reading of `text`, and a function that gives its alternatives. */
function choose(text: string): [best: Reading, alternatives?: () => Reading[]] {
  checkString(text);
  const whole = readWhole(text);
  if (whole && "payload" in whole) return [whole];
  const interpretation = new Interpretation(text);
  const { main, damaged, ties, inOtherFormats } = interpretation;
  const best = main?.candidates[0];
  if (best && inOtherFormats.length > 0) {
    const all = [best, ...inOtherFormats].sort((a, b) => a.spans[0]!.start - b.spans[0]!.start);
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
  if (fatal) throw naming(fatal.format, errorIn(text, fatal));
  if (best) {
    const alternatives = (): Reading[] =>
      interpretation.alternatives.map((each) => interpretation.read(each));
    return [interpretation.read(best), alternatives];
  }
  // The pieces of a scattered payload may only be touching the cover's own digits, which its parser can tell.
  const scattered = damaged.find(({ variant }) => variant?.isScattered);
  const named = scattered && readIfWhole(getFormat(scattered.format), text);
  if (named && "payload" in named) return [named];
  // An E under marks was surely meant as a cluster, so its error is told. An emoji that opens a
  // sentence need not be base256.
  const isCluster = whole?.format.name.startsWith("zalgo") && trimPadding(text).length > 1;
  throw (
    misreading(text) ??
    (whole && isCluster ? naming(whole.format.name, whole.error) : interpretation.nothingKnown)
  );
}

/**
 * The likeliest way to read `text`, which may have a message around its payload.
 * @throws DecodeError: `no-payload`, `ambiguous`, or the fault of a payload whose frame is there.
 */
export function detect(text: string): Reading {
  return choose(text)[0];
}

/**
 * What {@link detect} gives, and then each reading that is nearly as likely and says something else.
 * @throws DecodeError as `detect` does.
 */
export function detectWithAlternatives(text: string): [Reading, ...Reading[]] {
  const [best, alternatives] = choose(text);
  return [best, ...(alternatives?.() ?? [])];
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
