import { describe } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byStart } from "@zalgo/formats/internal";
import { KINDS, previewPayload } from "./describe.ts";
import { apply, type Edit } from "./edits.ts";
import type { AnyCheck, Hit, ScanOptions } from "./finding.ts";
import { moved } from "./layers/mapping.ts";
import { allHitsIn } from "./layers/read.ts";
import { checkOptions } from "./scan.ts";

/** A run of hidden characters, with a label to show in its place. */
export interface HiddenSpan extends Span {
  /** The characters' names or, if there are many, their count and content. It is safe to print. */
  readonly label: string;
}

/** The Unicode names of the most common characters. Each row starts at a code point. */
const NAMES: readonly (readonly [first: number, ...names: string[]])[] = [
  [0xa0, "no-break space"],
  [0xad, "soft hyphen"],
  [0x34f, "combining grapheme joiner"],
  [0x61c, "Arabic letter mark"],
  [0x180e, "Mongolian vowel separator"],
  [
    0x200b,
    "zero width space",
    "zero width non-joiner",
    "zero width joiner",
    "left-to-right mark",
    "right-to-left mark",
  ],
  [
    0x202a,
    "left-to-right embedding",
    "right-to-left embedding",
    "pop directional formatting",
    "left-to-right override",
    "right-to-left override",
  ],
  [
    0x2060,
    "word joiner",
    "function application",
    "invisible times",
    "invisible separator",
    "invisible plus",
  ],
  [
    0x2066,
    "left-to-right isolate",
    "right-to-left isolate",
    "first strong isolate",
    "pop directional isolate",
  ],
  [0x3164, "Hangul filler"],
  [0xfeff, "zero width no-break space"],
  [0xffa0, "halfwidth Hangul filler"],
];

function nameOf(char: string): string {
  const code = char.codePointAt(0)!;
  const [first = 0, ...names] = NAMES.findLast(([start]) => start <= code) ?? [];
  const name =
    names[code - first] ??
    (/\p{VS}/u.test(char) ? "variation selector" : code >> 7 === 0xe0000 >> 7 ? "tag" : "");
  return `${describe(code)} ${name}`.trim();
}

/** A run with more characters than this is summarised instead of listed. */
const MOST_NAMED = 4;

/** Returns the summary label for `count` characters of a finding. */
export function summaryOf(
  count: number,
  { kind, format }: Pick<Hit, "kind" | "format">,
  preview?: string,
): string {
  return `${count} hidden characters: ${format ?? KINDS[kind]}${preview === undefined ? "" : ` ${preview}`}`;
}

/** Returns the number of code points in `text`. */
function lengthOf(text: string): number {
  return text.replace(/[\ud800-\udbff](?=[\udc00-\udfff])/g, "").length;
}

function spansOf(text: string, hit: Hit): HiddenSpan[] {
  if (hit.decoded) {
    const { plain, indexInText } = hit.decoded.text;
    return spansOf(plain, hit.decoded.hit).map((span) => moved(span, indexInText));
  }
  if (hit.kind === "lookalike") {
    const { start, end } = hit.spans[0]!;
    return Array.from(text.slice(start, end).matchAll(/[^\0-\u0390]/gu), ({ 0: char, index }) => ({
      start: start + index,
      end: start + index + char.length,
      label: nameOf(char),
    }));
  }
  // The payload is shown only once, at its first piece.
  let preview = hit.payload ? previewPayload(hit.payload) : hit.encrypted && "encrypted";
  return hit.spans.map(({ start, end }) => {
    const own = text.slice(start, end);
    const count = lengthOf(own);
    if (count <= MOST_NAMED && preview === undefined)
      return { start, end, label: Array.from(own, nameOf).join(", ") };
    const label = summaryOf(count, hit, preview);
    preview = undefined;
    return { start, end, label };
  });
}

/** Returns the spans that {@link reveal} labels, in order. Use it to draw the labels yourself. */
export function hiddenSpans(text: string, options: ScanOptions<AnyCheck> = {}): HiddenSpan[] {
  checkOptions(options);
  let reached = 0;
  return allHitsIn(text, { ...options, strict: options.strict ?? true })
    .flatMap((hit) => spansOf(text, hit))
    .sort(byStart)
    .filter(({ start, end }) => start >= reached && (reached = end));
}

/** Returns the edits that put each label in place of its characters. */
export function labelsIn(text: string, options?: ScanOptions<AnyCheck>): Edit[] {
  return hiddenSpans(text, options).map(({ start, end, label }) => ({
    start,
    end,
    replacement: `[${label}]`,
  }));
}

/**
 * Replaces each hidden character with its name in square brackets, and each long run with a
 * summary. `strict` defaults to true. Needed characters, such as the joiner in an emoji, are kept.
 */
export function reveal(text: string, options?: ScanOptions<AnyCheck>): string {
  return apply(text, labelsIn(text, options));
}
