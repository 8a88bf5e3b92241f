import {
  collect,
  convert,
  HEAD_LENGTH,
  peekText,
  warnIfNormalized,
  type Chunks,
} from "@zalgo/common/files/internal";
import { fromUtf8, toBytes } from "@zalgo/common/internal";
import { detect, detectByHead, getFormat, readAs, type Format } from "@zalgo/formats";

import type { Invocation } from "../command.ts";
import { about, inBytes, usageError } from "../errors.ts";
import { formatImpliedBy, optionsFrom } from "../format-flags.ts";
import { openSource } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";

interface Flags {
  readonly format?: string;
  readonly check?: boolean;
  readonly showCover?: boolean;
}

async function* decoded(
  saved: Chunks,
  { flags, io }: Invocation<Flags>,
): AsyncGenerator<Uint8Array> {
  const named =
    flags.format === undefined ? formatImpliedBy(flags, "decode") : getFormat(flags.format);
  const options = named && optionsFrom(flags, named, "decode");
  const { start, complete, chunks } = await peekText(saved);

  function settleOn(format: Format, cluster: () => string): void {
    if (format.name.startsWith("zalgo"))
      warnIfNormalized(cluster(), ({ message }) => say(io, message));
    else if (!named && !flags.check) say(io, `Found ${format.name}.`);
  }

  // A small input is decoded whole, so that nothing is printed unless all of it is sound.
  const streamed = complete || flags.showCover ? undefined : (named ?? detectByHead(start));
  if (streamed?.decoder) {
    settleOn(streamed, () => start);
    yield* convert(chunks, streamed.decoder(options));
    return;
  }
  const { format, payload, cover } = inBytes(fromUtf8(await collect(chunks)), (text) =>
    named ? readAs(named, text, options) : detect(text),
  );
  // The cluster may have stood in a message, so it is spelled again.
  const isPlain = format.carries === "printable-ascii" && !start.includes("\u0363");
  settleOn(format, () => (isPlain ? format.encode(payload.subarray(0, HEAD_LENGTH)) : ""));
  yield flags.showCover ? toBytes(cover) : payload;
}

/** `zalgo decode` */
export async function run(invocation: Invocation<Flags>): Promise<void> {
  const { args, flags, io } = invocation;
  if (flags.check) refuseOutputFlags(flags, "--check");
  if (flags.check && flags.showCover)
    throw usageError("--check prints nothing", "Leave out --show-cover.");
  const { name, chunks } = openSource(args, flags, io);
  const result = decoded(chunks, invocation);
  await about(name, async () => {
    if (flags.check) while (!(await result.next()).done);
    else await deliver(result, flags, io);
  });
}
