import { inMemory } from "@zalgo/carriers/files";
import { checkBytes, concatBytes, copyBytes, printable } from "@zalgo/common/internal";
import type { FileFinding, FileOptions } from "./content.ts";
import type { Coverage } from "./coverage.ts";
import { findingsInName } from "./findings.ts";
import { walkFile, type Visitor } from "./walk.ts";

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
  /** A stable name for the reason: `binary`, `mixed`, `archive`, `pdf`, `undecoded`, or the code of an error. */
  readonly code?: string;
  /** Why the outcome is not `scanned`, as a sentence that is safe to print. */
  readonly reason?: string;
}

/** Creates the visitor that yields the findings of the file or part at `path`. */
function finder(path: readonly string[]): Visitor<BytesFinding> {
  const part = path.length > 0 && { part: path.join("!") };
  return {
    *file({ scanner }) {
      for (const { blocks, ...finding } of scanner.findings())
        yield {
          ...finding,
          ...(blocks && { payload: concatBytes(Array.from(blocks(), copyBytes)) }),
          ...part,
        };
    },
    *name(name, options) {
      for (const finding of findingsInName(name, options))
        yield { ...finding, inName: true, part: [...path, name].join("!") };
    },
    member: (name) => finder([...path, name!]),
  };
}

function inWords(coverage: Coverage): Omit<ScannedBytes, "findings"> {
  if (coverage.extent === "all") return { outcome: "scanned" };
  const { code, reason, error, path } = coverage;
  const where = path ? `${printable(path.join("!"))}: ` : "";
  return { outcome: error ? "failed" : "skipped", code, reason: `${where}${reason}.` };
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
  const findings: BytesFinding[] = [];
  const steps = walkFile(() => inMemory(bytes), options, finder([]));
  for (;;) {
    const step = await steps.next();
    if (step.done) return { findings, ...inWords(step.value) };
    findings.push(step.value);
  }
}
