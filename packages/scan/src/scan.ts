import { checkString, concatBytes, invalidArgument } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  alternativesIn,
  byFirstSpan,
  eachVerdict,
  formatName,
  isCertain,
  joined,
  type Candidate,
  type Verdict,
} from "@zalgo/formats/internal";
import { readingEscapes } from "./also/escaped.ts";
import { controls } from "./also/control.ts";
import { lookalikes } from "./also/lookalike.ts";
import { privateUse } from "./also/private-use.ts";
import { whiteSpace } from "./also/white-space.ts";
import { allInvisibles, excessMarks } from "./filters.ts";
import {
  EXTRAS,
  type AnyKind,
  type Extra,
  type Finding,
  type Hit,
  type ScanOptions,
} from "./finding.ts";
import { Lines } from "./lines.ts";

/** Returns an object with the candidate's `scheme`, or an empty one if it has none. */
export function schemeOf({ variant }: Candidate): { scheme?: string } {
  return variant?.scheme ? { scheme: variant.scheme } : {};
}

/** Converts a verdict of the reader to hits. */
export function hitsOf({ kind, spans, candidates }: Verdict): Hit[] {
  const [best] = candidates;
  if (!best) return [{ kind, spans }];
  const { format, fault } = best;
  if (kind === "payload") {
    const others = alternativesIn(candidates).map((other) => ({
      format: other.format,
      ...schemeOf(other),
      payload: concatBytes(other.payloads.map(({ data }) => data)),
    }));
    return best.payloads.map(({ data, spans: own }, i) => ({
      kind,
      format,
      ...schemeOf(best),
      payload: data,
      spans: own,
      ...(i === 0 && others.length > 0 && { alternatives: others }),
    }));
  }
  if (fault?.problem.code === "encrypted" && isCertain(best))
    return [{ kind: "payload", format, encrypted: true, spans }];
  // For a damaged payload, the format is reported only if it is a cluster, whose header is
  // unmistakable.
  if (kind === "normalized" || format === "zalgo-sealed") return [{ kind, format, spans }];
  return [{ kind, spans }];
}

/**
 * A hit with more pieces than this may have been split at the end of one of the reader's batches.
 */
const MANY_PIECES = 1000;

/**
 * Appends `hit` to `hits`, or merges it into the last hit if it continues that. With `isOutline`,
 * merging keeps only its last span.
 */
function addHit(hits: Hit[], hit: Hit, isOutline: boolean): void {
  const [last, { kind, spans, payload }] = [hits.at(-1), hit];
  const isRest =
    last?.kind === kind &&
    !payload &&
    spans.length > MANY_PIECES &&
    last.spans.length > MANY_PIECES;
  const gap = isRest ? spans[0]!.start - last.spans.at(-1)!.end : -1;
  // Mutating the list is safe, because nothing else refers to it.
  if (gap >= 0 && gap < 32)
    for (const span of isOutline ? spans.slice(-1) : spans) (last!.spans as Span[]).push(span);
  else hits.push(hit);
}

/** Returns whether `options` allow every character of `text`. */
export function isAllowed(text: string, { allow = [] }: ScanOptions): boolean {
  if (allow.length === 0) return false;
  // A look-alike word or a row of unusual spaces also contains ASCII, which need not be allowed.
  const unusual = text.replace(/[ -~]/g, "") || text;
  for (const char of unusual) if (!allow.includes(char.codePointAt(0)!)) return false;
  return true;
}

/** Returns whether `options` exclude the format called `name`. */
export function isExcluded(
  name: string | undefined,
  { excludeFormats = [] }: ScanOptions,
): boolean {
  return excludeFormats.some((each) => formatName(each) === name);
}

