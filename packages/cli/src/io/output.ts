import { collect, convert, FileError, type Chunks } from "@zalgo/common/files/internal";
import { byCharacters, EMPTY, printable, toBytes, type Coder } from "@zalgo/common/internal";
import { usageError } from "../errors.ts";
import { copy } from "./clipboard.ts";
import { save } from "./save.ts";
import { say, type Streams } from "./streams.ts";

/** The flags that every command takes. */
export interface OutputFlags {
  readonly outPath?: string;
  readonly force?: boolean;
  readonly copy?: boolean;
}

/** What kind of result it is. A file or a pipe always gets the exact bytes. */
export interface Display {
  /** The result is a program, so a file with it can be run. */
  readonly executable?: boolean;
  /**
   * The result is encoded text, so its marks and invisible characters are kept. Only controls are
   * escaped.
   */
  readonly encoded?: boolean;
  /** A note to print after the result. */
  readonly note?: string | undefined;
}

function forTerminal(io: Streams, { encoded = false }: Display): Coder {
  let last = 0x0a;
  let told = false;
  return byCharacters({
    write(chunk) {
      const shown = toBytes(printable(chunk, { multiline: true, controlsOnly: encoded }));
      if (shown.length !== chunk.length && !told) {
        told = true;
        say(
          io,
          "Control and invisible characters are shown as escapes. Use -o or a pipe to get the exact bytes.",
        );
      }
      last = shown.at(-1) ?? last;
      return shown;
    },
    end: () => (last === 0x0a ? EMPTY : Uint8Array.of(0x0a)),
  });
}

/** Writes to standard output, and throws if that fails. */
export async function writeStdout(chunks: Chunks, { stdout }: Streams): Promise<void> {
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    // Each write is awaited, because the chunk's memory is about to be reused.
    await new Promise<void>((resolve, reject) => {
      stdout.write(chunk, (error) => {
        if (error) reject(new FileError("write", "standard output", error));
        else resolve();
      });
    });
  }
}

/** Throws if `-o` or `--copy` was given to `what`, which has no output. */
export function refuseOutputFlags({ outPath, copy }: OutputFlags, what: string): void {
  if (outPath === undefined && !copy) return;
  throw usageError(`${what} has no result to save or copy`, "Leave out -o and --copy.");
}

/** Merges a positional output path into the flags. */
export function withOutputArgument(flags: OutputFlags, path: string | undefined): OutputFlags {
  if (path === undefined) return flags;
  if (flags.outPath === undefined) return { ...flags, outPath: path };
  throw usageError("The output is named twice", "Give it as the last argument or with -o.");
}

/**
 * Writes a command's result to the file, the standard output or the clipboard that the flags
 * select.
 */
export async function deliver(
  result: Chunks | string,
  flags: OutputFlags,
  io: Streams,
  display: Display = {},
): Promise<void> {
  const { outPath = "-", force = false } = flags;
  const produced = typeof result === "string" ? [toBytes(result)] : result;
  let whole: Uint8Array | undefined;
  // Nothing is produced until the output has been accepted, because producing may prompt the user.
  async function* kept(): AsyncGenerator<Uint8Array> {
    yield (whole = await collect(produced));
  }
  const chunks = flags.copy ? kept() : produced;

  if (outPath !== "-") {
    await save(outPath, chunks, { force, access: display.executable ? "executable" : "usual" });
  } else if (io.stdout.isTTY) {
    await writeStdout(convert(chunks, forTerminal(io, display)), io);
    if (display.note && !flags.copy) say(io, display.note);
  } else {
    await writeStdout(chunks, io);
  }
  if (whole) await copy(whole, io);
}
