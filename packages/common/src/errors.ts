/** What went wrong, in parts, so that a program can word it for its own users. */
export interface Problem {
  /** A stable name for this kind of failure. */
  readonly code: string;
  /** The cause, as a phrase with no full stop. It never holds raw text from the input. */
  readonly reason: string;
  /** What to do about it, as a sentence. */
  readonly remedy: string;
}

/** A character's place in a text. */
export interface Place {
  /** Counts from 0: UTF-16 units in a string, bytes in bytes. */
  readonly index: number;
  /** Counts from 1. */
  readonly line: number;
  /** Counts from 1. */
  readonly column: number;
}

/** The base of every error that the `@zalgo/*` packages throw. */
export class ZalgoError extends Error implements Problem {
  override readonly name: string = "ZalgoError";
  readonly code: string;
  readonly reason: string;
  readonly remedy: string;

  constructor({ code, reason, remedy }: Problem, where?: string, options?: ErrorOptions) {
    super(`${reason}${where === undefined ? "" : ` (${where})`}. ${remedy}`, options);
    this.code = code;
    this.reason = reason;
    this.remedy = remedy;
  }
}

/** The input holds something that the format cannot carry. */
export class EncodeError extends ZalgoError implements Place {
  override readonly name: string = "EncodeError";
  /** The character at fault, or `""` if no single one is. */
  readonly char: string;
  readonly index: number;
  readonly line: number;
  readonly column: number;

  constructor(problem: Problem, char: string, { index, line, column }: Place) {
    super(problem, `line ${line}, column ${column}`);
    this.char = char;
    this.index = index;
    this.line = line;
    this.column = column;
  }
}

/** The input is damaged, or not in the format. */
export class DecodeError extends ZalgoError {
  override readonly name: string = "DecodeError";
  /** Where the fault is, from 0: UTF-16 units in a string, bytes in bytes. */
  readonly index: number;
  /** The keys that lead to the faulty value, if it was part of a larger one. */
  readonly path: readonly (string | number)[] | undefined;

  constructor(problem: Problem, index: number, path?: readonly (string | number)[]) {
    // Keys come from the input, so all but printable ASCII is escaped.
    const keys = path && JSON.stringify(path).replace(/[^ -~]/g, escapeUnit);
    super(problem, `index ${index}${keys ? ` of the value at ${keys}` : ""}`);
    this.index = index;
    this.path = path;
  }
}

/** Runs a decoder on a part or a recoding of the input, and gives its error the index in the whole. */
export function relocating<T>(decode: () => T, indexInWhole: (index: number) => number): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof DecodeError ? new DecodeError(error, indexInWhole(error.index)) : error;
  }
}

/** A UTF-16 unit as a `\u` escape. */
export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
