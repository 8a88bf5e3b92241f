// Custom symbols are supported by translating them to and from the standard ones.
import {
  checkNotNull,
  checkString,
  checkWellFormed,
  invalidArgument,
  wrongType,
} from "@zalgo/common/internal";
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { errorOf, foreign } from "../../engine/problems.ts";

/** The standard symbols: the digits 1, 2 and 3, and the separator. */
export const SYMBOLS: readonly string[] = Object.freeze(["\u2596", "\u2598", "\u258c", "\u200d"]);

/** The options of the `dollcode` functions. */
export interface DollcodeOptions {
  /**
   * The symbols for 1, 2, 3 and the separator. No symbol may be a prefix of another. A single
   * string must be comma-separated, or exactly four characters.
   */
  readonly symbols?: readonly string[] | string | undefined;
}

/** Validates and returns the four symbols in `options`. */
export function symbolsOf(options: DollcodeOptions = {}): readonly string[] {
  checkNotNull(options);
  const { symbols = SYMBOLS } = options;
  if (symbols === SYMBOLS) return SYMBOLS;
  let list = typeof symbols === "string" ? symbols.split(",") : symbols;
  if (typeof symbols === "string" && list.length !== 4) {
    list = [...splitGraphemes(symbols)];
  }
  const isList: boolean = Array.isArray(list);
  if (!isList) throw wrongType(list, "a string or a list as symbols");
  list.forEach(checkString);
  const begins = (a: string, i: number): boolean => list.some((b, j) => i !== j && b.startsWith(a));
  if (list.length !== 4 || list.some(begins)) {
    const remedy =
      "Give four symbols, for 1, 2, 3 and the separator, where no symbol is a prefix of another.";
    throw invalidArgument("These symbols are ambiguous, or there are not four of them", remedy);
  }
  list.forEach(checkWellFormed);
  return list;
}

/** Translates text from the standard symbols to `symbols`. */
export function fromUsual(usual: string, symbols: readonly string[]): string {
  return symbols === SYMBOLS
    ? usual
    : usual.replace(/./g, (char) => symbols[SYMBOLS.indexOf(char)]!);
}

/**
 * Translates the leading run of `symbols` in `text`, after any white space, to the standard
 * symbols.
 */
export function toUsual(
  text: string,
  symbols: readonly string[],
): { usual: string; start: number } {
  const symbolAt = (index: number): number =>
    symbols.findIndex((symbol) => text.startsWith(symbol, index));
  let start = 0;
  while (/\s/.test(text.charAt(start)) && symbolAt(start) < 0) start++;
  let usual = "";
  for (let at = start, symbol; (symbol = symbolAt(at)) >= 0; at += symbols[symbol]!.length)
    usual += SYMBOLS[symbol]!;
  return { usual, start };
}

/** Throws if `text` has anything but white space after index `end`. */
export function checkRest(text: string, end: number): void {
  const offset = text.slice(end).search(/\S/);
  if (offset >= 0) throw errorOf({ problem: foreign(text, end + offset), index: end + offset });
}
