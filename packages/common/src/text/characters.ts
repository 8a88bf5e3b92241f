import { EncodeError, type Place, type Problem } from "../errors.ts";

/**
 * Formats a character for an error message: quoted if it is visible ASCII, and otherwise as
 * `U+0141`.
 */
export function describe(codePoint: number): string {
  const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  if (codePoint === 0x09) return `${name} (tab)`;
  if (codePoint === 0x0d) return `${name} (carriage return)`;
  return codePoint > 0x20 && codePoint < 0x7f ? `"${String.fromCharCode(codePoint)}"` : name;
}

/** Returns whether a UTF-16 unit is the first half of a surrogate pair. */
export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Returns whether a UTF-16 unit is the second half of a surrogate pair. */
export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** Returns the number of UTF-16 units in a code point. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** Returns whether `index` is in the middle of a surrogate pair. A lone surrogate is a character. */
export function splitsPair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
}

/** Returns `index`, or `index - 1` if it points into the middle of a surrogate pair. */
export function characterStart(text: string, index: number): number {
  return splitsPair(text, index) ? index - 1 : index;
}

/** Returns the code point that ends at `index`, or -1 at the start of the text. */
export function codePointBefore(text: string, index: number): number {
  if (index <= 0) return -1;
  const pair = index > 1 ? text.codePointAt(index - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

/** Returns the line and column of `index`. Columns count code points. */
export function placeOf(text: string, index: number): Place {
  let line = 1;
  let column = 1;
  for (let at = 0; at < index; at++, column++) {
    const codePoint = text.codePointAt(at)!;
    if (codePoint > 0xffff) at++;
    if (codePoint === 0x0a) [line, column] = [line + 1, 0];
  }
  return { index, line, column };
}

/** Converts a position in a substring that starts at `origin` to a position in the whole text. */
export function placeInWhole(origin: Place, { index, line, column }: Place): Place {
  return {
    index: origin.index + index,
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column - 1 : column,
  };
}

/** Creates an `EncodeError` for the character at `index` of `text`. */
export function encodeErrorAt(problem: Problem, text: string, index: number): EncodeError {
  const codePoint = text.codePointAt(index);
  const char = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  return new EncodeError(problem, char, placeOf(text, index));
}
