// Helpers that the other @zalgo packages share. This is not public API.
export { characterClass, emojiPattern } from "./unicode/scripts.ts";
export { addSpan } from "./engine/parse-result.ts";
export { isOwnMark, PILE } from "./unicode/stacks.ts";
export { Parse } from "./engine/parse.ts";
export { SnowParser } from "./formats/snow/parser.ts";
export { searchFiles as searchZwc } from "./formats/zwc/search.ts";
export { USUAL_DELIMITER as ZWC_DELIMITER } from "./formats/zwc/settings.ts";
export { closerOf, followScopes } from "./unicode/direction.ts";
export { formatName } from "./names.ts";
export * from "./unicode/characters.ts";
export { alternativesIn, isCertain, type Candidate } from "./reader/candidate.ts";
export { LongSegment, startOfLastSegment } from "./reader/long/long.ts";
export { eachVerdict, readText } from "./reader/index.ts";
export { remainsOf } from "./reader/detect/diagnosis.ts";
export { costOf } from "./language/cost.ts";
export { BEST_GUESS, CERTAINTY, type Verdict } from "./reader/verdict.ts";
export { familyOf } from "./unicode/families.ts";
export { followsMarker } from "./unicode/markers.ts";
export * from "./unicode/escapes.ts";
export { isWholeMessage } from "./reader/propose/single-runs.ts";
export {
  CONTEXT_UNITS,
  endOfLastControl,
  LOOKBEHIND,
  reachesIn,
  type Reach,
} from "./reader/long/reach.ts";
export { NEAR_UNITS } from "./reader/choose/leftovers.ts";
export { ALLOWANCE, Budget } from "./reader/score/budget.ts";
