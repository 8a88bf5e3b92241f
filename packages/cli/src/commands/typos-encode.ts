import { encodeStream, type TypoReport } from "@zalgo/carriers/typos";
import { EncodeError } from "@zalgo/common";
import { convert, HEAD_LENGTH, peek } from "@zalgo/common/files/internal";
import { savedText } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about, blame } from "../errors.ts";
import { openWithProgress } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say, sayAlways, streamOf } from "../io/streams.ts";
import { typoOptions, type TypoFlags } from "../typo-flags.ts";

/** Runs `zalgo typos encode`. */
export async function run({
  args: [path = "-", message = ""],
  flags,
  io,
}: Invocation<TypoFlags>): Promise<void> {
  const cover = openWithProgress(path, flags, io);
  await about(cover.name, async () => {
    try {
      const typist = encodeStream(message, typoOptions(flags), ({ seed, warning }: TypoReport) => {
        if (flags.seed === undefined && flags.replacementStrategy !== "n-shifter")
          sayAlways(io, `Used --seed ${seed}.`);
        if (warning) say(io, warning);
      });
      // Read ahead, so that nothing is printed if a small cover turns out to be too short.
      const typed = streamOf(convert(cover.chunks, savedText())).pipeThrough(typist);
      const { chunks } = await peek(typed, HEAD_LENGTH);
      await deliver(chunks, flags, io);
    } catch (error) {
      throw error instanceof EncodeError ? blame("the message", error) : error;
    }
  });
}
