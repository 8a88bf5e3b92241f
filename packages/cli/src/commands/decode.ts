import { decodePeeked, peekText, warnIfNormalized } from "@zalgo/common/files/internal";
import { clusterDecoder, ignoringPadding, startsBare } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { formatNamed } from "../formats.ts";
import { openSource } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";

/** `zalgo decode` */
export async function run({ args, flags, io }: Invocation<{ format?: string }>): Promise<void> {
  const decoder = flags.format === undefined ? undefined : formatNamed(flags.format).decoder();
  const { name, chunks } = openSource(args, flags, io);
  await about(name, async () => {
    const input = await peekText(chunks);
    warnIfNormalized(input.start, ({ message }) => say(io, message));
    const coder = ignoringPadding(decoder ?? clusterDecoder(startsBare(input.start)));
    await deliver(decodePeeked(input, coder), flags, io);
  });
}
