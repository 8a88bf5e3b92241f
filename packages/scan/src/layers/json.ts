// The layer of JSON. It needs no valid document, so it also reads JSON Lines, JSON with comments,
// and a part of any of them that starts outside a string.
import type { Span } from "@zalgo/formats";
import { unescaped, type EscapeSyntax } from "@zalgo/formats/internal";
import { hiddenCharacters } from "./hidden-characters.ts";
import type { Layer } from "./layer.ts";

/** The escapes in a JSON string. */
export const JSON_ESCAPES: EscapeSyntax = {
  pattern: /\\(?:u([\da-fA-F]{4})|["\\/bfnrt])/g,
  characterOf: ([escape, hex]) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (JSON.parse(`"${escape}"`) as string),
};

/** Returns the text of a string in `json`, which is given with its quotes. */
export function textOfString(json: string, { start, end }: Span): string {
  return unescaped(json.slice(start + 1, end - 1), JSON_ESCAPES).plain;
}

/** Yields the strings from the index `from`, with their quotes. A line break also closes one. */
export function* stringsIn(json: string, from = 0): Generator<Span> {
  const next = /\\[^\n]|["\n]/g;
  for (let start; (start = json.indexOf('"', from)) >= 0;) {
    next.lastIndex = start + 1;
    let match;
    do match = next.exec(json);
    while (match?.[0].length === 2);
    from = match ? next.lastIndex : json.length + 1;
    yield { start, end: from };
  }
}

let hiddenEscape: RegExp | undefined;

/** Returns a pattern for the escape of a hidden character, or of a part of another escape. */
export function hiddenEscapePattern(): RegExp {
  if (hiddenEscape) return hiddenEscape;
  const chars = [...hiddenCharacters(), ...Array.from("\\u0123456789abcdefABCDEF")];
  const units = new Set(chars.map((char) => char.charCodeAt(0)));
  const codes = Array.from(units, (unit) => unit.toString(16).padStart(4, "0"))
    .join("|")
    .replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  return (hiddenEscape = new RegExp(String.raw`\\u(?:${codes})`));
}

/** JSON, in which each string and each key is a text. */
export const json: Layer = {
  suspect: hiddenEscapePattern,
  decode(source) {
    const decoded = unescaped(source, JSON_ESCAPES);
    const texts = Array.from(stringsIn(source), ({ start, end }) => ({
      start: decoded.indexInPlain(start + 1),
      end: decoded.indexInPlain(end - 1),
    }));
    return { ...decoded, texts };
  },
  unitsIn: stringsIn,
};

/** Matches the start of an object or an array, even one that has been stringified several times. */
const OPENING = /^[ \t\r\n]*(?:\\*"){0,16}[[{]/;
const HIDDEN = /* @__PURE__ */ new RegExp("\\p{DI}+", "gu");

/** Returns whether a string is itself JSON. Hidden characters between its tokens do not change that. */
export function isJson(text: string): boolean {
  if (!text.includes('"')) return false;
  const visible = text.replace(HIDDEN, "");
  if (!OPENING.test(visible)) return false;
  try {
    JSON.parse(visible);
    return true;
  } catch {
    return false;
  }
}
