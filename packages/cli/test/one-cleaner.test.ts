// Every way to clean gives the same text, for any options and wherever the input is cut.
import { Readable } from "node:stream";
import { formats } from "@zalgo/formats";
import { clean, cleanStream, cleanValue, LiveScanner, WindowScanner } from "@zalgo/scan";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { cut } from "../../../test/support/index.ts";
import { mixtures } from "../../../test/support/mixtures.mjs";
import { generator, isInvisible } from "../../../test/support/texts.mjs";
import { inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

async function streamed(pieces, options) {
  let text = "";
  for await (const piece of ReadableStream.from(pieces).pipeThrough(cleanStream(options)))
    text += piece;
  return text;
}

const scanned = (scanner, pieces) =>
  [...pieces.flatMap((piece) => [...scanner.write(piece)]), ...scanner.end()]
    .map((window) => window.cleaned())
    .join("");

/** The CLI's config has every option except `namedOnly`. */
function configOf({ excludeFormats, allow, ...options }) {
  const name = (code) => `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return JSON.stringify({ ...options, excludeFormat: excludeFormats, allow: allow?.map(name) });
}

/** Returns what no option may remove. The E of a cluster goes with its marks. */
function visibleIn(text, { also = [] }) {
  const removesText = ["escaped", "control", "citations"].some((check) => also.includes(check));
  return removesText ? "" : text.replace(/[E\p{DI}\p{M}\p{Co}\s\u2800]/gu, "");
}

/** Returns the names of the ways that disagree with `clean`. */
async function disagreeing(text, options, sizes) {
  const cleaned = clean(text, options);
  const pieces = cut(text, sizes);
  const results = {
    twice: clean(cleaned, options),
    stream: await streamed(pieces, options),
    live: scanned(new LiveScanner(options), pieces),
    windows: scanned(new WindowScanner(options, 64), pieces),
    value: cleanValue({ text }, options).text,
  };
  // A byte order mark belongs to a file's encoding, and not to its text.
  if (!options.namedOnly && !text.startsWith("\ufeff")) {
    writeFiles({ "zalgo.config.json": configOf(options), "a.txt": text });
    results.pipe = (await zalgo("clean", Readable.from(cut(Buffer.from(text), sizes)))).out;
    results.file = (await zalgo("clean a.txt")).out;
  }
  const names = Object.keys(results).filter((name) => results[name] !== cleaned);
  return visibleIn(cleaned, options) === visibleIn(text, options) ? names : [...names, "visible"];
}

slowIt("agrees on random texts, options and cuts", async () => {
  const random = generator();
  const hiding = formats.filter((each) => isInvisible(each) || /^zalgo(-sealed)?$/.test(each.name));
  const { parts, options } = mixtures(random, hiding);
  const failures = [];
  for (let round = Number(process.env.ROUNDS ?? 4000); round > 0; round--) {
    const [text, given] = [parts().join(""), options()];
    const names = await disagreeing(text, given, [1 + random(9), 1 + random(90)]);
    if (names.length > 0) failures.push(`${names} ${JSON.stringify(given)} ${escape(text)}`);
  }
  expect(failures.slice(0, 3), `${failures.length} texts`).toEqual([]);
});

it.each([
  ["\u05e9\u05dc\u05d5\u05dd \u202b12 34\u202c \u05e2\u05d5\u05dc\u05dd\n", { also: ["control"] }],
  ["\u05e92\u202a\n\u2062", { strict: true }],
  [`\u200e\u200e\u200e\n\u200e${"1".repeat(18)}\u202a\n\u2062`, { strict: true }],
  ["a\u202a\nb\u200b\u200b\u200b", {}],
  ["\u0302t\u200c\u200c\u202a\n\u034f", {}],
])("agrees on %j", async (text, options) =>
  expect(await disagreeing(text, options, [1])).toEqual([]),
);

it("keeps the byte order mark of a pipe, as it does that of a file", async () => {
  const saved = "\ufeffa\u200bb";
  writeFiles({ "a.txt": saved });
  const piped = await zalgo("clean --all", Readable.from(cut(Buffer.from(saved), [1])));
  expect([piped.out, (await zalgo("clean --all a.txt")).out]).toEqual(["\ufeffab", "\ufeffab"]);
});
