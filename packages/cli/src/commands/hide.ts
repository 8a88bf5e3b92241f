import { hideIn } from "@zalgo/carriers/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { checkOneStdin, nameOf } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { withSeekable } from "../io/seekable.ts";

/** `zalgo hide` */
export async function run({
  args,
  flags,
  io,
}: Invocation<{ conforming?: boolean }>): Promise<void> {
  const [carrierPath = "-", payloadPath = "-", output] = args;
  const target = withOutputArgument(flags, output);
  checkOneStdin(carrierPath, payloadPath);
  await withSeekable(carrierPath, io, (carrier) =>
    withSeekable(payloadPath, io, (payload) =>
      about(nameOf(payload.length === 0 ? payloadPath : carrierPath), () =>
        deliver(hideIn(carrier, payload, flags), target, io),
      ),
    ),
  );
}
