// For a tool that has no plugin here. Give it a file's text before any other compiler sees it.
export { EmbedError } from "./error.ts";
export { expand as transform, type Expansion, type TransformOptions } from "./expand.ts";
