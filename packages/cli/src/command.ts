import type { OutputFlags } from "./io/output.ts";
import type { Streams } from "./io/streams.ts";

/** The arguments, flags and streams of one run of a command. */
export interface Invocation<Flags = object> {
  readonly args: readonly string[];
  readonly flags: Flags & OutputFlags;
  readonly io: Streams;
}

/** A module in commands/. Its `run` can return a non-zero exit status. */
export interface CommandModule {
  run(invocation: Invocation<never>): Promise<number | undefined> | Promise<void>;
}
