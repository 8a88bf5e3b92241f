import { inMemory } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import {
  ARCHIVE_LIMITS,
  archiveKind,
  checkBytes,
  checkEntries,
  checkNesting,
  checkSize,
  concatBytes,
  copyBytes,
  printable,
} from "@zalgo/common/internal";
import { textOptions, type FileFinding, type FileOptions } from "./content.ts";
import { FileScanner, type FileScannerOptions } from "./file-scanner.ts";
import { findingsInName } from "./findings.ts";
import { withBudget } from "../scan.ts";

/** Something that {@link scanBytes} found. */
export interface BytesFinding extends Omit<FileFinding, "blocks"> {
  /** The part of an email that it is in. A part of an attached email follows that one's name and a `!`. */
  readonly part?: string;
  /** Set if it is in the name of that part. */
  readonly inName?: true;
}

/** The result of {@link scanBytes}. */
export interface ScannedBytes {
  /** What was found. A file that was skipped or failed can have findings too. */
  readonly findings: BytesFinding[];
  /**
   * `scanned` if all of the content was read, `skipped` if some is of a kind that is not read, and
   * `failed` if it is damaged or past a limit.
   */
  readonly outcome: "scanned" | "skipped" | "failed";
  /** A stable name for the reason: `binary`, `mixed`, `archive`, `pdf`, or the code of an error. */
  readonly code?: string;
  /** Why the outcome is not `scanned`, as a sentence that is safe to print. */
  readonly reason?: string;
}

const SKIPS = {
  binary: "It is binary, so it was searched only for long payloads",
  mixed: "Part of it is binary or in a second encoding, and was searched only for long payloads",
  archive: "It is an archive, which only the zalgo command opens",
  pdf: "It is a PDF, and the text of its pages was not read",
};

/** One call's findings, and the worst outcome of its file and of the parts in that. */
class Run {
  readonly findings: BytesFinding[] = [];
  ending: Omit<ScannedBytes, "findings"> = { outcome: "scanned" };
  #entries = 0;

  /** Scans a file. `path` has the names of the parts that lead to it. */
  async scan(
    bytes: Uint8Array,
    options: FileScannerOptions,
    path: readonly string[],
  ): Promise<void> {
    try {
      if (path.length > 0) checkSize(bytes.length, ARCHIVE_LIMITS.entryBytes);
      const scanner = new FileScanner(bytes, options);
      for (const { blocks, ...finding } of scanner.findings())
        this.#add(
          blocks ? { ...finding, payload: concatBytes(Array.from(blocks(), copyBytes)) } : finding,
          path,
        );
      const skip = skipOf(scanner, bytes, options.name);
      if (skip && this.ending.outcome === "scanned")
        this.#end("skipped", { code: skip, reason: SKIPS[skip] }, path);
      await this.#scanParts(scanner, options, path);
    } catch (error) {
      if (!(error instanceof ZalgoError)) throw error;
      if (this.ending.outcome !== "failed") this.#end("failed", error, path);
    }
  }

  async #scanParts(
    container: FileScanner,
    options: FileOptions,
    path: readonly string[],
  ): Promise<void> {
    if (container.type === "email") checkNesting(path.length);
    options = withBudget(options);
    for (const { name, bytes } of await container.parts()) {
      checkEntries(++this.#entries);
      for (const finding of findingsInName(name, options))
        this.#add({ ...finding, inName: true }, [...path, name]);
      await this.scan(bytes, { ...options, name, container }, [...path, name]);
    }
  }

  #add(finding: BytesFinding, path: readonly string[]): void {
    this.findings.push(path.length > 0 ? { ...finding, part: path.join("!") } : finding);
  }

  #end(
    outcome: "skipped" | "failed",
    { code, reason }: { code: string; reason: string },
    path: readonly string[],
  ): void {
    const where = path.length > 0 ? `${printable(path.join("!"))}: ` : "";
    this.ending = { outcome, code, reason: `${where}${reason}.` };
  }
}

function skipOf(
  scanner: FileScanner,
  bytes: Uint8Array,
  name?: string,
): keyof typeof SKIPS | undefined {
  if (!scanner.carrier?.carried && archiveKind(inMemory(bytes), name)) return "archive";
  if (scanner.isPartlyRead) return scanner.type === "binary" ? "binary" : "mixed";
  return scanner.carrier?.type === "pdf" ? "pdf" : undefined;
}

/**
 * Finds what is hidden in a file, which it reads as the file's own program would. It rejects only
 * for an invalid argument: a file that cannot be read gives the outcome `failed`.
 */
export async function scanBytes(
  bytes: Uint8Array,
  options: FileOptions = {},
): Promise<ScannedBytes> {
  checkBytes(bytes);
  // This throws for an invalid option, which must not become an outcome.
  textOptions(options);
  const run = new Run();
  await run.scan(bytes, options, []);
  return { findings: run.findings, ...run.ending };
}
