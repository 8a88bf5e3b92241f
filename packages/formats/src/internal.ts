// What the other @zalgo packages share. It promises nothing to users.
export { characterClass } from "./unicode/scripts.ts";
export { Parse } from "./engine/parse.ts";
export { SnowParser } from "./formats/snow/parser.ts";
export { formatName } from "./names.ts";
export * from "./unicode/characters.ts";
export { EVIDENCE } from "./reader/evidence.ts";
export { LongGroup, startOfLastGroup } from "./reader/head.ts";
export { readText } from "./reader/index.ts";
export { costOf } from "./language/cost.ts";
export { CERTAINTY, type Verdict } from "./reader/verdict.ts";
