import { EncodeError, type Place, type Problem } from "../errors.ts";

/** Names a character for a message, such as `U+0141`, and shows it only if it is plain ASCII. */
export function describe(codePoint: number): string {
  const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  if (codePoint === 0x09) return `${name} (tab)`;
  if (codePoint === 0x0d) return `${name} (carriage return)`;
  return codePoint > 0x20 && codePoint < 0x7f ? `"${String.fromCharCode(codePoint)}"` : name;
}

/** Whether a UTF-16 unit is the first half of a pair. */
export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** Whether a UTF-16 unit is the second half of a pair. */
export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** How many UTF-16 units a code point has. */
export function widthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** `index`, or the one before if it is in the middle of a pair. */
export function characterStart(text: string, index: number): number {
  return isLowSurrogate(text.charCodeAt(index)) ? index - 1 : index;
}

/** The code point that ends just before `index`, or -1 at the start. */
export function codePointBefore(text: string, index: number): number {
  if (index <= 0) return -1;
  const pair = index > 1 ? text.codePointAt(index - 2)! : 0;
  return pair > 0xffff ? pair : text.charCodeAt(index - 1);
}

/** The line and column of `index`. Columns count code points. */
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

/** A place in a piece of text that begins at `origin`, as a place in the whole text. */
export function placeInWhole(origin: Place, { index, line, column }: Place): Place {
  return {
    index: origin.index + index,
    line: origin.line + line - 1,
    column: line === 1 ? origin.column + column - 1 : column,
  };
}

/** An `EncodeError` about the character at `index` of `text`. */
export function encodeErrorAt(problem: Problem, text: string, index: number): EncodeError {
  const codePoint = text.codePointAt(index);
  const char = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  return new EncodeError(problem, char, placeOf(text, index));
}
