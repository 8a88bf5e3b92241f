// Finds the payloads in a JSON text that are written as escapes, as Python writes everything outside
// ASCII. Other escaped characters are not reported, because data sets have tables of them.
import { lastStartingBy } from "@zalgo/common/internal";
import { byFirstSpan, byStart, unescaped, type EscapeSyntax } from "@zalgo/formats/internal";
import { throughEscapes } from "./mapping.ts";
import type { Hit } from "../finding.ts";
import { BUDGET, hitsIn, type Settings } from "../scan.ts";
import { isMessage, isTable } from "./messages.ts";
import { hiddenCharacters } from "./hidden-characters.ts";

/** The escapes of a JSON string. */
export const JSON_ESCAPES: EscapeSyntax = {
  pattern: /\\(?:u([\da-fA-F]{4})|["\\/bfnrt])/g,
  characterOf: ([escape, hex]) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (JSON.parse(`"${escape}"`) as string),
};

let hiddenEscape: RegExp | undefined;

/** Returns a pattern for the escape of a character that a payload can have. */
export function hiddenEscapePattern(): RegExp {
  if (hiddenEscape) return hiddenEscape;
  const units = new Set(hiddenCharacters().map((char) => char.charCodeAt(0)));
  const codes = Array.from(units, (unit) => unit.toString(16).padStart(4, "0"))
    .join("|")
    .replace(/[a-f]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  // After an even number of backslashes, the text only mentions an escape.
  return (hiddenEscape = new RegExp(String.raw`\\u(?<![^\\](?:\\\\)+u)(?:${codes})`));
}

/** Returns whether `hit` has pieces in more than one string. */
function spansStrings(json: string, { spans }: Hit): boolean {
  return json.slice(spans[0]!.start, spans.at(-1)!.end).replace(/\\./g, "").includes('"');
}

/** Adds the escaped payloads to `hits`, which are those of `json` as it is written. */
export function withEscapedPayloads(json: string, hits: Hit[], options: Settings): Hit[] {
  if (!hiddenEscapePattern().test(json)) return hits;
  const { plain, indexInText } = unescaped(json, JSON_ESCAPES);
  const payloads = hitsIn(plain, {
    excludeFormats: options.excludeFormats,
    namedOnly: options.namedOnly,
    [BUDGET]: options[BUDGET],
  })
    .filter(({ kind }) => kind === "payload")
    .map((hit) => throughEscapes(hit, indexInText))
    .filter((hit) => hit.escaped && (spansStrings(json, hit) ? isMessage(hit) : !isTable(hit)));
  // Some programs escape only a part of the digits, and the others are then no finding of their own.
  const taken = payloads.flatMap(({ spans }) => spans).sort(byStart);
  const isFree = ({ spans: [first] }: Hit): boolean =>
    (taken[lastStartingBy(taken, first!.start, ({ start }) => start)]?.end ?? 0) <= first!.start;
  return hits.filter(isFree).concat(payloads).sort(byFirstSpan);
}
