// Finds the strings in a JSON text, so that they can be cleaned without rewriting anything else.
import { unescaped } from "@zalgo/formats/internal";
import { JSON_ESCAPES } from "../layers/json.ts";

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
      const { plain, indexInText } = unescaped(
        json.slice(start + 1, next.lastIndex - 1),
        JSON_ESCAPES,
      );
      yield {
        text: plain,
        indexInJson: (index) => start + 1 + indexInText(index),
        keyOf: colon.test(json) ? objects.at(-1) : undefined,
      };
    }
  }
}
