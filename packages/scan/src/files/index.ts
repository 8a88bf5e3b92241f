export type { FileFinding, FileOptions } from "./content.ts";
export type { Coverage, Gap } from "./coverage.ts";
export { FileScanner, type FileScannerOptions, type FileType } from "./file-scanner.ts";
export { findingsInName } from "./findings.ts";
export { liveCleaner, type LiveCleaner } from "./live.ts";
export { scanBytes, type BytesFinding, type ScannedBytes } from "./scan-bytes.ts";
export type { Part } from "./types/type.ts";
export type { Warn } from "./warnings.ts";
export {
  walkFile,
  type Found,
  type Member,
  type OpenedFile,
  type Opener,
  type Visitor,
} from "./walk.ts";
