// Finds the prose in Markdown: CommonMark, with GitHub's tables.
import {
  parser,
  Table,
  type InlineContext,
  type LeafBlockParser,
  type MarkdownConfig,
} from "@lezer/markdown";
import { encodeErrorAt, lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byStart } from "@zalgo/formats/internal";
import type { Place } from "./places.ts";

type Node = ReturnType<typeof parser.parse>["topNode"];

/** The parser's time grows with the square of these two, so the limits keep it linear. */
const MOST_DELIMITERS = 1000;
const DEEPEST = 100;

const DELIMITERS = /* @__PURE__ */ new Set(Array.from("[]<*_`", (char) => char.charCodeAt(0)));

/** The label or the title of a link's definition is followed over this many lines. */
const LONGEST_DEFINITION = 100;

/**
 * A paragraph that starts with an unclosed bracket is read again at each line, in case it defines a
 * link. This parser is put just before the one that does so, and ends that search.
 */
function definitionLimit(): LeafBlockParser {
  let lines = 0;
  return {
    nextLine(_context, _line, { parsers }) {
      if (++lines === LONGEST_DEFINITION) parsers.splice(parsers.indexOf(this) + 1, 1);
      return false;
    },
    finish: () => false,
  };
}

/** Returns an extension that adds no syntax, and throws when `text` passes a limit. */
function limitsFor(text: string): MarkdownConfig {
  function refuse(reason: string, index: number): never {
    const remedy = "Split it up, or mark it as plain text.";
    throw encodeErrorAt({ code: "too-complex", reason, remedy }, text, index);
  }
  let paragraph: InlineContext | undefined;
  let delimiters = 0;
  function countDelimiter(context: InlineContext, char: number, index: number): number {
    // The parser would search for a hard line break from each space of a long gap.
    if (char === 0x20) return context.skipSpace(index);
    if (context !== paragraph) [paragraph, delimiters] = [context, 0];
    if (DELIMITERS.has(char) && ++delimiters > MOST_DELIMITERS)
      refuse(`A paragraph has more than ${MOST_DELIMITERS} characters of markup`, index);
    return -1;
  }
  return {
    parseInline: [{ name: "Delimiters", before: "Escape", parse: countDelimiter }],
    parseBlock: [
      {
        name: "Limits",
        before: "LinkReference",
        leaf: (_context, { content }) => (content.startsWith("[") ? definitionLimit() : null),
        parse: ({ depth, lineStart }) =>
          depth > DEEPEST && refuse(`Blocks are nested more than ${DEEPEST} deep`, lineStart),
      },
    ],
  };
}

const FRONT_MATTER = /^\ufeff?(?:(---|\+\+\+)[ \t]*(?=\n)[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\n|$))?/;

/** Returns `text` as the parser needs it, with the same offsets: only line feeds, and no front matter. */
function forParser(text: string): string {
  return text
    .replace(/\r(?=\n)/g, " ")
    .replaceAll("\r", "\n")
    .replace(FRONT_MATTER, (start) => "\n".repeat(start.length));
}

const BLOCKS = ["Paragraph", "TableCell"];
/** The inline nodes whose text is prose. */
const STYLES = ["Emphasis", "StrongEmphasis"];

/** Matches the mathematics and the template tags that many renderers add to Markdown. */
const EXTENSIONS = /\$\$[^]*?\$\$|\$(?!\s)[^$]*[^\s$]\$|\{[^{}]*\}/g;
/** Matches the start tag of an element that can have content. */
const START_TAG = /^<(?!(?:br|img|input|source|wbr)\b)[a-z][a-z\d-]*[\s>]/i;

/** Returns the parts of `block` that none of `spans` covers. */
function outside(spans: readonly Span[], block: Node): Span[] {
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

/** Returns those of `places` that follow a character of prose, if `text` is Markdown. */
export function inProse(text: string, places: readonly Place[]): Place[] {
  const source = forParser(text);
  const prose: Span[] = [];
  const tree = parser.configure([Table, limitsFor(text)]).parse(source);
  tree.iterate({
    enter({ name, node }) {
      if (isDisputed(source, node)) return false;
      if (!BLOCKS.includes(name)) return true;
      for (const span of proseIn(source, node)) prose.push(span);
      return false;
    },
  });
  const spanBefore = (index: number): Span | undefined =>
    prose[lastStartingBy(prose, index - 1, ({ start }) => start)];
  return places.filter(({ index }) => index <= (spanBefore(index)?.end ?? 0));
}
