import {
  checkNotNull,
  checkString,
  concatBytes,
  invalidArgument,
  wrongType,
} from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  alternativesIn,
  Budget,
  byFirstSpan,
  eachVerdict,
  formatName,
  isCertain,
  isWholeMessage,
  joined,
  remainsOf,
  unescaped,
  type Candidate,
  type Verdict,
} from "@zalgo/formats/internal";
import { checksFor } from "./also/index.ts";
import { allInvisibles, excessMarks } from "./filters.ts";
import {
  CHECKS,
  type AnyCheck,
  type AnyKind,
  type Finding,
  type Hit,
  type ScanOptions,
} from "./finding.ts";
import type { LAYER, Layer } from "./layers/layer.ts";
import { hitsInSource } from "./layers/mapping.ts";
import { Lines } from "./lines.ts";

/** The key of the budget that the readings of one call share. No option of a user can clash with it. */
export const BUDGET = Symbol("budget");

/** The options as the rules take them. */
export interface Settings extends ScanOptions<AnyCheck> {
  readonly [BUDGET]?: Budget | undefined;
  readonly [LAYER]?: Layer | undefined;
  /** Whether the last run of the text continues after it. */
  readonly isOpen?: boolean;
  readonly json?: boolean | undefined;
  readonly allowInline?: boolean | undefined;
}

/** Gives `options` one budget for all of the texts that are read with them. */
export function withBudget<Options extends Settings>(options: Options): Options & Settings {
  checkNotNull(options);
  return { ...options, [BUDGET]: options[BUDGET] ?? Budget.shared() };
}

/** Returns the options with which only payloads are sought. */
export function withoutChecks({ excludeFormats, namedOnly, [BUDGET]: budget }: Settings): Settings {
  return { excludeFormats, namedOnly, [BUDGET]: budget };
}

/** Returns an object with the candidate's `scheme`, or an empty one if it has none. */
export function schemeOf({ variant }: Candidate): { scheme?: string } {
  return variant?.scheme ? { scheme: variant.scheme } : {};
}

