// What the other @zalgo packages share. It promises nothing to users.
export { coverOf, tryFind } from "./engine/cover.ts";
export { addSpan } from "./engine/reader.ts";
export * from "./engine/writing.ts";
export { detectByHead } from "./recognize.ts";
export { clusterEnds } from "./zwc/placement.ts";
