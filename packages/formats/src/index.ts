export type { CoverOptions, Format, OptionSpec, OptionValues, Payload, Span } from "./format.ts";
export { detect, readAs, recognize, type Reading } from "./reader/detect.ts";
export { detectByHead } from "./reader/head.ts";
export { formats, getFormat } from "./registry.ts";
