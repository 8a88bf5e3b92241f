import { existsSync, fstatSync, statSync } from "node:fs";
import { ZalgoError } from "@zalgo/common";
import { collect, convert, FileError, readChunks, type Chunks } from "@zalgo/common/files/internal";
import {
  chain,
  fromUtf8,
  holdingBack,
  losslessBytes,
  printable,
  readSavedText,
  savedText,
  toBytes,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import { about, blame, usageError } from "../errors.ts";
import type { OutputFlags } from "./output.ts";
import { withProgress } from "./progress.ts";
import { say, type Streams } from "./streams.ts";

/** An input of a command. */
export interface Input {
  /** The input's name in messages. It is safe to print. */
  readonly name: string;
  readonly chunks: Chunks;
}

const STDIN = "standard input";

async function* readStdin(io: Streams): AsyncGenerator<Uint8Array> {
  const { stdin } = io;
  // Node would read a folder as an empty stream.
  if (stdin.fd !== undefined && fstatSync(stdin.fd).isDirectory()) {
    throw new FileError("read", STDIN, { code: "EISDIR" });
  }
  if (stdin.isTTY) say(io, "Reading from the terminal. End with Ctrl-D.");
  try {
    yield* stdin;
  } catch (cause) {
    throw new FileError("read", STDIN, cause);
  }
}

function sizeOf(path: string, io: Streams): number | undefined {
  try {
    return (path === "-" ? fstatSync(io.stdin.fd ?? -1) : statSync(path)).size;
  } catch {
    // Reading the file will report the error.
    return undefined;
  }
}

/** Returns the name of `path` for a message. */
export function nameOf(path: string): string {
  return path === "-" ? STDIN : printable(losslessBytes(path));
}

/** Opens a file, or standard input for `-`. */
export function openPath(path: string, io: Streams): Input {
  return { name: nameOf(path), chunks: path === "-" ? readStdin(io) : readChunks(path) };
}

/**
 * Like {@link openPath}, but shows a progress bar if the terminal is not being used for input or
 * output.
 */
export function openWithProgress(path: string, { outPath = "-" }: OutputFlags, io: Streams): Input {
  const input = openPath(path, io);
  const terminalIsBusy = (outPath === "-" && io.stdout.isTTY) || (path === "-" && io.stdin.isTTY);
  if (!io.stderr.isTTY || terminalIsBusy) return input;
  return { ...input, chunks: withProgress(input.chunks, sizeOf(path, io), io) };
}

/**
 * Opens the input that the arguments name: `text WORDS...`, `file PATH`, an existing path, or
 * standard input.
 */
export function openSource(args: readonly string[], flags: OutputFlags, io: Streams): Input {
  const [kind = "-", ...values] = args;
  if (kind === "text" && values.length > 0) {
    return { name: "the text", chunks: [toBytes(values.join(" "))] };
  }
  if (kind === "file" && values.length === 1) return openWithProgress(values[0]!, flags, io);
  if (values.length === 0 && (kind === "-" || existsSync(kind)))
    return openWithProgress(kind, flags, io);
  const reason = `Cannot tell what to read from "${printable(args.join(" "))}"`;
  const paths = kind === "file" ? values : args;
  if (paths.length > 1 && (paths[0] === "-" || existsSync(paths[0]!)))
    throw usageError(
      reason,
      `Name one input. To write a file, use -o ${printable(paths.at(-1)!)}.`,
    );
  throw usageError(
    reason,
    'There is no such file. Use "text WORDS..." or "file PATH", or no argument to read standard input.',
  );
}

/**
 * Returns the path in the arguments of {@link openSource}, or `undefined` if they are literal text.
 */
export function pathOfSource(args: readonly string[]): string | undefined {
  return args[0] === "text" ? undefined : (args.at(-1) ?? "-");
}

/** Reads a whole input as text, in UTF-8 or UTF-16. */
export function readText({ name, chunks }: Input): Promise<string> {
  return about(name, async () => readSavedText(await collect(chunks)));
}

/**
 * Reads an input as text, in UTF-8 or UTF-16, and yields pieces that end at character boundaries.
 */
export async function* textChunks({ name, chunks }: Input): AsyncGenerator<string, void> {
  let position = 0;
  try {
    for await (const chunk of convert(chunks, chain(savedText(), holdingBack(wholeUtf8Length)))) {
      yield fromUtf8(chunk, position);
      position += chunk.length;
    }
  } catch (error) {
    throw error instanceof ZalgoError ? blame(name, error) : error;
  }
}

/** Throws if more than one of `paths` is standard input. */
export function checkOneStdin(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length < 2) return;
  throw usageError("Standard input can be read only once", "Name a file for the other input.");
}
