import { CommanderError } from "commander";
import { EXIT, explain, isClosedPipe, statusOf } from "./errors.ts";
import { sayAlways, type Streams } from "./io/streams.ts";
import { runProgram } from "./program.ts";

/** Runs a command line, and returns the exit status. It never throws. */
export async function main(args: readonly string[], io: Streams): Promise<number> {
  // Write errors are handled in each write's callback. Without a listener, the event would also
  // crash the process.
  io.stdout.on("error", () => undefined);
  try {
    return await runProgram(args, io);
  } catch (error) {
    // Commander has already printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
    if (isClosedPipe(error)) return EXIT.done;
    sayAlways(io, explain(error));
    return statusOf(error);
  }
}
