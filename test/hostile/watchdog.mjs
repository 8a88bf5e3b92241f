// Runs the table in a thread with a small heap, and stops a call that does not end.
import { once } from "node:events";
import { Worker } from "node:worker_threads";

const HEAP_MB = 512;

/** Gives cases to every public function. A call that hangs or fills the heap only ends its thread. */
export class Watchdog {
  #progress = new Int32Array(new SharedArrayBuffer(8));
  #patience;
  #worker;
  #names;

  /** `patience` is the seconds after which a call counts as endless. It does not measure speed. */
  constructor(patience = 60) {
    this.#patience = patience;
  }

  /** The number of calls so far. */
  get calls() {
    return this.#progress[0];
  }

  /**
   * Tries a case on the rows whose names match `only`. Returns a sentence for each fault, and for
   * a long case the milliseconds that each row took.
   */
  async attempt(recipe, only) {
    if (!this.#worker) await this.#start();
    const endless = new AbortController();
    let { calls } = this;
    const timer = setInterval(() => {
      if (calls === (calls = this.calls)) endless.abort();
    }, 1000 * this.#patience);
    try {
      this.#worker.postMessage({ recipe, only });
      return (await once(this.#worker, "message", { signal: endless.signal }))[0];
    } catch (error) {
      await this.stop();
      const what = endless.signal.aborted ? "did not end" : `crashed: ${error.message}`;
      return { faults: [`${this.#names[this.#progress[1]]} ${what}`], times: {} };
    } finally {
      clearInterval(timer);
    }
  }

  async #start() {
    this.#worker = new Worker(new URL("worker.mjs", import.meta.url), {
      workerData: { progress: this.#progress },
      // The stack has the size that the main thread's has.
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, stackSizeMb: 1 },
    });
    [this.#names] = await once(this.#worker, "message");
  }

  /** Ends the thread. The next case starts another. */
  async stop() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
