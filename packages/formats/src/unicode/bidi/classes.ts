// JavaScript has no property for the bidi class, so this file has a table of it.
import { characterClass } from "../scripts.ts";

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

/**
 * The ranges of Unicode 15.0, as `scripts/bidi-classes.mjs` prints them: for each, its distance from
 * the one before in base 36, and a letter for its class. A newer character gets its range's class.
 */
const TABLE =
  "0B9O5BeO7T3O5S1C1S1C2EaC1O6LqO6LqO4B6O1BqC1O1T4O4L1O2B1O2T2E2O1L1O3E1L1O5LnO1LvO1LchO2L7OeL2" +
  "OeL5O9L1O3lL4O2L8O1L5O2L1O1L32O1Lb7O5T1bR1uN6O2A1T2A1C1A1OdA1xNaT1N2A34N1O7A4O5A2EaA5iR1iO4R" +
  "2uA1cNgA1uNxL6nT2L7T1L6tT8L6yO6T1O7L3bO7LcgT1L6yO4LuqOgL2oO1LhrO1LqO5L8rT1LkOuB2L8gO6L48OyL1" +
  "4tO1L1O3LbO3LdO3LdO5LbOeB3L1R1OvC1T5OfC1OrBgE1L3E6S2O3L1EaS2O4LgT2oO2L1O4L1O2LaO1L1O3L5O6L1O" +
  "1L1O1L1O1L4T1LbO2L4O5L5O4L2OgL15O3tS1T1O82L1xOqL1O6qEkL26OciL1O9fL74OlcL6dO6LeO7L74OedL3OpLf" +
  "O1L5O2L5O4L2iO2L3O1L2iO1L5gO1cL19O3L1cOgLsO3L1eOfLcO4L4nO4L2rO2LvO1L534O1sLh3kO1sL8tO3L2rOdL" +
  "3kOyL2uO1L4fO8L8T8L1gOcLkqO6LfqlRcS1R12AdqOiA3jOxAdO2bC1O1C2O1C1O9T1O2S2O5T2O5A3zB2O2T3O5S1C" +
  "1S1C2EaC1O6LqO6LqObL3eT2O3T3OoL75O1L1qO25L3O1sL7lEvLzkR7zO1RexO7RcgA1cN9cR4wA1sR40L2aOkL16iO" +
  "wL1udO8T4OuLfs3O1Lf5pB3owLf7BgL2uO5zL1sO2oLorO1L1lO1L1lO1L1lO1L1lO1LaE1eL267TcxLmoRvlAhrOeoE" +
  "bO5LvO1L1mO6L1pO1lL3eO1w0EswLgutdB1ekfL";

const LETTERS = "LRAENSTCBO";
const CLASSES: readonly BidiClass[] = ["L", "R", "AL", "EN", "AN", "ES", "ET", "CS", "BN", "ON"];
const EMBEDDINGS: readonly BidiClass[] = ["LRE", "RLE", "PDF", "LRO", "RLO"];
const ISOLATES: readonly BidiClass[] = ["LRI", "RLI", "FSI", "PDI"];

const isMark = characterClass("\\p{Mn}\\p{Me}");
/** Unicode gives these few marks the class of a letter. */
const isLetterLike = characterClass("\\u0cbf\\u0cc6\\u{11a07}\\u{11a08}\\u{11c3f}");

let ranges: { start: number; type: BidiClass }[] | undefined;
const known = new Map<number, BidiClass>();

function lookUp(codePoint: number): BidiClass {
  const control = EMBEDDINGS[codePoint - 0x202a] ?? ISOLATES[codePoint - 0x2066];
  if (control) return control;
  if (isMark(codePoint) && !isLetterLike(codePoint)) return "NSM";
  let start = 0;
  ranges ??= Array.from(TABLE.matchAll(/([^A-Z]+)(.)/g), ([, distance, letter]) => ({
    start: (start += parseInt(distance!, 36)),
    type: CLASSES[LETTERS.indexOf(letter!)]!,
  }));
  return ranges.findLast((range) => range.start <= codePoint)!.type;
}

/** The class of one character. */
export function bidiClassOf(codePoint: number): BidiClass {
  let found = known.get(codePoint);
  if (!found) known.set(codePoint, (found = lookUp(codePoint)));
  return found;
}
