// Parses Markdown in linear time: CommonMark, with GitHub's tables.
import {
  parser,
  Table,
  type InlineContext,
  type LeafBlockParser,
  type MarkdownConfig,
} from "@lezer/markdown";
import { encodeErrorAt } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";

/** The syntax tree of a Markdown text. */
export type MarkdownTree = ReturnType<typeof parser.parse>;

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

/** Matches a byte order mark, and the YAML or TOML at the start of a page. The group is its fence. */
export const FRONT_MATTER =
  /^\ufeff?(?:(---|\+\+\+)[ \t]*(?=\n)[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\n|$))?/;

/** Returns `text` as the parser needs it, with the same offsets: only line feeds, and no front matter. */
function forParser(text: string): string {
  return text
    .replace(/\r(?=\n)/g, " ")
    .replaceAll("\r", "\n")
    .replace(FRONT_MATTER, (start) => "\n".repeat(start.length));
}

/**
 * Parses `text`. Returns its tree, and the text that was parsed, which has the same offsets.
 * @throws EncodeError with the code `too-complex` past a limit.
 */
export function parseMarkdown(text: string): { source: string; tree: MarkdownTree } {
  const source = forParser(text);
  return { source, tree: parser.configure([Table, limitsFor(text)]).parse(source) };
}

const CODE = ["FencedCode", "CodeBlock", "InlineCode"];

/** Returns the code blocks and the inline code in a tree, in order. */
export function codeIn(tree: MarkdownTree): Span[] {
  const code: Span[] = [];
  tree.iterate({
    enter({ name, from: start, to: end }) {
      if (CODE.includes(name)) code.push({ start, end });
    },
  });
  return code;
}
