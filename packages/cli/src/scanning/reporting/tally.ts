// Counts what a run has scanned and skipped.
import { ZalgoError } from "@zalgo/common";
import { FileError } from "@zalgo/common/files/internal";
import { printable } from "@zalgo/common/internal";
import { blame, EXIT, explain, statusOf } from "../../errors.ts";
import { nameOf } from "../../io/input.ts";
import { say, type Streams } from "../../io/streams.ts";

/** Formats a count with its noun, as in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A message about a path that was skipped, or was not read in the usual way. */
export interface Notice {
  readonly path: string;
  readonly message: string;
  /** Whether the notice makes the run fail. */
  readonly isError: boolean;
}

/** Counts the files of one run, and reports those that it cannot read. */
export class Tally {
  /** The highest exit status of any failure so far. */
  status: number = EXIT.done;
  scanned = 0;
  binaries = 0;
  /** How many of the binary files are archives that were not opened. */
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

  /** Prints `note`, which is the rest of a sentence that starts with `path`. */
  note(path: string, note: string): void {
    this.#say({ path, message: `${nameOf(path)} ${printable(note)}`, isError: false });
  }

  #say(notice: Notice): void {
    say(this.#io, notice.message);
    this.notices.push(notice);
  }
}
