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

/** A flag. One whose description ends in "(repeatable)" collects a list. */
export type FlagSpec = readonly [
  flags: string,
  description: string,
  more?: {
    /** The values that a shell offers for it. Without them, it offers files. */
    readonly values?: readonly string[] | undefined;
    /** The heading under which `--help` lists it, if that is not the usual one. */
    readonly heading?: string | undefined;
  },
];

/** Describes a command for `--help`, the argument parser and completion. Its code is loaded only when it runs. */
export interface CommandSpec {
  readonly usage: string;
  readonly summary: string;
  readonly examples: readonly string[];
  readonly flags?: readonly FlagSpec[];
  /** The values that a shell offers for its argument. Without them, it offers files. */
  readonly values?: readonly string[];
  /** Extra help text, which is printed after the flags. */
  readonly notes?: () => string;
  readonly commands?: readonly CommandSpec[];
  readonly load?: () => Promise<CommandModule>;
}
