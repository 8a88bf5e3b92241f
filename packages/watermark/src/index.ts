export type { Secret } from "./tag.ts";
export { trace, type Match, type Trace, type TraceOptions } from "./trace.ts";
export { watermark, type WatermarkOptions } from "./watermark.ts";
