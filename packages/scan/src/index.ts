export { KINDS, previewPayload } from "./describe.ts";
export {
  EXTRAS,
  type AnyKind,
  type Extra,
  type Finding,
  type FindingKind,
  type ScanOptions,
} from "./finding.ts";
export { LiveScanner } from "./live.ts";
export { hiddenSpans, reveal, type HiddenSpan } from "./reveal.ts";
export { clean, scan } from "./scan.ts";
export { cleanStream, scanStream } from "./streams.ts";
export {
  WindowScanner,
  type DescribedFinding,
  type Window,
  type WindowOptions,
} from "./windows.ts";
