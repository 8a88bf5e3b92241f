// The data files and pages whose own program decodes escapes in some parts of their source.
import { EncodeError } from "@zalgo/common";
import { lastStartingBy, UNSEEN_ENTITIES } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { characterOfEscape, ESCAPES, unescaped } from "@zalgo/formats/internal";
import { CST, Lexer } from "yaml";
import type { Layer } from "../../layers/layer.ts";
import { codeIn, FRONT_MATTER, parseMarkdown } from "./markdown-tree.ts";
import type { TextType } from "./type.ts";

/** Returns the sorted ranges of a source in which one kind of escape counts. */
type Ranges = (source: string) => readonly Span[];

const everywhere: Ranges = ({ length }) => [{ start: 0, end: length }];

/** These also match some visible characters. A reference can have any number of leading zeros. */
const SUSPECTS = {
  backslashes: String.raw`\\(?:u(?:00[aA][dD]|(?!00)[\da-fA-F]{4})|U000|x[aA][dD])`,
  references: `&(?:#[xX](?:0*[aA][dD]|[\\da-fA-F]{3})|#(?:173|\\d{3}(?<!#[0-6]..)|\\d{4})|(?:${Object.keys(UNSEEN_ENTITIES).join("|")});)`,
};

const PATTERNS = {
  // A backslash before a line break continues the text in the next line.
  backslashes: String.raw`${ESCAPES.backslashes}|\\x[\da-fA-F]{2}|\\\r?\n[ \t]*`,
  references: ESCAPES.references,
};

const VISIBLE = /^[^\p{DI}\p{M}\p{C}]$/u;

type Kind = keyof typeof PATTERNS;

/** Creates a layer from the ranges in which each kind of escape counts. They are found only if needed. */
function layerOf(ranges: Partial<Record<Kind, Ranges>>): Layer {
  const anyOf = (patterns: Record<Kind, string>): string =>
    Object.keys(ranges)
      .map((kind) => patterns[kind as Kind])
      .join("|");
  let suspect: RegExp | undefined;
  return {
    suspect: () => (suspect ??= new RegExp(anyOf(SUSPECTS))),
    decode(source) {
      const found: Partial<Record<Kind, readonly Span[]>> = {};
      function characterOf(match: RegExpMatchArray): string | undefined {
        const text = match[0].includes("\n") ? "" : characterOfEscape(match);
        // A visible character hides nothing wherever it is, so it is not worth parsing the source for.
        if (text === undefined || VISIBLE.test(text)) return text;
        const kind = match[0].startsWith("&") ? "references" : "backslashes";
        const own = (found[kind] ??= ranges[kind]!(source.replace(/\r(?!\n)/g, "\n")));
        const range = own[lastStartingBy(own, match.index!, ({ start }) => start)];
        return range && match.index! < range.end ? text : undefined;
      }
      return unescaped(source, { pattern: new RegExp(anyOf(PATTERNS), "g"), characterOf });
    },
  };
}

const doubleQuotedInYaml: Ranges = (source) => {
  const ranges: Span[] = [];
  let [at, isScalar] = [0, false];
  for (const token of new Lexer().lex(source)) {
    // The lexer announces some tokens with markers that are not in the source.
    const isMarker = !isScalar && [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR].includes(token);
    if (token.startsWith('"') && !isScalar) ranges.push({ start: at, end: at + token.length });
    isScalar = isMarker && token === CST.SCALAR;
    if (!isMarker) at += token.length;
  }
  // A source that has such markers itself is not YAML, so nothing is known about it.
  return at === source.length ? ranges : everywhere(source);
};

/** Matches a comment, a literal string, or the opening of a basic string. */
const TOML_TOKEN = /#.*|'''[^]*?(?:'{3,5}|$)|'[^'\n]*'?|("""|")/g;

const basicStringsInToml: Ranges = (source) => {
  const ranges: Span[] = [];
  const token = new RegExp(TOML_TOKEN);
  for (let match; (match = token.exec(source));) {
    if (!match[1]) continue;
    const closing = match[1] === '"' ? /\\[^]|(["\n])/g : /\\[^]|("{3,5})/g;
    closing.lastIndex = token.lastIndex;
    let next;
    do next = closing.exec(source);
    while (next && !next[1]);
    token.lastIndex = next ? closing.lastIndex : source.length;
    ranges.push({ start: match.index, end: token.lastIndex });
  }
  return ranges;
};

const inFrontMatter: Ranges = (source) => {
  const [matter, fence] = FRONT_MATTER.exec(source.replace(/\r(?=\n)/g, " "))!;
  return (fence === "+++" ? basicStringsInToml : doubleQuotedInYaml)(matter);
};

const outsideCode: Ranges = (source) => {
  const ranges = [{ start: 0, end: source.length }];
  try {
    for (const { start, end } of codeIn(parseMarkdown(source).tree)) {
      ranges.at(-1)!.end = start;
      ranges.push({ start: end, end: source.length });
    }
  } catch (error) {
    // A text that is too complex to parse is read as if it had no code.
    if (!(error instanceof EncodeError)) throw error;
  }
  return ranges;
};

function typeOf(name: RegExp, ranges: Partial<Record<Kind, Ranges>>, opening?: RegExp): TextType {
  return {
    name: "text",
    recognizes: (clues) => name.test(clues.name) || (opening?.test(clues.start(128)) ?? false),
    layer: layerOf(ranges),
  };
}

/** YAML, TOML, Java's properties, HTML and XML, and Markdown. */
export const ESCAPING_TYPES: readonly TextType[] = [
  typeOf(/\.ya?ml$/i, { backslashes: doubleQuotedInYaml }),
  typeOf(/\.toml$/i, { backslashes: basicStringsInToml }),
  typeOf(/\.properties$/i, { backslashes: everywhere }),
  typeOf(
    /\.(?:xml|[xs]?html?|svg)$/i,
    { references: everywhere, backslashes: inFrontMatter },
    /^\s*<(?:\?xml|!doctype|html)\b/i,
  ),
  typeOf(
    /\.(?:md[cx]?|markdown|mdown|mkd)$/i,
    { references: outsideCode, backslashes: inFrontMatter },
    /^(?:---|\+\+\+)[\r\n]/,
  ),
];
