import { isExecutable, warnIfNormalized } from "@zalgo/common/files/internal";
import { openWrapper } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about, inBytes } from "../errors.ts";
import { openPath, readText } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";

/** Runs `zalgo unwrap`. */
export async function run({ args: [path = "-"], flags, io }: Invocation): Promise<void> {
  const input = openPath(path, io);
  const { cluster, source } = await about(input.name, async () =>
    inBytes(await readText(input), openWrapper),
  );
  warnIfNormalized(cluster, ({ message }) => say(io, message));
  await deliver([source], flags, io, { executable: path !== "-" && (await isExecutable(path)) });
}
