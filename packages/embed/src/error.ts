import { ZalgoError } from "@zalgo/common";
import { printable, type Problem } from "@zalgo/common/internal";

/** A fault at an offset of the text that was parsed last. `expand` turns it into an `EmbedError`. */
export class Fault extends Error {
  readonly problem: Problem;
  readonly offset: number;

  constructor(problem: Problem, offset: number) {
    super(problem.reason);
    this.problem = problem;
    this.offset = offset;
  }
}

/** A macro cannot be expanded. The place is in the user's file, and counts from 1. */
export class EmbedError extends ZalgoError {
  override readonly name: string = "EmbedError";
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(problem: Problem, file: string, { line, column }: { line: number; column: number }) {
    super(problem, `${printable(file)}:${line}:${column}`);
    this.file = file;
    this.line = line;
    this.column = column;
  }
}
