// What the CLI and the playground need. It promises nothing to users.
export * from "./describe.ts";
export { findingsOf, hitsIn, spansOf } from "./scan.ts";
export { scanWindows } from "./windows.ts";
