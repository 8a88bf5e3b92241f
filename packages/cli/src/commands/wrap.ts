import { isExecutable, wrapSource } from "@zalgo/common/files/internal";
import { UNSEALED_WARNING } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { openPath } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";

/** Runs `zalgo wrap`. */
export async function run({
  args: [path = "-"],
  flags,
  io,
}: Invocation<{ sealed?: boolean }>): Promise<void> {
  const { name, chunks } = openPath(path, io);
  const executable = path !== "-" && (await isExecutable(path));
  const onPlain = (): void => say(io, `${UNSEALED_WARNING} Add --sealed to prevent that.`);
  const wrapped = wrapSource(chunks, { sealed: flags.sealed, onPlain });
  await about(name, () => deliver(wrapped, flags, io, { encoded: true, executable }));
}
