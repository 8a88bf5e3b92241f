import { toBytes } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";
import { say } from "../io/streams.ts";
import { contentOf } from "../scanning/reading/content.ts";
import { optionsByPath, type ScanFlags } from "../scanning/settings/settings.ts";

/** Runs `zalgo reveal`. */
export async function run({ args: [path = "-"], flags, io }: Invocation<ScanFlags>): Promise<void> {
  // The config is ignored, because `reveal` should also show what the config allows.
  const options = { ...optionsByPath({ flags, config: {} })(path), strict: true };
  async function* revealed(): AsyncGenerator<Uint8Array> {
    for await (const file of seekable(path, io)) {
      const { scanner } = contentOf(file, options, path);
      for (const piece of scanner.revealed("source")) yield toBytes(piece);
      if (["email", "rtf"].includes(scanner.type) || scanner.coverage.extent !== "all")
        say(
          io,
          `Parts of ${nameOf(path)} may be encoded, and were shown as they are. Check them with zalgo scan.`,
        );
    }
  }
  await about(nameOf(path), () => deliver(revealed(), flags, io, { encoded: true }));
}
