// Uses the other cores to skip clean files. Workers go through the list backwards, and mark the
// files that hide nothing. The main thread goes forwards and scans every unmarked file, so it never
// waits and the report stays in order.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { ZalgoError } from "@zalgo/common";
import { openedIfFile, wholeIfSmall } from "../../io/seekable.ts";
import { lfsObjectOf } from "../choosing/lfs.ts";
import type { Entry } from "../reporting/outcomes.ts";
import { contentOf, type Content } from "./content.ts";
import type { PathOptions, Settings } from "../settings/settings.ts";

/** The result of a first look at a file. A file stays `unknown` if it needs a full scan or a report. */
export const Mark = { unknown: 0, cleanFile: 1, binary: 2 } as const;

/** The state that the threads share. */
export interface TriageWork {
  /**
   * The paths. Those that the user named are left out, because they may be pipes that can be read
   * only once.
   */
  readonly paths: readonly (string | undefined)[];
  /** A {@link Mark} for each path. */
  readonly marks: Uint8Array;
  /** The main thread's current index, and the lowest index that a worker has taken. */
  readonly cursors: Int32Array;
}

/** The quick test for a clean file, which never runs the scanner. */
export const isCleanByBytes = ({ scanner }: Content): boolean => scanner.isCleanByBytes();

/**
 * Returns the {@link Mark} of the file at `path`. It is `unknown` unless `isClean` accepts the
 * content.
 */
export function markOf(
  path: string,
  options: PathOptions,
  isClean: (content: Content) => boolean,
): number {
  try {
    const small = wholeIfSmall(path);
    const files = small ? [small] : openedIfFile(path);
    for (const file of typeof files === "string" ? [] : files) {
      if (lfsObjectOf(file)) break;
      const content = contentOf(file, options, path);
      const { type, coverage } = content.scanner;
      const isWhole = coverage.extent === "all";
      const isPlain = isWhole ? type !== "email" : coverage.code === "binary" && !coverage.detail;
      if (isPlain && isClean(content)) return isWhole ? Mark.cleanFile : Mark.binary;
    }
  } catch (error) {
    // The main thread will hit the same error when it scans the file, and report it.
    if (!(error instanceof ZalgoError)) throw error;
  }
  return Mark.unknown;
}

const MOST_WORKERS = 7;
/** Starting a worker takes as long as reading this many small files. */
const FILES_PER_WORKER = 200;

/** The worker threads of one run. They start while the files are still being listed. */
export class Triage {
  readonly #settings: Settings;
  readonly #workers: Worker[] = [];
  #fileCount = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Counts a listed file, and starts another worker if there is enough work for it. */
  countFile(): void {
    if (++this.#fileCount % FILES_PER_WORKER !== 0 || this.#workers.length === MOST_WORKERS) return;
    if (this.#workers.length >= availableParallelism() - 1) return;
    const url = new URL("worker.cjs", import.meta.url);
    // If a worker fails, the main thread scans its files.
    const worker = new Worker(url, { workerData: this.#settings }).on("error", () => undefined);
    // A run that fails before it calls `start` must not wait for its workers.
    worker.unref();
    this.#workers.push(worker);
  }

  /** Sends `targets` to the workers. */
  start(targets: readonly Entry[]): TriageWork {
    const work = {
      paths: targets.map(({ path, isNamed }) => (isNamed ? undefined : path)),
      marks: new Uint8Array(new SharedArrayBuffer(targets.length)),
      cursors: new Int32Array(new SharedArrayBuffer(8)),
    };
    work.cursors[1] = targets.length;
    for (const worker of this.#workers) worker.postMessage(work);
    return work;
  }

  /** Terminates the workers. */
  stop(): void {
    for (const worker of this.#workers) void worker.terminate();
  }
}
