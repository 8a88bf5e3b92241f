// Decodes the escapes of HTML, URLs and programming languages.
import { lastStartingBy, UNSEEN_ENTITIES } from "@zalgo/common/internal";

// A doubled backslash is matched too, so that the text after it is not mistaken for an escape.
const ESCAPE =
  /\\\\|(?:&#[xX]|\\u\{)([\da-fA-F]+)[;}]?|\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|&#(\d+);?|&(\w+);|(?:%|\\x)[c-fC-F][\da-fA-F](?:(?:%|\\x)[89abAB][\da-fA-F]){1,3}/g;

/** Returns the character that an escape represents, unless it is ASCII. */
function characterOf([escape, braced, short, long, decimal, name]: RegExpMatchArray):
  string | undefined {
  const hex = braced ?? short ?? long;
  const code = hex ? parseInt(hex, 16) : name ? UNSEEN_ENTITIES[name] : Number(decimal);
  if (code! > 0x7f && code! <= 0x10ffff) return String.fromCodePoint(code!);
  try {
    return /^(%|\\x)/.test(escape) ? decodeURIComponent(escape.replaceAll("\\x", "%")) : undefined;
  } catch {
    return undefined;
  }
}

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
  /** Returns the character that a match stands for, or `undefined` to leave it as it is. */
  readonly characterOf: (match: RegExpMatchArray) => string | undefined;
}

/** Replaces the escapes in `text`. By default, those are the escapes of non-ASCII characters. */
export function unescaped(
  text: string,
  syntax: EscapeSyntax = { pattern: ESCAPE, characterOf },
): Unescaped {
  let [plain, at] = ["", 0];
  // For each escape: its end in both texts, and how much longer `text` is up to that point.
  const [ends, endsInText, shifts] = [[0], [0], [0]];
  for (const match of text.matchAll(syntax.pattern)) {
    const char = syntax.characterOf(match);
    if (!char) continue;
    plain += text.slice(at, match.index) + char;
    at = match.index + match[0].length;
    ends.push(plain.length);
    endsInText.push(at);
    shifts.push(at - plain.length);
  }
  return {
    plain: plain + text.slice(at),
    indexInText: (index) => index + shifts[lastStartingBy(ends, index, (end) => end)]!,
    indexInPlain: (index) => index - shifts[lastStartingBy(endsInText, index, (end) => end)]!,
  };
}
