// Other symbols are translated to and from the usual ones.
import { checkWellFormed, invalidArgument } from "@zalgo/common/internal";
import { errorOf, foreign } from "../../engine/problems.ts";

/** The usual symbols: those for 1, 2 and 3, and the separator. */
export const SYMBOLS: readonly string[] = Object.freeze(["\u2596", "\u2598", "\u258c", "\u200d"]);

/** The options of every function here. */
export interface DollcodeOptions {
  /**
   * The symbols for 1, 2 and 3, and the separator. None may begin another. As one string, they are
   * parted by commas, or are four characters.
   */
  readonly symbols?: readonly string[] | string | undefined;
}

/** The four symbols that `options` ask for. */
export function symbolsOf({ symbols = SYMBOLS }: DollcodeOptions = {}): readonly string[] {
  if (symbols === SYMBOLS) return SYMBOLS;
  let list = typeof symbols === "string" ? symbols.split(",") : symbols;
  if (typeof symbols === "string" && list.length !== 4) {
    list = Array.from(new Intl.Segmenter().segment(symbols), ({ segment }) => segment);
  }
  const begins = (a: string, i: number): boolean => list.some((b, j) => i !== j && b.startsWith(a));
  if (list.length !== 4 || list.some(begins)) {
    const remedy =
      "Give four symbols, for 1, 2, 3 and the separator, of which none begins another.";
    throw invalidArgument("These symbols could not be read back", remedy);
  }
  list.forEach(checkWellFormed);
  return list;
}

/** Text in the usual symbols, in `symbols`. */
export function fromUsual(usual: string, symbols: readonly string[]): string {
  return symbols === SYMBOLS
    ? usual
    : usual.replace(/./g, (char) => symbols[SYMBOLS.indexOf(char)]!);
}

/** The run of `symbols` that begins `text` after any white space, in the usual symbols. */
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

/** Refuses anything but white space from `end` on. */
export function checkRest(text: string, end: number): void {
  const offset = text.slice(end).search(/\S/);
  if (offset >= 0) throw errorOf({ problem: foreign(text, end + offset), index: end + offset });
}
