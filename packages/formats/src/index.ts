export { decodeInput, type DecodedInput, type DecodeInputOptions } from "./decode-input.ts";
export type { CoverOptions, Format, OptionSpec, OptionValues, Payload, Span } from "./format.ts";
export { detect, detectWithAlternatives, readAs, recognize } from "./reader/detect.ts";
export { detectByHead } from "./reader/detect-head.ts";
export type { Reading } from "./reader/interpretation.ts";
export { formatGroups, formats, getFormat, type FormatGroup } from "./registry.ts";
export { innerText, type InnerText } from "./inner-text.ts";
