import { lastStartingBy } from "@zalgo/common/internal";
import type { Run } from "../segment/run.ts";

/**
 * A map whose keys come from one sorted list of runs. For millions of runs, it takes a fraction of
 * the memory of a `Map`.
 */
export class RunMap<T> {
  readonly #runs: readonly Run[];
  readonly #values: T[] = [];

  constructor(runs: readonly Run[]) {
    this.#runs = runs;
  }

  /** Returns the value for `run`, or `undefined` if it has none or is not in the list. */
  get(run: Run): T | undefined {
    if (this.#values.length === 0) return undefined;
    const index = this.#indexOf(run);
    return this.#runs[index] === run ? this.#values[index] : undefined;
  }

  /** Sets the value for `run`, which must be in the list. */
  set(run: Run, value: T): void {
    this.#values[this.#indexOf(run)] = value;
  }

  #indexOf({ start }: Run): number {
    return lastStartingBy(this.#runs, start, (run) => run.start);
  }
}
