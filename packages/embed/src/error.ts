import { ZalgoError } from "@zalgo/common";
import { printable, type Problem } from "@zalgo/common/internal";

/**
 * An error at an offset of the most recently parsed text. `expand` converts it to an `EmbedError`.
 */
export class Fault extends Error {
  readonly problem: Problem;
  readonly offset: number;

  constructor(problem: Problem, offset: number) {
    super(problem.reason);
    this.problem = problem;
    this.offset = offset;
  }
}

/**
 * Thrown if a macro cannot be expanded. `line` and `column` refer to the user's file, and count
 * from 1.
 */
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
