// What a run has read, and what it has not.
import { ZalgoError } from "@zalgo/common";
import { FileError } from "@zalgo/common/files/internal";
import { printable } from "@zalgo/common/internal";
import { blame, EXIT, explain, statusOf } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { say, type Streams } from "../io/streams.ts";

/** `count` of `noun`, as in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Something that was said of a path that was not read, or not in the usual way. */
export interface Notice {
  readonly path: string;
  readonly message: string;
  /** Whether it fails the run. */
  readonly isError: boolean;
}

/** Counts the files of one run, and reports those that it cannot read. */
export class Tally {
  /** The worst exit status of a failure so far. */
  status: number = EXIT.done;
  scanned = 0;
  binaries = 0;
  /** How many of the binaries are archives that were not opened. */
  archives = 0;
  readonly notices: Notice[] = [];
  readonly #io: Streams;

  constructor(io: Streams) {
    this.#io = io;
  }

  /** Reports the failure of one file. */
  fail(error: unknown, path = error instanceof FileError ? error.path : ""): void {
    if (!(error instanceof ZalgoError)) throw error;
    this.#say({ path, message: explain(blame(nameOf(path), error)), isError: true });
    this.status = Math.max(this.status, statusOf(error));
  }

  /** Says `note`, which is the rest of a sentence that begins with `path`. */
  note(path: string, note: string): void {
    this.#say({ path, message: `${nameOf(path)} ${printable(note)}`, isError: false });
  }

  #say(notice: Notice): void {
    say(this.#io, notice.message);
    this.notices.push(notice);
  }
}
