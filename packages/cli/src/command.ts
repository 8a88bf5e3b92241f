import type { OutputFlags } from "./io/output.ts";
import type { Streams } from "./io/streams.ts";

/** What a command is given. */
export interface Invocation<Flags = object> {
  readonly args: readonly string[];
  readonly flags: Flags & OutputFlags;
  readonly io: Streams;
}

/** A module in commands/. Its `run` may return an exit status other than 0. */
export interface CommandModule {
  run(invocation: Invocation<never>): Promise<number | undefined> | Promise<void>;
}
