import { extractStream } from "@zalgo/carriers/files";
import type { Invocation } from "../command.ts";
import { decryptedIfAsked } from "../encryption/age.ts";
import { passphraseToRead, type DecryptFlags } from "../encryption/passphrase.ts";
import { about } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver, withOutputArgument } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";

/** Runs `zalgo extract`. */
export async function run({
  args: [path = "-", output],
  flags,
  io,
}: Invocation<DecryptFlags>): Promise<void> {
  const target = withOutputArgument(flags, output);
  const passphrase = passphraseToRead(flags, io, path);
  async function* payload(): AsyncGenerator<Uint8Array> {
    for await (const file of seekable(path, io)) yield* extractStream(file);
  }
  await about(nameOf(path), () => deliver(decryptedIfAsked(payload(), passphrase, io), target, io));
}