/** Throws if an option has an invalid value. */
export function checkOptions({ excludeFormats = [], also = [], maxMarks = 0 }: ScanOptions): void {
  if (!Number.isInteger(maxMarks) || maxMarks < 0)
    throw invalidArgument("maxMarks is not valid", "Use a whole number, 0 or more.");
  for (const name of excludeFormats) formatName(name);
  if (!Array.isArray(also) || also.some((name: Extra) => !EXTRAS.includes(name)))
    throw invalidArgument("A value of also is not valid", `Use ${EXTRAS.join(", ")}.`);
}

/**
 * Returns the hits for `options`, in order. With `isOutline`, a hit with very many pieces may omit
 * the inner ones.
 */
export function hitsIn(text: string, options: ScanOptions = {}, isOutline = false): Hit[] {
  checkString(text);
  checkOptions(options);
  const { strict = false, also = [], allow = [], namedOnly, all, maxMarks } = options;
  function read(plain: string): Hit[] {
    let hits: Hit[] = [];
    // A verdict keeps all its candidates alive, so it is converted to hits immediately to save
    // memory.
    eachVerdict(plain, { expectsPayload: false, wantsStrays: strict, namedOnly }, (verdict) => {
      for (const hit of hitsOf(verdict)) addHit(hits, hit, isOutline);
    });
    if (maxMarks !== undefined) {
      // The caller's limit replaces the reader's own detection of piles.
      hits = hits.filter(({ kind }) => kind !== "marks" && kind !== "normalized");
      hits = hits.concat(excessMarks(plain, hits, maxMarks));
    }
    if (all) hits = hits.concat(allInvisibles(plain, hits));
    const isLetThrough = ({ kind, payload, spans }: Hit): boolean =>
      allow.length > 0 &&
      !payload &&
      kind !== "payload" &&
      isAllowed(joined(plain, spans), options);
    return hits
      .concat(
        also.includes("white-space") ? whiteSpace(plain) : [],
        also.includes("lookalike") ? lookalikes(plain, hits) : [],
        also.includes("private-use") ? privateUse(plain) : [],
      )
      .filter((hit) => !isExcluded(hit.format, options) && !isLetThrough(hit));
  }
  // Controls are searched in the original text, because an escaped one, such as \u001b in source
  // code, is harmless.
  const literal = also.includes("control")
    ? controls(text).filter((hit) => !isAllowed(joined(text, hit.spans), options))
    : [];
  return (also.includes("escaped") ? readingEscapes(text, read) : read(text))
    .concat(literal)
    .sort(byFirstSpan);
}

/** Finds what is hidden in `text`, and decodes it if possible. The findings are in order. */
export function scan(
  text: string,
  options: ScanOptions & { readonly also: readonly Extra[] },
): Finding<AnyKind>[];
/**
 * Finds what is hidden in `text`, and decodes it if possible. Without `also`, only the basic kinds
 * occur.
 */
export function scan(text: string, options?: ScanOptions): Finding[];
/** Finds what is hidden in `text`. */
export function scan(text: string, options?: ScanOptions): Finding<AnyKind>[] {
  const { all, allow, also, maxMarks } = options ?? {};
  // Only these options need the inner pieces of a finding.
  const isOutline = (all ?? allow ?? also ?? maxMarks) === undefined;
  return findingsOf(text, hitsIn(text, options, isOutline));
}

/** Converts the sorted `hits` to findings, with their lines and columns in `text`. */
export function findingsOf(text: string, hits: readonly Hit[]): Finding<AnyKind>[] {
  const lines = new Lines(text);
  return hits.map(({ kind, format, scheme, payload, alternatives, encrypted, escaped, spans }) => {
    const { start } = spans[0]!;
    const { line, column } = lines.placeOf(start);
    const finding = { kind, start, end: spans.at(-1)!.end, line, column };
    return Object.assign(
      finding,
      format && { format },
      payload && { payload },
      scheme && { scheme },
      alternatives && { alternatives },
      encrypted && { encrypted },
      escaped && { escaped },
    ) as Finding<AnyKind>;
  });
}
