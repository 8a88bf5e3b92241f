import { checkString, invalidArgument } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  CERTAINTY,
  Class,
  classOf,
  EVIDENCE,
  formatName,
  joined,
  readText,
  skipWhile,
  type Verdict,
} from "@zalgo/formats/internal";
import { readingEscapes } from "./also/escaped.ts";
import { lookalikes } from "./also/lookalike.ts";
import { privateUse } from "./also/private-use.ts";
import { whiteSpace } from "./also/white-space.ts";
import {
  EXTRAS,
  type AnyKind,
  type Extra,
  type Finding,
  type Hit,
  type ScanOptions,
} from "./finding.ts";
import { Lines } from "./lines.ts";

function hitsOf({ kind, spans, readings: [best] }: Verdict): Hit[] {
  const format = best?.format;
  if (kind === "payload")
    return best!.payloads.map(({ data, spans: own }) => ({
      kind,
      format: format!,
      payload: data,
      spans: own,
    }));
  if (best?.fault?.problem.code === "encrypted" && best.evidence >= EVIDENCE.certain)
    return [{ kind: "payload", format: format!, encrypted: true, spans }];
  // Of a damaged payload, only a cluster's frame is beyond doubt.
  const isNamed = kind === "normalized" || format === "zalgo-sealed";
  return [isNamed ? { kind, format: format!, spans } : { kind, spans }];
}

/** Whether `options` leave the format called `name` alone. */
export function isExcluded(
  name: string | undefined,
  { excludeFormats = [] }: ScanOptions,
): boolean {
  return excludeFormats.some((each) => formatName(each) === name);
}

/** Refuses a name in `options` that stands for nothing. */
export function checkOptions({ excludeFormats = [], also = [] }: ScanOptions): void {
  excludeFormats.forEach(formatName);
  if (!Array.isArray(also) || also.some((name: Extra) => !EXTRAS.includes(name)))
    throw invalidArgument("There is no such thing to look for", `Use ${EXTRAS.join(", ")}.`);
}

/** The hits that `options` ask for, in order. */
export function hitsIn(text: string, options: ScanOptions = {}): Hit[] {
  checkString(text);
  checkOptions(options);
  const { strict = false, also = [], allow = [] } = options;
  function read(plain: string): Hit[] {
    const hits = readText(plain, { ...CERTAINTY, wantsStrays: strict }).flatMap(hitsOf);
    const isAllowed = ({ kind, spans }: Hit): boolean =>
      allow.length > 0 &&
      kind !== "payload" &&
      Array.from(joined(plain, spans)).every(
        (char) => char <= "~" || allow.includes(char.codePointAt(0)!),
      );
    return hits
      .concat(
        also.includes("white-space") ? whiteSpace(plain) : [],
        also.includes("lookalike") ? lookalikes(plain, hits) : [],
        also.includes("private-use") ? privateUse(plain) : [],
      )
      .filter((hit) => !isExcluded(hit.format, options) && (hit.payload || !isAllowed(hit)));
  }
  return (also.includes("escaped") ? readingEscapes(text, read) : read(text)).sort(
    (a, b) => a.spans[0]!.start - b.spans[0]!.start,
  );
}

/** Finds what is hidden in `text`, and decodes what it can. The findings are in order. */
export function scan(
  text: string,
  options: ScanOptions & { readonly also: readonly Extra[] },
): Finding<AnyKind>[];
/** Without the option `also`, there are fewer kinds of finding. */
export function scan(text: string, options?: ScanOptions): Finding[];
/** Finds what is hidden in `text`. */
export function scan(text: string, options?: ScanOptions): Finding<AnyKind>[] {
  return findingsOf(text, hitsIn(text, options));
}

/** `hits`, which are in order, with their places in `text`. */
function findingsOf(text: string, hits: readonly Hit[]): Finding<AnyKind>[] {
  const lines = new Lines(text);
  return hits.map(({ kind, format, payload, encrypted, escaped, spans }) => {
    const { start } = spans[0]!;
    const { line, column } = lines.placeOf(start);
    const finding = { kind, start, end: spans.at(-1)!.end, line, column };
    return Object.assign(
      finding,
      format && { format },
      payload && { payload },
      encrypted && { encrypted },
      escaped && { escaped },
    ) as Finding<AnyKind>;
  });
}

/** Each removal can bring two harmless neighbours together. Honest text needs one round. */
const CAREFUL_ROUNDS = 4;

/** Every mark and invisible character on the lines of `spans`, and `spans` themselves. */
function widened(text: string, spans: readonly Span[]): Span[] {
  const lines = new Lines(text);
  const wide: Span[] = [];
  let at = 0;
  const sweepTo = (limit: number): void => {
    const isVisible = (codePoint: number): boolean => classOf(codePoint) === Class.visible;
    while ((at = skipWhile(text, at, limit, isVisible)) < limit) {
      const start = at;
      at = skipWhile(text, at, limit, (codePoint) => !isVisible(codePoint));
      wide.push({ start, end: at });
    }
  };
  spans.forEach((span, i) => {
    const line = lines.around(span.start);
    at = Math.max(at, line.start);
    sweepTo(span.start);
    wide.push(span);
    at = span.end;
    if ((spans[i + 1]?.start ?? Infinity) > line.end) sweepTo(line.end);
  });
  return wide;
}

/** `text` without `spans`, which are in order. Odd spaces become plain ones, as they part words. */
function without(text: string, spans: readonly (Span & { isSpace?: boolean })[]): string {
  let [kept, at] = ["", 0];
  for (const { start, end, isSpace } of spans) {
    kept += text.slice(at, start) + (isSpace ? " " : "");
    at = Math.max(at, end);
  }
  return kept + text.slice(at);
}

/**
 * `text` without what {@link scan} finds in it. What it returns scans clean, but for look-alikes:
 * only a person can say what those should be.
 */
export function clean(text: string, options?: ScanOptions): string {
  for (let round = 1; ; round++) {
    const spans = hitsIn(text, options)
      .filter(({ kind }) => kind !== "lookalike")
      .flatMap((hit) =>
        hit.kind === "white-space"
          ? hit.spans.map((span) => ({ ...span, isSpace: true }))
          : hit.spans,
      )
      .sort((a, b) => a.start - b.start);
    if (spans.length === 0) return text;
    // A text can be built so that every round uncovers more. Those lines are then stripped whole.
    text = without(text, round > CAREFUL_ROUNDS ? widened(text, spans) : spans);
    // Escapes can be nested in one another without end, and stripping lines does not reach them.
    if (round > 2 * CAREFUL_ROUNDS && options?.also) options = { ...options, also: [] };
  }
}
