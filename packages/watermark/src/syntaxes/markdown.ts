// Finds the prose in Markdown.
import { lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byStart } from "@zalgo/formats/internal";
import { codeIn, parseMarkdown, type MarkdownTree } from "@zalgo/scan/internal";
import { proseAt, type Prose } from "../prose.ts";
import { verbatimIn } from "./verbatim.ts";

type Node = MarkdownTree["topNode"];

const BLOCKS = ["Paragraph", "TableCell"];
/** The inline nodes whose text is prose. */
const STYLES = ["Emphasis", "StrongEmphasis"];

/** Matches the mathematics and the template tags that many renderers add to Markdown. */
const EXTENSIONS = /\$\$[^]*?\$\$|\$(?!\s)[^$]*[^\s$]\$|\{[^{}]*\}/g;
/** Matches the start tag of an element that can have content. */
const START_TAG = /^<(?!(?:br|img|input|source|wbr)\b)[a-z][a-z\d-]*[\s>]/i;

/** Returns the parts of `block` that none of `spans` covers. */
function outside(spans: readonly Span[], block: Pick<Node, "from" | "to">): Span[] {
  const rest: Span[] = [];
  let at = block.from;
  for (const { start, end } of spans.toSorted(byStart)) {
    if (start > at) rest.push({ start: at, end: start });
    at = Math.max(at, end);
  }
  return [...rest, { start: at, end: block.to }];
}

/** Returns the links, code, HTML tags and other inline nodes of a block that are not prose. */
function markupIn(block: Node): Span[] {
  const markup: Span[] = [];
  block.cursor().iterate(({ name, from: start, to: end }) => {
    if (BLOCKS.includes(name) || STYLES.includes(name)) return true;
    markup.push({ start, end });
    return false;
  });
  return markup;
}

/** Returns the inline HTML elements with their content. One without an end tag fills its block. */
function elementsIn(source: string, markup: readonly Span[], block: Node): Span[] {
  const [starts, elements]: [number[], Span[]] = [[], []];
  for (const { start, end } of markup) {
    const tag = source.slice(start, end);
    if (tag.startsWith("</")) elements.push({ start: starts.pop() ?? start, end });
    else if (START_TAG.test(tag) && !tag.endsWith("/>")) starts.push(start);
  }
  return elements.concat(starts.map((start) => ({ start, end: block.to })));
}

/** Returns the stretches of prose in a block. */
function proseIn(source: string, block: Node): Span[] {
  const markup = markupIn(block);
  // The parser takes every pair of brackets for a link, and so can miss a real link around one. It
  // can also pair backticks otherwise than GitHub. What is left over shows both.
  const hasMissedMarkup = outside(markup, block).some(
    ({ start, end }) =>
      /\][([]/.test(source.slice(Math.max(0, start - 1), end + 1)) ||
      source.slice(start, end).includes("`"),
  );
  if (hasMissedMarkup) return [];
  const extensions = Array.from(
    source.slice(block.from, block.to).matchAll(EXTENSIONS),
    (match) => {
      const start = block.from + match.index;
      return { start, end: start + match[0].length };
    },
  );
  return outside(markup.concat(extensions, elementsIn(source, markup, block)), block);
}

/**
 * Returns whether GitHub may read a node otherwise than the parser. An indented row can be code, and
 * so can the text under an empty list item. The line after a link's definition can continue that.
 */
function isDisputed(source: string, node: Node): boolean {
  const lineStart = ({ from }: Node): number => source.lastIndexOf("\n", from) + 1;
  const indent = (each: Node): number => each.from - lineStart(each);
  if (node.name === "TableRow") return indent(node) > indent(node.parent!);
  const before = node.name === "Paragraph" ? node.prevSibling : null;
  if (before?.name === "ListMark") return source.slice(before.to, node.from).split("\n").length > 2;
  return before?.name === "LinkReference" && before.to + 1 >= lineStart(node);
}

/**
 * Returns the prose of a Markdown text.
 * @throws EncodeError with the code `too-complex` past a limit.
 */
export function proseInMarkdown(text: string): Prose {
  const { source, tree } = parseMarkdown(text);
  const prose: Span[] = [];
  tree.iterate({
    enter({ name, node }) {
      if (isDisputed(source, node)) return false;
      if (!BLOCKS.includes(name)) return true;
      for (const span of proseIn(source, node)) prose.push(span);
      return false;
    },
  });
  const code = codeIn(tree);
  const isInCode = (index: number): boolean =>
    index < (code[lastStartingBy(code, index, ({ start }) => start)]?.end ?? 0);
  const whole = { from: 0, to: text.length };
  return proseAt(text, outside(outside(prose, whole).concat(verbatimIn(text, isInCode)), whole));
}
