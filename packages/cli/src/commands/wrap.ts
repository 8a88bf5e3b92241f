import { isExecutable, wrapSource } from "@zalgo/common/files/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { openPath } from "../io/input.ts";
import { deliver } from "../io/output.ts";

/** Runs `zalgo wrap`. */
export async function run({ args: [path = "-"], flags, io }: Invocation): Promise<void> {
  const { name, chunks } = openPath(path, io);
  const executable = path !== "-" && (await isExecutable(path));
  await about(name, () => deliver(wrapSource(chunks), flags, io, { encoded: true, executable }));
}
