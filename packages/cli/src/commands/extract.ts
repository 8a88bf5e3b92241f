import { requireCarried } from "@zalgo/carriers/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { withSeekable } from "../io/seekable.ts";

/** `zalgo extract` */
export async function run({ args: [path = "-", output], flags, io }: Invocation): Promise<void> {
  const target = withOutputArgument(flags, output);
  await withSeekable(path, io, (file) =>
    about(nameOf(path), () => deliver(requireCarried(file).payload(), target, io)),
  );
}
