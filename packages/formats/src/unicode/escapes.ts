// Decodes the escapes of HTML, URLs and programming languages.
import { lastStartingBy, UNSEEN_ENTITIES } from "@zalgo/common/internal";

/** The patterns of the usual escapes. {@link codePointOfEscape} decodes a match of any of them. */
export const ESCAPES = {
  /** HTML needs no semicolon after a number. */
  references: String.raw`&#[xX][\da-fA-F]+;?|&#\d+;?|&\w+;`,
  /** A doubled backslash is matched too, so that the text after it is not mistaken for an escape. */
  backslashes: String.raw`\\\\|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}`,
};

const BRACED = String.raw`\\u\{[\da-fA-F]+\}?`;
const UTF8_BYTES = String.raw`(?:%|\\x)[c-fC-F][\da-fA-F](?:(?:%|\\x)[89abAB][\da-fA-F]){1,3}`;

/** Returns the code point that a reference or a backslash escape stands for, if it is valid. */
export function codePointOfEscape(escape: string): number | undefined {
  const [, decimal, hex, name] =
    /^(?:&#(\d+)|(?:&#|[\\_])[xXuU]\{?([\da-fA-F]+)|&(\w+))/.exec(escape) ?? [];
  const code = name ? UNSEEN_ENTITIES[name] : hex ? parseInt(hex, 16) : Number(decimal);
  return code! <= 0x10ffff ? code : undefined;
}

/** Returns the character that an escape represents, unless it is ASCII. */
export function characterOfEscape([escape]: RegExpMatchArray): string | undefined {
  try {
    if (/^(?:%|\\x...)/.test(escape)) return decodeURIComponent(escape.replaceAll("\\x", "%"));
  } catch {
    return undefined;
  }
  const code = codePointOfEscape(escape) ?? 0;
  return code > 0x7f ? String.fromCodePoint(code) : undefined;
}

const ANY_ESCAPE: EscapeSyntax = {
  pattern: /* @__PURE__ */ new RegExp(
    `${ESCAPES.backslashes}|${ESCAPES.references}|${BRACED}|${UTF8_BYTES}`,
    "g",
  ),
  characterOf: characterOfEscape,
};

/** A text in which escapes have been replaced with their characters. */
export interface Unescaped {
  readonly plain: string;
  /** Converts an index in `plain` to the index in the original text. */
  readonly indexInText: (index: number) => number;
  /** The reverse, for an index that is not inside an escape. */
  readonly indexInPlain: (index: number) => number;
}

/** A way to write characters as escapes. */
export interface EscapeSyntax {
  /** A global pattern for an escape. */
  readonly pattern: RegExp;
  /** Returns the text that a match stands for, which may be empty, or `undefined` to leave it as it is. */
  readonly characterOf: (match: RegExpMatchArray) => string | undefined;
}

/** A range of a source, and the text that it stands for. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function* escapesIn(
  source: string,
  { pattern, characterOf }: EscapeSyntax,
): Generator<Replacement> {
  for (const match of source.matchAll(pattern)) {
    const text = characterOf(match);
    if (text !== undefined) yield { start: match.index, end: match.index + match[0].length, text };
  }
}

/** Replaces the escapes in `text`. By default, those are the escapes of non-ASCII characters. */
export function unescaped(text: string, syntax: EscapeSyntax = ANY_ESCAPE): Unescaped {
  return replaced(text, escapesIn(text, syntax));
}

/** Applies `replacements`, which are in order, and keeps a map between the two texts. */
export function replaced(source: string, replacements: Iterable<Replacement>): Unescaped {
  let [plain, length, at] = ["", 0, 0];
  // Adding millions of pieces one by one would keep each of them in memory.
  const pieces: string[] = [];
  // The end of each replacement in both texts. One that leaves nothing joins the one before.
  const [ends, endsInText] = [[0], [0]];
  for (const { start, end, text } of replacements) {
    if (pieces.push(source.slice(at, start), text) > 4096) plain += pieces.splice(0).join("");
    length += start - at + text.length;
    if (length > ends.at(-1)!) ends.push(length);
    endsInText[ends.length - 1] = at = end;
  }
  const converting = (from: number[], to: number[]) => (index: number) => {
    const last = Math.max(
      0,
      lastStartingBy(from, index, (end) => end),
    );
    return to[last]! + index - from[last]!;
  };
  return {
    plain: plain + pieces.join("") + source.slice(at),
    indexInText: converting(ends, endsInText),
    indexInPlain: converting(endsInText, ends),
  };
}
