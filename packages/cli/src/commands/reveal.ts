import { ZalgoError } from "@zalgo/common";
import { toBytes } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";
import { contentOf, findingsInView, windowsOf } from "../scanning/reading/content.ts";
import { optionsByPath, type ScanFlags } from "../scanning/settings/settings.ts";
import { piecesOf } from "../scanning/reading/views.ts";

/** Runs `zalgo reveal`. */
export async function run({ args: [path = "-"], flags, io }: Invocation<ScanFlags>): Promise<void> {
  // The config is ignored, because `reveal` should also show what the config allows.
  const options = { ...optionsByPath({ flags, config: {} })(path), strict: true };
  async function* revealed(): AsyncGenerator<Uint8Array> {
    for await (const file of seekable(path, io)) {
      const content = contentOf(file, options);
      const views = content.views.filter(({ readsAsText }) => readsAsText);
      const view =
        views.find((each) => views.length === 1 || !findingsInView(content, each, 0).next().done) ??
        views[0];
      if (!view)
        throw new ZalgoError({
          code: "not-text",
          reason: "It is not text",
          remedy: "Use zalgo scan.",
        });
      for (const window of windowsOf(piecesOf(file, view), { ...options, longestPayload: 0 }))
        yield toBytes(window.revealed());
    }
  }
  await about(nameOf(path), () => deliver(revealed(), flags, io, { encoded: true }));
}
