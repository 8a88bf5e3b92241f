// A worker thread that marks clean files, from the end of the list. triage.ts explains the scheme.
import { parentPort, workerData } from "node:worker_threads";
import { hasFindings, type Content } from "./content.ts";
import { optionsByPath, type Settings } from "../settings/settings.ts";
import { isCleanByBytes, Mark, markOf, type TriageWork } from "./triage.ts";

const optionsFor = optionsByPath(workerData as Settings);
const isCleanByScan = (content: Content): boolean => !hasFindings(content);

/**
 * Files that need a full scan are postponed: the first 256, and one in 16 after that. While they are
 * that rare, the main thread scans them all, and this thread never pays for compiling the scanner.
 */
const mostPostponed = (seen: number): number => 256 + seen / 16;

parentPort!.once("message", ({ paths, marks, cursors }: TriageWork) => {
  const isAheadOfMain = (index: number): boolean => index > Atomics.load(cursors, 0);
  function mark(index: number, isClean: (content: Content) => boolean): number {
    const path = paths[index];
    if (path === undefined) return Mark.unknown;
    return Atomics.store(marks, index, markOf(path, optionsFor(path), isClean));
  }

  const postponed: number[] = [];
  for (let index, seen = 0; isAheadOfMain((index = Atomics.sub(cursors, 1, 1) - 1)); seen++) {
    if (postponed.length > mostPostponed(seen)) mark(index, isCleanByScan);
    else if (mark(index, isCleanByBytes) === Mark.unknown) postponed.push(index);
  }
  for (const index of postponed) if (isAheadOfMain(index)) mark(index, isCleanByScan);
});
