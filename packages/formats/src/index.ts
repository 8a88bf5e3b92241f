export type { CoverOptions, Format, OptionSpec, OptionValues, Payload, Span } from "./format.ts";
export { detect, readAs, recognize, type Reading } from "./reader/detect.ts";
export { detectByHead } from "./reader/head.ts";
export { formatGroups, formats, getFormat, type FormatGroup } from "./registry.ts";
