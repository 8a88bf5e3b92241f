export type { Finding, FindingKind, ScanOptions } from "./finding.ts";
export { clean, scan } from "./scan.ts";
