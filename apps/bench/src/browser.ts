import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as codec from "@zalgo/common";
import { chromium } from "playwright-core";
import { build } from "rolldown";
import { summarize, type Row } from "./measure.ts";
import { asciiText, KIB, MIB, sizeName } from "./samples.ts";

/** Runs in the page. Returns the milliseconds per call of both sides, for each round. */
function race({
  text,
  isEncode,
}: {
  text: string;
  isEncode: boolean;
}): { ours: number; theirs: number }[] {
  const { zalgoDecode, zalgoEncode } = Reflect.get(globalThis, "zalgo") as typeof codec;
  const [cluster, base64] = [zalgoEncode(text), btoa(text)];
  if (zalgoDecode(cluster) !== text) throw new Error("The codec is wrong");
  function time(work: () => string): number {
    const start = performance.now();
    let calls = 0;
    // The page's clock is coarse, so many short calls are timed together.
    for (; performance.now() - start < 30; calls += Math.ceil(65_536 / text.length)) {
      for (let i = 0; i < 65_536 / text.length; i++) work().charCodeAt(0);
    }
    return (performance.now() - start) / calls;
  }
  return Array.from({ length: 15 }, () => ({
    ours: time(() => (isEncode ? zalgoEncode(text) : zalgoDecode(cluster))),
    theirs: time(() => (isEncode ? btoa(text) : atob(base64))),
  }));
}

/**
 * Compares the codec with Base64 in Chromium. It needs `chromium` on the PATH, or its path in
 * CHROMIUM.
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
    for (const bytes of [32, KIB, MIB]) {
      for (const isEncode of [true, false]) {
        yield {
          work: `${isEncode ? "zalgoEncode" : "zalgoDecode"} in Chromium, ${sizeName(bytes)}`,
          baseline: isEncode ? "btoa" : "atob",
          target: bytes < MIB ? undefined : isEncode ? 0.45 : 0.55,
          ...summarize(await page.evaluate(race, { text: asciiText(bytes), isEncode }), bytes),
        };
      }
    }
  } finally {
    await instance.close();
  }
}
