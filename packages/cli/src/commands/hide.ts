import { hideIn } from "@zalgo/carriers/internal";
import type { Invocation } from "../command.ts";
import { locked } from "../encryption/age.ts";
import { passphraseToWrite, type EncryptFlags } from "../encryption/passphrase.ts";
import { about } from "../errors.ts";
import { checkOneStdin, nameOf, openPath } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { seekable, spooled } from "../io/seekable.ts";

/** `zalgo hide` */
export async function run({
  args,
  flags,
  io,
}: Invocation<EncryptFlags & { conforming?: boolean }>): Promise<void> {
  const [carrierPath = "-", payloadPath = "-", output] = args;
  const target = withOutputArgument(flags, output);
  checkOneStdin(carrierPath, payloadPath, flags.passphraseFile);
  const passphrase = await passphraseToWrite(flags, io);
  const payloads =
    passphrase === undefined
      ? seekable(payloadPath, io)
      : spooled(locked(openPath(payloadPath, io).chunks, passphrase));
  for await (const carrier of seekable(carrierPath, io)) {
    for await (const payload of payloads) {
      const suspect = nameOf(payload.length === 0 ? payloadPath : carrierPath);
      await about(suspect, () => deliver(hideIn(carrier, payload, flags), target, io));
    }
  }
}
