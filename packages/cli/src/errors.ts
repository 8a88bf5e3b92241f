import { DecodeError, ZalgoError } from "@zalgo/common";
import { FileError } from "@zalgo/common/files/internal";
import { printable, relocating, type Place } from "@zalgo/common/internal";

/** The exit statuses. */
export const EXIT = { done: 0, badData: 1, badUsage: 2 } as const;

const USAGE_CODES = ["usage", "invalid-argument", "clipboard"];

/** Where the library's remedy speaks of its functions, the same in flags. */
const REMEDIES: Partial<Record<string, string>> = {
  ambiguous: "Choose with --format NAME, or list all with zalgo scan.",
  EEXIST: "Pass --force to replace it.",
  unencodable: "Use --format zalgo-sealed, which carries anything.",
  encrypted: "Pass --decrypt, or --passphrase-file PATH.",
  "too-long": "Name the format, and leave out --copy and --show-cover, so that it can stream.",
};

const subjects = new WeakMap<object, string>();

/** The error for a command line that makes no sense. */
export function usageError(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "usage", reason, remedy });
}

/** Notes that `error` is about the input called `name`, unless another has been named. */
export function blame(name: string, error: ZalgoError): ZalgoError {
  if (!subjects.has(error)) subjects.set(error, name);
  return error;
}

/** Runs `work`, and notes that a fault that it finds is in the input called `name`. */
export async function about<T>(name: string, work: () => Promise<T> | T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ZalgoError ? blame(name, error) : error;
  }
}

/** Runs a decoder on `text`, and counts its error's index in bytes, as the streams do. */
export function inBytes<T>(text: string, decode: (text: string) => T): T {
  return relocating(
    () => decode(text),
    (index) => Buffer.byteLength(text.slice(0, index)),
  );
}

/** Whether the reader has had what it wanted, as in `zalgo decode file big | head`. */
export function isClosedPipe(error: unknown): boolean {
  return error instanceof FileError && error.code === "EPIPE";
}

/** The exit status that an error calls for. */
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
  // Typos are compared as text, in pieces that are not kept, so their index stays in characters.
  if (error instanceof DecodeError)
    parts.push(`${error.code === "mismatch" ? "character" : "byte"} ${error.index}`);
  return parts.length > 0 ? `${parts.join(", ")}: ` : "";
}

/** An error in a line or two: the place, the cause, and what to do. */
export function explain(error: unknown): string {
  if (!(error instanceof ZalgoError)) {
    return `Unexpected failure: ${printable(String(error))}\nPlease report it.`;
  }
  return `${placeOf(error)}${printable(error.reason)}.\n${REMEDIES[error.code] ?? error.remedy}`;
}
