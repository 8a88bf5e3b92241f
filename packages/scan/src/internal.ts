// What the CLI and the playground need. It promises nothing to users.
export { Class, classOf } from "./characters.ts";
export * from "./describe.ts";
export { scanWindows, type Window } from "./windows.ts";
