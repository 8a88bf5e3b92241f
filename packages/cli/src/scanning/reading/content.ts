// What the loop over files hands to `scan` and `clean`.
import type { ByteSource } from "@zalgo/carriers/files";
import {
  FileScanner,
  findingsInName,
  type FileFinding,
  type FileScannerOptions,
  type OpenedFile,
} from "@zalgo/scan/files";

/** Something to scan: a file, or the name of one. */
export type Subject = Content | Name;

/** A file that is ready to be scanned. */
export type Content = OpenedFile;

/** The name of a file, a folder or an entry. */
export interface Name {
  readonly name: string;
  readonly options: FileScannerOptions;
}

/** Prepares to scan the file at `path`. */
export function contentOf(file: ByteSource, given: FileScannerOptions, path: string): Content {
  const options = { ...given, name: path };
  return { file, options, scanner: new FileScanner(file, options) };
}

/** Yields the findings in a subject. A longer payload than `longestPayload` gets only a preview. */
export function findingsIn(subject: Subject, longestPayload?: number): Generator<FileFinding> {
  return "scanner" in subject
    ? subject.scanner.findings(longestPayload)
    : findingsInName(subject.name, subject.options);
}

/** Returns whether a subject has any finding. The scan stops at the first. */
export function hasFindings(subject: Subject): boolean {
  return !findingsIn(subject, 0).next().done;
}
