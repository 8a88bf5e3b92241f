// The macro as a function, for tools that have no plugin here. Call it before any other compiler
// sees the file.
export { EmbedError } from "./error.ts";
export { expand as transform, type Expansion } from "./expand.ts";
export type { PluginOptions, TransformOptions } from "./options.ts";
