// A thread of the triage: see triage.ts.
import { workerData } from "node:worker_threads";
import { optionsByPath } from "./settings.ts";
import { markOf, type Triage } from "./triage.ts";

const { settings, paths, marks, cursors } = workerData as Triage;
const optionsFor = optionsByPath(settings);

for (let index; (index = Atomics.sub(cursors, 1, 1) - 1) > Atomics.load(cursors, 0);) {
  const path = paths[index];
  if (path !== undefined) Atomics.store(marks, index, markOf(path, optionsFor(path)));
}