/** Converts a verdict of the reader to hits. */
export function hitsOf(verdict: Verdict): Hit[] {
  const { kind, spans, candidates } = verdict;
  const [best] = candidates;
  if (!best) return [{ kind, spans }];
  const { format, fault } = best;
  if (kind === "payload") {
    const others = alternativesIn(candidates).map((other) => ({
      format: other.format,
      ...schemeOf(other),
      payload: concatBytes(other.payloads.map(({ data }) => data)),
    }));
    const isWhole =
      !best.variant ||
      ((spans.length === 1 || best.isFramed) && isWholeMessage({ payloads: [verdict] }));
    return best.payloads.map(({ data, spans: own }, i) => ({
      kind,
      format,
      ...schemeOf(best),
      payload: data,
      spans: own,
      isWhole,
      ...(i === 0 && others.length > 0 && { alternatives: others }),
    }));
  }
  if (fault?.problem.code === "encrypted" && isCertain(best))
    return [{ kind: "payload", format, encrypted: true, spans }];
  // For a damaged payload, the format is reported only if it is a cluster, whose header is
  // unmistakable.
  const hit: Hit = fault && isCertain(best) ? { kind, spans, damaged: best } : { kind, spans };
  return [kind === "normalized" || format === "zalgo-sealed" ? { ...hit, format } : hit];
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
export function isAllowed(text: string, { allow = [] }: Settings): boolean {
  if (allow.length === 0) return false;
  // A look-alike word or a row of unusual spaces also contains ASCII, which need not be allowed.
  const unusual = text.replace(/[ -~]/g, "") || text;
  for (const char of unusual) if (!allow.includes(char.codePointAt(0)!)) return false;
  return true;
}

/** Returns whether `options` let a hit through. `areAllowed` tells whether they allow its characters. */
export function isLetThrough(
  { kind, format, payload }: Omit<Hit, "spans">,
  areAllowed: () => boolean,
  { excludeFormats = [], allow = [] }: Settings,
): boolean {
  if (excludeFormats.some((name) => formatName(name) === format)) return true;
  return allow.length > 0 && !payload && kind !== "payload" && areAllowed();
}

/** Throws if an option has an invalid value. */
export function checkOptions(options: Settings): void {
  checkNotNull(options);
  const { excludeFormats = [], also = [], allow = [], maxMarks = 0 } = options;
  if (!Array.isArray(excludeFormats)) throw wrongType(excludeFormats, "a list as excludeFormats");
  if (!Array.isArray(allow) && !ArrayBuffer.isView(allow))
    throw wrongType(allow, "a list of code points as allow");
  if (!Number.isInteger(maxMarks) || maxMarks < 0)
    throw invalidArgument("maxMarks is not valid", "Use a whole number, 0 or more.");
  for (const name of excludeFormats as string[]) formatName(name);
  if (!Array.isArray(also) || also.some((name: AnyCheck) => !CHECKS.includes(name)))
    throw invalidArgument("A value of also is not valid", `Use ${CHECKS.join(", ")}.`);
}

function wanted(text: string, hits: Hit[], options: Settings): Hit[] {
  return hits.filter(
    (hit) => !isLetThrough(hit, () => isAllowed(joined(text, hit.spans), options), options),
  );
}

/** Returns the hits of the reader, as `all` and `maxMarks` change them. */
function hiddenIn(text: string, options: Settings, isOutline: boolean): Hit[] {
  const { strict: wantsStrays = false, namedOnly, isOpen = false, all, maxMarks } = options;
  const policy = { expectsPayload: false, wantsStrays, namedOnly, isOpen, budget: options[BUDGET] };
  let hits: Hit[] = [];
  // A verdict keeps all its candidates alive, so it is converted to hits immediately to save memory.
  eachVerdict(text, policy, (verdict) => {
    for (const hit of hitsOf(verdict)) addHit(hits, hit, isOutline);
  });
  if (maxMarks !== undefined) {
    // The caller's limit replaces the reader's own detection of piles.
    hits = hits.filter(({ kind }) => kind !== "marks" && kind !== "normalized");
    hits = hits.concat(excessMarks(text, hits, maxMarks));
  }
  return all ? hits.concat(allInvisibles(text, hits)) : hits;
}

/**
 * Returns the hits for `options`, in order. With `isOutline`, a hit with very many pieces may omit
 * the inner ones.
 */
export function hitsIn(text: string, options: Settings = {}, isOutline = false): Hit[] {
  checkString(text);
  checkOptions(options);
  if (!options.also) {
    const hits = hiddenIn(text, options, isOutline);
    return hits.length > 0 ? wanted(text, hits, options).sort(byFirstSpan) : hits;
  }
  const checks = checksFor(options);
  function read(plain: string): Hit[] {
    const hits = hiddenIn(plain, options, isOutline);
    const more = checks.flatMap(({ find, isLiteral }) => (isLiteral ? [] : find(plain, hits)));
    return wanted(plain, hits.concat(more), options);
  }
  const literal = checks.flatMap(({ find, isLiteral }) => (isLiteral ? find(text, []) : []));
  const decoded = options.also.includes("escaped") && unescaped(text);
  return (decoded ? hitsInSource(decoded, read(decoded.plain)) : read(text))
    .concat(wanted(text, literal, options))
    .sort(byFirstSpan);
}

/** Finds what is hidden in `text`, and decodes it if possible. The findings are in order. */
export function scan(
  text: string,
  options: ScanOptions<AnyCheck> & { readonly also: readonly AnyCheck[] },
): Finding<AnyKind>[];
/**
 * Finds what is hidden in `text`, and decodes it if possible. Without `also`, only the basic kinds
 * occur.
 */
export function scan(text: string, options?: ScanOptions): Finding[];
/** Finds what is hidden in `text`. */
export function scan(text: string, options?: ScanOptions<AnyCheck>): Finding<AnyKind>[] {
  const { all, allow, also, maxMarks } = options ?? {};
  // Only these options need the inner pieces of a finding.
  const isOutline = (all ?? allow ?? also ?? maxMarks) === undefined;
  return findingsOf(text, hitsIn(text, options, isOutline));
}

/** Converts the sorted `hits` to findings, with their lines and columns in `text`. */
export function findingsOf(text: string, hits: readonly Hit[]): Finding<AnyKind>[] {
  const lines = new Lines(text);
  return hits.map((hit) => {
    const { kind, format, scheme, payload, alternatives, encrypted, escaped, damaged, spans } = hit;
    const damage = damaged && remainsOf(damaged);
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
      damage && { damage },
    ) as Finding<AnyKind>;
  });
}
