import { ZalgoError } from "@zalgo/common";
import { blame, EXIT, explain, statusOf } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { say, type Streams } from "../io/streams.ts";

/** `count` of `noun`, as in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What happened to the files of one run. One that fails does not stop the others. */
export class Tally {
  /** The worst exit status so far. */
  status: number = EXIT.done;
  binaries = 0;
  readonly #io: Streams;

  constructor(io: Streams) {
    this.#io = io;
  }

  /** Reports the failure of one file. */
  fail(error: unknown, path?: string): void {
    if (!(error instanceof ZalgoError)) throw error;
    say(this.#io, explain(path === undefined ? error : blame(nameOf(path), error)));
    this.status = Math.max(this.status, statusOf(error));
  }

  /** The sentence on skipped files, if there were any. */
  get skipped(): string {
    return this.binaries > 0 ? ` Skipped ${counted(this.binaries, "binary file")}.` : "";
  }
}
