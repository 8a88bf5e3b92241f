export type { CoverOptions, Format, OptionSpec, OptionValues, Payload, Span } from "./format.ts";
export { detect, recognize, type Reading } from "./recognize.ts";
export { formats, getFormat } from "./registry.ts";
