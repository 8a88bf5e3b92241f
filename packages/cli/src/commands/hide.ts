import { hideIn } from "@zalgo/carriers/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { checkOneStdin, nameOf } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";

/** `zalgo hide` */
export async function run({
  args,
  flags,
  io,
}: Invocation<{ conforming?: boolean }>): Promise<void> {
  const [carrierPath = "-", payloadPath = "-", output] = args;
  const target = withOutputArgument(flags, output);
  checkOneStdin(carrierPath, payloadPath);
  for await (const carrier of seekable(carrierPath, io)) {
    for await (const payload of seekable(payloadPath, io)) {
      const suspect = nameOf(payload.length === 0 ? payloadPath : carrierPath);
      await about(suspect, () => deliver(hideIn(carrier, payload, flags), target, io));
    }
  }
}
