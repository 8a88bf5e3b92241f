// JavaScript has no property for the bidi class, so this makes do with blocks and categories.

/** The bidi classes of Unicode's UAX #9. ON stands for all of the neutral ones. */
export type BidiClass =
  | "L"
  | "R"
  | "AL"
  | "EN"
  | "AN"
  | "ES"
  | "ET"
  | "CS"
  | "NSM"
  | "BN"
  | "ON"
  | "LRE"
  | "RLE"
  | "PDF"
  | "LRO"
  | "RLO"
  | "LRI"
  | "RLI"
  | "FSI"
  | "PDI";

const PATTERNS: readonly (readonly [BidiClass, string])[] = [
  ["LRE", "\\u202a"],
  ["RLE", "\\u202b"],
  ["PDF", "\\u202c"],
  ["LRO", "\\u202d"],
  ["RLO", "\\u202e"],
  ["LRI", "\\u2066"],
  ["RLI", "\\u2067"],
  ["FSI", "\\u2068"],
  ["PDI", "\\u2069"],
  ["L", "\\u200e"],
  ["R", "\\u200f"],
  ["AL", "\\u061c"],
  ["NSM", "\\p{Mn}\\p{Me}"],
  ["BN", "\\p{DI}"],
  ["EN", "0-9\\u06f0-\\u06f9\\xb2\\xb3\\xb9\\uff10-\\uff19"],
  ["AN", "\\u0660-\\u0669\\u066b\\u066c"],
  ["ES", "+\\-\\u2212"],
  ["ET", "#%\\xb0\\xb1\\u066a\\u2030\\p{Sc}"],
  ["CS", ",./:\\xa0\\u060c\\u202f"],
  ["AL", "\\u0600-\\u07bf\\u0860-\\u08ff\\ufb50-\\ufdff\\ufe70-\\ufefc"],
  ["R", "\\u0590-\\u085f\\ufb1d-\\ufb4f\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}"],
  ["L", "\\p{L}\\p{Mc}\\p{Nd}\\p{Nl}"],
];

let patterns: (readonly [BidiClass, RegExp])[] | undefined;
const known = new Map<string, BidiClass>();

/** The class of one character. */
export function bidiClassOf(char: string): BidiClass {
  let found = known.get(char);
  if (found) return found;
  patterns ??= PATTERNS.map(([name, members]) => [name, new RegExp(`[${members}]`, "u")]);
  found = patterns.find(([, pattern]) => pattern.test(char))?.[0] ?? "ON";
  known.set(char, found);
  return found;
}
