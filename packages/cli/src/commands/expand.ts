import { transform } from "@zalgo/embed/transform";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { openPath, readText } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";

/** Runs `zalgo expand`. */
export async function run({ args: [path = "-"], flags, io }: Invocation): Promise<void> {
  const input = openPath(path, io);
  const source = await readText(input);
  // Standard input has no file name, so it is parsed as TSX, the most permissive syntax.
  const expanded = await about(input.name, () =>
    transform(source, path === "-" ? "stdin.tsx" : path, {
      onWarning: ({ message }) => say(io, message),
    }),
  );
  await deliver(expanded?.code ?? source, flags, io);
}
