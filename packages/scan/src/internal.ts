// What the CLI and the playground need. It promises nothing to users.
export * from "./describe.ts";
export { findingsOf, hitsIn } from "./scan.ts";
export { spansOf } from "./search.ts";
export { scanWindows } from "./windows.ts";
