import { DecodeError, ZalgoError } from "@zalgo/common";
import { FileError } from "@zalgo/common/files/internal";
import { printable, type Place } from "@zalgo/common/internal";

/** The exit statuses. */
export const EXIT = { done: 0, badData: 1, badUsage: 2 } as const;

const USAGE_CODES = ["usage", "invalid-argument", "clipboard"];

/**
 * Replacements for the library's remedies that mention its functions. These mention flags instead.
 */
const REMEDIES: Partial<Record<string, string>> = {
  ambiguous: "Choose with --format NAME, or list all with zalgo scan.",
  EEXIST: "Pass --force to replace it.",
  encrypted: "Pass --decrypt, or --passphrase-file PATH.",
  "too-long": "Name the format, and leave out --copy and --show-cover, so that it can stream.",
};

const subjects = new WeakMap<object, string>();

const ownRemedies = new WeakMap<object, string>();

/** Gives `error` a remedy that depends on the command line. */
export function advise(error: ZalgoError, remedy: string): ZalgoError {
  ownRemedies.set(error, remedy);
  return error;
}

/** Creates the error for an invalid command line. */
export function usageError(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "usage", reason, remedy });
}

/**
 * Records that `error` concerns the input called `name`, unless another input is already recorded.
 */
export function blame(name: string, error: ZalgoError): ZalgoError {
  if (!subjects.has(error)) subjects.set(error, name);
  return error;
}

/** Runs `work`, and attributes any error that it throws to the input called `name`. */
export async function about<T>(name: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ZalgoError ? blame(name, error) : error;
  }
}

/**
 * Converts the index of a `DecodeError` in `text` to bytes, to match the streams. An error that is
 * attributed to another input, such as the passphrase file, is returned unchanged.
 */
export function withByteIndex(error: unknown, text: string): unknown {
  if (!(error instanceof DecodeError) || subjects.has(error)) return error;
  return new DecodeError(error, Buffer.byteLength(text.slice(0, error.index)));
}

/** Runs a decoder on `text`, and applies {@link withByteIndex} to its error. */
export function inBytes<T>(text: string, decode: (text: string) => T): T {
  try {
    return decode(text);
  } catch (error) {
    throw withByteIndex(error, text);
  }
}

/** Returns whether the next program closed the pipe early, as in `zalgo decode file big | head`. */
export function isClosedPipe(error: unknown): boolean {
  return error instanceof FileError && error.code === "EPIPE";
}

/** Returns the exit status for an error. */
export function statusOf(error: unknown): number {
  if (!(error instanceof ZalgoError) || error instanceof FileError) return EXIT.badUsage;
  return USAGE_CODES.includes(error.code) ? EXIT.badUsage : EXIT.badData;
}

function hasLine(error: object): error is Pick<Place, "line" | "column"> {
  return "line" in error && "column" in error;
}

function placeOf(error: ZalgoError): string {
  const subject = statusOf(error) === EXIT.badData ? subjects.get(error) : undefined;
  const parts = subject === undefined ? [] : [subject];
  if (hasLine(error)) parts.push(`line ${error.line}, column ${error.column}`);
  // Typos are compared in pieces that are not kept, so their index cannot be converted to bytes.
  if (error instanceof DecodeError)
    parts.push(`${error.code === "mismatch" ? "character" : "byte"} ${error.index}`);
  return parts.length > 0 ? `${parts.join(", ")}: ` : "";
}

/**
 * Formats an error for the terminal: its position, its cause, and what to do. `remedies` replace the
 * usual ones, by code.
 */
export function explain(error: unknown, remedies = REMEDIES): string {
  if (!(error instanceof ZalgoError)) {
    return `Unexpected failure: ${printable(String(error))}\nPlease report it.`;
  }
  return `${placeOf(error)}${printable(error.reason)}.\n${ownRemedies.get(error) ?? remedies[error.code] ?? error.remedy}`;
}
