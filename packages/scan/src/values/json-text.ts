// Finds the strings in a JSON text, so that they can be cleaned without rewriting anything else.
import { indexBefore, type Edit } from "../edits.ts";

/** A string or a key in a JSON text. */
export interface Literal {
  /** The string, with its escapes decoded. */
  readonly text: string;
  /** Converts an index in the string to one in the JSON text. */
  readonly indexInJson: (index: number) => number;
  /** For a key, the index at which its object starts. */
  readonly keyOf: number | undefined;
}

/** Returns whether `text` is a JSON object or array. */
export function isJson(text: string): boolean {
  if (!/^[ \t\r\n]*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Returns the index after the string that opens at `start`. */
function endOfLiteral(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Describes each escape as an edit that leaves one unit, which is all that positions depend on. */
function escapesIn(literal: string): Edit[] {
  return Array.from(literal.matchAll(/\\(?:u....|.)/g), ({ index, 0: { length } }) => ({
    start: index,
    end: index + length,
    replacement: "?",
  }));
}

/** Yields the strings and keys of `json`, which must be valid. */
export function* literalsIn(json: string): Generator<Literal> {
  const [next, colon] = [/["{}]/g, /[ \t\r\n]*:/y];
  const objects: number[] = [];
  for (let match; (match = next.exec(json));) {
    const start = match.index;
    if (match[0] === "{") objects.push(start);
    else if (match[0] === "}") objects.pop();
    else {
      next.lastIndex = colon.lastIndex = endOfLiteral(json, start);
      const literal = json.slice(start, next.lastIndex);
      let inLiteral: ((index: number) => number) | undefined;
      yield {
        text: JSON.parse(literal) as string,
        indexInJson: (index) => start + (inLiteral ??= indexBefore(escapesIn(literal)))(index + 1),
        keyOf: colon.test(json) ? objects.at(-1) : undefined,
      };
    }
  }
}
