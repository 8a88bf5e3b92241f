export type { CopyOptions, SpacingOptions } from "./marking.ts";
export type { Secret } from "./tag.ts";
export {
  trace,
  traceDocuments,
  type Match,
  type PartialMatch,
  type Trace,
  type TraceOptions,
} from "./trace.ts";
export {
  watermark,
  watermarker,
  type PlacementOptions,
  type WatermarkOptions,
} from "./watermark.ts";
