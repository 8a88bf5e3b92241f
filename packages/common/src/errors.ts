/**
 * The parts of an error message. They are separate so that a program can present them in its own
 * way.
 */
export interface Problem {
  /** A stable name for this kind of failure. */
  readonly code: string;
  /** The cause, as a phrase with no full stop. It never contains unescaped text from the input. */
  readonly reason: string;
  /** What to do about it, as a sentence. */
  readonly remedy: string;
}

/** The position of a character in a text. */
export interface Place {
  /** The offset from 0: in UTF-16 units for a string, and in bytes for a byte array. */
  readonly index: number;
  /** The line number, from 1. */
  readonly line: number;
  /** The column number, from 1. */
  readonly column: number;
}

/** The base class of every error that the `@zalgo/*` packages throw. */
export class ZalgoError extends Error implements Problem {
  override readonly name: string = "ZalgoError";
  /** A stable name for this kind of failure, such as `truncated`. */
  readonly code: string;
  /** The cause, as a phrase. It never contains unescaped text from the input. */
  readonly reason: string;
  /** What to do about it, as a sentence. */
  readonly remedy: string;

  constructor({ code, reason, remedy }: Problem, where?: string, options?: ErrorOptions) {
    super(`${reason}${where === undefined ? "" : ` (${where})`}. ${remedy}`, options);
    this.code = code;
    this.reason = reason;
    this.remedy = remedy;
  }
}

/** Thrown if the input contains something that the format cannot encode. */
export class EncodeError extends ZalgoError implements Place {
  override readonly name: string = "EncodeError";
  /** The character that cannot be encoded, or `""` if the error is not about one character. */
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

/** The keys come from the input, so they are shortened, and all but printable ASCII is escaped. */
function printPath(path: readonly (string | number)[]): string {
  const most = 64;
  const keys = path.length > most ? [...path.slice(0, most), "..."] : path;
  const shortened = keys.map((key) =>
    typeof key === "string" && key.length > most ? `${key.slice(0, most)}...` : key,
  );
  return JSON.stringify(shortened).replace(/[^ -~]/g, escapeUnit);
}

/** Thrown if the input is damaged, or is not in the expected format. */
export class DecodeError extends ZalgoError {
  override readonly name: string = "DecodeError";
  /**
   * The offset of the error from 0: in UTF-16 units for a string, and in bytes for a byte array.
   */
  readonly index: number;
  /** The keys that lead to the invalid value, if it is nested in an object or an array. */
  readonly path: readonly (string | number)[] | undefined;

  constructor(problem: Problem, index: number, path?: readonly (string | number)[]) {
    super(problem, `index ${index}${path ? ` of the value at ${printPath(path)}` : ""}`);
    this.index = index;
    this.path = path;
  }
}

/**
 * Runs `decode`, which works on a slice or a converted copy of the input. If it throws a
 * `DecodeError`, `indexInWhole` maps the error's index back to the original input.
 */
export function relocating<T>(decode: () => T, indexInWhole: (index: number) => number): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof DecodeError ? new DecodeError(error, indexInWhole(error.index)) : error;
  }
}

/** Formats one UTF-16 unit as a `\u` escape. */
export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
