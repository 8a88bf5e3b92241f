export { CHECK_DESCRIPTIONS } from "./also/descriptions.ts";
export { clean } from "./clean.ts";
export { KINDS, previewPayload } from "./describe.ts";
export {
  CHECKS,
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  EXTRAS,
  type Alternative,
  type AnyCheck,
  type AnyKind,
  type Extra,
  type Finding,
  type FindingKind,
  type ScanOptions,
} from "./finding.ts";
export { cleanDeltas, type DeltaAccess } from "./streams/deltas.ts";
export { LiveScanner } from "./streams/live.ts";
export { hiddenSpans, reveal, type HiddenSpan } from "./reveal.ts";
export { scan } from "./scan.ts";
export { cleanStream, scanStream } from "./streams/web.ts";
export type { DescribedFinding, Window, WindowOptions } from "./streams/window.ts";
export { WindowScanner } from "./streams/windows.ts";
export { cleanValue, scanValue, type ValueFinding } from "./values/index.ts";
