import type { Readable, Writable } from "node:stream";
import type { Chunks } from "@zalgo/common/files/internal";
import { copyBytes } from "@zalgo/common/internal";

/** A stream that may be a terminal. */
export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/**
 * The standard streams. They are a parameter, so that tests can run commands without a child
 * process.
 */
export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env?: NodeJS.ProcessEnv;
  /** Whether summaries, notes and progress are left out. */
  readonly isQuiet?: boolean;
}

/**
 * Prints an error on standard error, replacing any progress bar. `message` must already be escaped.
 */
export function sayAlways({ stderr }: Streams, message: string): void {
  // If standard error is closed, the message is dropped and only the exit status reports the
  // failure.
  if (stderr.listenerCount("error") === 0) stderr.on("error", () => undefined);
  stderr.write(`${stderr.isTTY ? "\r\x1b[K" : ""}zalgo: ${message}\n`);
}

/** Prints a summary or a note as {@link sayAlways} does, unless the user has asked for quiet. */
export function say(io: Streams, message: string): void {
  if (!io.isQuiet) sayAlways(io, message);
}

/**
 * Wraps `chunks` in a web stream. They are copied, because the stream reads ahead and their memory
 * is reused.
 */
export function streamOf(chunks: Chunks): ReadableStream<Uint8Array> {
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) if (chunk.length > 0) yield copyBytes(chunk);
  }
  const source = copies();
  return new ReadableStream({
    async pull(controller) {
      const next = await source.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel() {
      await source.return(undefined);
    },
  });
}
