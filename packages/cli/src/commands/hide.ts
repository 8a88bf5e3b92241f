import { hideStream } from "@zalgo/carriers/files";
import type { Invocation } from "../command.ts";
import { encrypted } from "../encryption/age.ts";
import { passphraseToWrite, type EncryptFlags } from "../encryption/passphrase.ts";
import { about, usageError } from "../errors.ts";
import { checkOneStdin, nameOf, openPath } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { seekable, spooled } from "../io/seekable.ts";
import { say } from "../io/streams.ts";

interface Flags extends EncryptFlags {
  readonly conforming?: boolean;
}

/** Runs `zalgo hide`. */
export async function run({ args, flags, io }: Invocation<Flags>): Promise<void> {
  const [carrierPath = "-", payloadPath = "-", output] = args;
  const target = withOutputArgument(flags, output);
  if (target.outPath === undefined && io.stdout.isTTY)
    throw usageError(
      "A PDF or an image cannot be printed to a terminal",
      "Name the file to write.",
    );
  checkOneStdin(carrierPath, payloadPath, flags.passphraseFile);
  const getPassphrase = passphraseToWrite(flags, io);
  const options = {
    conforming: flags.conforming,
    onWarning: (message: string) => say(io, message),
  };

  // The inputs are closed when this generator ends. That is before the output is renamed, which may
  // replace one of them.
  async function* result(): AsyncGenerator<Uint8Array> {
    for await (const carrier of seekable(carrierPath, io)) {
      const passphrase = await getPassphrase?.();
      const payloads =
        passphrase === undefined
          ? seekable(payloadPath, io)
          : spooled(encrypted(openPath(payloadPath, io).chunks, passphrase));
      for await (const payload of payloads) {
        const suspect = nameOf(payload.length === 0 ? payloadPath : carrierPath);
        yield* await about(suspect, () => hideStream(carrier, payload, options));
      }
    }
  }
  await about(nameOf(carrierPath), () => deliver(result(), target, io));
}
