// Using the other cores. Workers go through the files from the last, and mark those that hold
// nothing. The main thread goes from the first and reads all that are not marked, so it never waits,
// and the report keeps its order.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { ZalgoError } from "@zalgo/common";
import { openedIfFile, wholeIfSmall } from "../io/seekable.ts";
import { isArchive } from "./archives/kind.ts";
import { contentOf, findingsIn, isBinary } from "./content.ts";
import type { Target } from "./listing.ts";
import type { FileOptions, Settings } from "./settings.ts";

/** What a worker has found a file to be. An archive, and a file that has findings or fails, stays `unknown`. */
export const Mark = { unknown: 0, cleanFile: 1, binary: 2 } as const;

/** What the threads share. */
export interface Triage {
  readonly settings: Settings;
  /** Without those that the user has named, which may be pipes that can be opened only once. */
  readonly paths: readonly (string | undefined)[];
  /** A {@link Mark} for each path. */
  readonly marks: Uint8Array;
  /** The index that the main thread is at, and the lowest that a worker has taken. */
  readonly cursors: Int32Array;
}

/** The {@link Mark} of the file at `path`. */
export function markOf(path: string, options: FileOptions): number {
  try {
    const small = wholeIfSmall(path);
    for (const file of small ? [small] : openedIfFile(path)) {
      if (isArchive(file, path)) break;
      const content = contentOf(file, options);
      if (!content.carrier?.fault && findingsIn(content, 0).next().done)
        return isBinary(content) ? Mark.binary : Mark.cleanFile;
    }
  } catch (error) {
    // The error is met again, and reported, when the file has its turn.
    if (!(error instanceof ZalgoError)) throw error;
  }
  return Mark.unknown;
}

const MOST_WORKERS = 7;
/** Starting a worker takes as long as reading this many small files. */
const FILES_PER_WORKER = 200;

/** Starts workers on `targets`, if there are enough of those. */
export function startTriage(
  targets: readonly Target[],
  settings: Settings,
): Triage & { stop(): void } {
  const { length } = targets;
  const marks = new Uint8Array(new SharedArrayBuffer(length));
  const cursors = new Int32Array(new SharedArrayBuffer(8));
  cursors[1] = length;
  const triage = {
    settings,
    paths: targets.map(({ path, isNamed }) => (isNamed ? undefined : path)),
    marks,
    cursors,
  };
  const count = Math.min(
    MOST_WORKERS,
    availableParallelism() - 1,
    Math.floor(triage.paths.filter(Boolean).length / FILES_PER_WORKER),
  );
  const workers = Array.from({ length: count }, () =>
    // A worker that fails leaves its files to the main thread.
    new Worker(new URL("worker.cjs", import.meta.url), { workerData: triage }).on(
      "error",
      () => undefined,
    ),
  );
  return { ...triage, stop: () => workers.forEach((worker) => void worker.terminate()) };
}
