import type { Readable, Writable } from "node:stream";

/** A stream that may be a terminal. */
export type Output = Writable & { readonly isTTY?: boolean };

/** The standard streams. They are passed in, so that tests need no process. */
export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean; readonly fd?: number };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env?: NodeJS.ProcessEnv;
}

/** Prints a notice or an error, over any progress bar. `message` must already be printable. */
export function say({ stderr }: Streams, message: string): void {
  // With nowhere to complain, the exit status must do.
  if (stderr.listenerCount("error") === 0) stderr.on("error", () => undefined);
  stderr.write(`${stderr.isTTY ? "\r\x1b[K" : ""}zalgo: ${message}\n`);
}
