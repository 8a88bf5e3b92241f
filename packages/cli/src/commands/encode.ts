import { convert } from "@zalgo/common/files/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { formatNamed } from "../formats.ts";
import { openSource } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";

/** `zalgo encode` */
export async function run({ args, flags, io }: Invocation<{ format?: string }>): Promise<void> {
  const encoder = formatNamed(flags.format ?? "zalgo").encoder(({ message }) => say(io, message));
  const { name, chunks } = openSource(args, flags, io);
  await about(name, () => deliver(convert(chunks, encoder), flags, io, { encoded: true }));
}
