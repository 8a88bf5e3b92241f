import { checkString } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  CERTAINTY,
  Class,
  classOf,
  coverOf,
  EVIDENCE,
  formatName,
  readText,
  skipWhile,
  type Verdict,
} from "@zalgo/formats/internal";
import type { Finding, Hit, ScanOptions } from "./finding.ts";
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

/** The hits that `options` ask for, in order. No two share a character. */
export function hitsIn(text: string, options: ScanOptions = {}): Hit[] {
  checkString(text);
  options.excludeFormats?.forEach(formatName);
  return readText(text, { ...CERTAINTY, wantsStrays: options.strict ?? false })
    .flatMap(hitsOf)
    .filter(({ format }) => !isExcluded(format, options))
    .sort((a, b) => a.spans[0]!.start - b.spans[0]!.start);
}

/** The characters of all of `hits`, in order. */
export function spansOf(hits: readonly Hit[]): Span[] {
  return hits.flatMap(({ spans }) => spans).sort((a, b) => a.start - b.start);
}

/** Finds what is hidden in `text`, and decodes what it can. The findings are in order. */
export function scan(text: string, options?: ScanOptions): Finding[] {
  return findingsOf(text, hitsIn(text, options));
}

/** `hits`, which are in order, with their places in `text`. */
export function findingsOf(text: string, hits: readonly Hit[]): Finding[] {
  const lines = new Lines(text);
  return hits.map(({ kind, format, payload, encrypted, spans }) => {
    const { start } = spans[0]!;
    const { line, column } = lines.placeOf(start);
    const finding = { kind, start, end: spans.at(-1)!.end, line, column };
    return Object.assign(
      finding,
      format !== undefined && { format },
      payload && { payload },
      encrypted && { encrypted },
    ) as Finding;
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

/** `text` without what {@link scan} finds in it. What it returns scans clean. */
export function clean(text: string, options?: ScanOptions): string {
  for (let round = 1; ; round++) {
    const spans = spansOf(hitsIn(text, options));
    if (spans.length === 0) return text;
    // A text can be built so that every round uncovers more. Those lines are then stripped whole.
    text = coverOf(text, [{ spans: round > CAREFUL_ROUNDS ? widened(text, spans) : spans }]);
  }
}
