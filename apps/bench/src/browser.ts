import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build } from "rolldown";
import { summarize, type Row } from "./measure.ts";
import { plainLoop, SHORT_LENGTHS, type Codec } from "./plain-loop.ts";
import { asciiText, KIB, MIB, sizeName } from "./samples.ts";

/** One comparison. `baseline` is the name of a global {@link Codec} in the page. */
interface Race {
  readonly text: string;
  readonly direction: keyof Codec;
  readonly baseline: "loop" | "base64";
}

/** Runs in the page. Returns the milliseconds per call of both sides, for each round. */
function race({ text, direction, baseline }: Race): { ours: number; theirs: number }[] {
  function workOf(name: string): () => string {
    const codec = Reflect.get(globalThis, name) as Codec;
    const encoded = codec.zalgoEncode(text);
    if (codec.zalgoDecode(encoded) !== text) throw new Error(`The codec ${name} is wrong`);
    const [convert, input] = [codec[direction], direction === "zalgoEncode" ? text : encoded];
    return () => convert(input);
  }
  function time(work: () => string): number {
    const start = performance.now();
    let calls = 0;
    // The page's clock is coarse, so many short calls are timed together.
    for (; performance.now() - start < 30; calls += Math.ceil(65_536 / text.length)) {
      for (let i = 0; i < 65_536 / text.length; i++) work().charCodeAt(0);
    }
    return (performance.now() - start) / calls;
  }
  const [ours, theirs] = [workOf("zalgo"), workOf(baseline)];
  return Array.from({ length: 15 }, () => ({ ours: time(ours), theirs: time(theirs) }));
}

/**
 * Compares the codec with a plain loop and with Base64 in Chromium. It needs `chromium` on the
 * PATH, or its path in CHROMIUM.
 */
export async function* browser(): AsyncGenerator<Row> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync) ?? "chromium";
  const input = fileURLToPath(import.meta.resolve("@zalgo/common"));
  const { output } = await build({
    input,
    write: false,
    output: { format: "iife", name: "zalgo" },
  });
  const quiet = ["quic", "background-networking", "component-update", "sync"].map(
    (name) => `--disable-${name}`,
  );
  const instance = await chromium.launch({ executablePath, args: quiet });
  try {
    const page = await instance.newPage();
    await page.addScriptTag({ content: output[0].code });
    await page.addScriptTag({
      content: `var loop = (${String(plainLoop)})(), base64 = { zalgoEncode: btoa.bind(window), zalgoDecode: atob.bind(window) };`,
    });
    for (const bytes of [...SHORT_LENGTHS, KIB, MIB]) {
      const baseline = bytes < MIB ? "loop" : "base64";
      for (const direction of ["zalgoEncode", "zalgoDecode"] as const) {
        const text = asciiText(bytes);
        yield {
          work: `${direction} in Chromium, ${sizeName(bytes)}`,
          baseline: baseline === "loop" ? "a plain loop" : "btoa or atob",
          target: baseline === "loop" ? 0.95 : 0.45,
          ...summarize(await page.evaluate(race, { text, direction, baseline } as const), bytes),
        };
      }
    }
  } finally {
    await instance.close();
  }
}
