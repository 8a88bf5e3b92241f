import { TypoReader } from "@zalgo/carriers/typos";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { checkOneStdin, openPath, textChunks } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { typoOptions, type TypoFlags } from "../typo-flags.ts";

/** Runs `zalgo typos decode`. */
export async function run({
  args: [coverPath = "-", path = "-"],
  flags,
  io,
}: Invocation<TypoFlags>): Promise<void> {
  checkOneStdin(coverPath, path);
  const reader = new TypoReader(typoOptions(flags));
  const input = openPath(path, io);
  const [cover, typed] = [textChunks(openPath(coverPath, io)), textChunks(input)];
  const message = await about(input.name, async () => {
    try {
      // Each iteration reads from whichever text is behind, so that neither accumulates in memory.
      for (let next; !(next = await (reader.wantsCover ? cover : typed).next()).done;) {
        if (reader.wantsCover) reader.write(next.value, "");
        else reader.write("", next.value);
      }
      for await (const rest of typed) reader.write("", rest);
      for await (const rest of cover) reader.write(rest, "");
      return reader.end();
    } finally {
      await Promise.all([cover.return(), typed.return()]);
    }
  });
  await deliver(message, flags, io);
}
