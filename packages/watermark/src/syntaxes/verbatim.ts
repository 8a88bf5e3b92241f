// Finds the parts of Markdown that another program takes as they are. They can have blank lines, so
// the Markdown parser sees paragraphs in them.
import type { Span } from "@zalgo/formats";
import { NOT_PROSE, NOT_SHOWN } from "./elements.ts";

const TEMPLATE_BLOCKS = "highlight|codeblock|code|comment|katex|math|mermaid";

/** Each pattern matches an opening, and has one group. `closing` gets that, and gives the pattern for the end. */
const BLOCKS: readonly { opening: string; closing: (name: string) => string }[] = [
  {
    opening: `<(${[...NOT_PROSE, ...NOT_SHOWN].join("|")})(?=[\\s>])`,
    closing: (name) => `</${name}[\\s>]`,
  },
  { opening: "(<!--)", closing: () => "-->" },
  // Mathematics that ends in its own line is matched too, so that its end does not open a block.
  { opening: String.raw`(\$\$)(?:(?=.*?\$\$)|(?<=^[ \t>]{0,32}\$\$))`, closing: () => "\\$\\$" },
  { opening: String.raw`\\begin\{(align|equation|gather)`, closing: (name) => `\\\\end\\{${name}` },
  // The template tags of Jekyll and Hexo, and the shortcodes of Hugo.
  {
    opening: String.raw`\{(?:%-?|\{[<%]) *(${TEMPLATE_BLOCKS})\b`,
    closing: (name) => String.raw`\{(?:%-? *end|\{[<%] */ *)${name}\b`,
  },
  // The front matter of Eleventy and Hexo, in JSON.
  { opening: String.raw`(?<![^\ufeff])(---js(?:on)?|;;;)$`, closing: () => "^(?:---|;;;)" },
];

const OPENING = /* @__PURE__ */ new RegExp(BLOCKS.map(({ opening }) => opening).join("|"), "gim");

/** Returns the end of the JSON object that Hugo takes for front matter, or 0 if there is none. */
function endOfJsonFrontMatter(source: string): number {
  if (!/^\ufeff?\{\s*"/.test(source)) return 0;
  let [depth, isInString] = [0, false];
  for (const { 0: token, index } of source.matchAll(/\\.|["{}]/g)) {
    if (token === '"') isInString = !isInString;
    else if (!isInString && token === "{") depth++;
    else if (!isInString && token === "}" && --depth === 0) return index + 1;
  }
  return 0;
}

/** Returns the verbatim parts of `source`, in order. One that is never closed, or opens in code, is none. */
export function verbatimIn(source: string, isInCode: (index: number) => boolean): Span[] {
  const spans = [{ start: 0, end: endOfJsonFrontMatter(source) }];
  const opening = new RegExp(OPENING);
  // Searching again for an end that is missing would take quadratic time.
  const missing = new Set<string>();
  opening.lastIndex = spans[0]!.end;
  for (let match; (match = opening.exec(source));) {
    const group = match.findLastIndex(Boolean);
    const pattern = BLOCKS[group - 1]!.closing(match[group]!.toLowerCase());
    if (missing.has(pattern) || isInCode(match.index)) continue;
    const closing = Object.assign(new RegExp(pattern, "gim"), { lastIndex: opening.lastIndex });
    if (!closing.test(source)) missing.add(pattern);
    else spans.push({ start: match.index, end: (opening.lastIndex = closing.lastIndex) });
  }
  return spans;
}
