import { requireCarried } from "@zalgo/carriers/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";

/** `zalgo extract` */
export async function run({ args: [path = "-", output], flags, io }: Invocation): Promise<void> {
  const target = withOutputArgument(flags, output);
  for await (const file of seekable(path, io)) {
    await about(nameOf(path), () => deliver(requireCarried(file).payload(), target, io));
  }
}
