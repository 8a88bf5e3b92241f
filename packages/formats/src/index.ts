export { decodeInput, type DecodedInput, type DecodeInputOptions } from "./decode-input.ts";
export type { CoverOptions, Format, OptionSpec, OptionValues, Payload, Span } from "./format.ts";
// eslint-disable-next-line @typescript-eslint/no-deprecated
export { detect, detectWithAlternatives, readAs, recognize } from "./reader/detect/detect.ts";
export { caveatOf, certaintyByHead, type Certainty } from "./reader/detect/certainty.ts";
export { detectByHead } from "./reader/long/detect-head.ts";
export type { Reading } from "./reader/detect/interpretation.ts";
export { formatGroups, formats, getFormat, type FormatGroup } from "./registry.ts";
export { innerText, type InnerText } from "./inner-text.ts";
export { encodingWarnings, fallbackFor } from "./encoding-advice.ts";
