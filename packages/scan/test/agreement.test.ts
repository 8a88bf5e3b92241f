// Every way of reading gives the same answer for the same text, whatever its size.
import { runCoder } from "@zalgo/common/internal";
import { detect, formats } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { cut, textOf, utf8 } from "../../../test/support/index.ts";
import {
  generator,
  isInvisible,
  payloadFor,
  texts,
  tryEncode,
} from "../../../test/support/texts.mjs";
import { clean, LiveScanner, scan, WindowScanner } from "../src/index.ts";

const payloadsOf = (findings) =>
  findings.flatMap(({ format, payload }) => (payload ? [[format, textOf(payload)]] : []));

function inPieces(scanner, text) {
  const windows = [
    ...cut(text, [997]).flatMap((piece) => [...scanner.write(piece)]),
    ...scanner.end(),
  ];
  return {
    payloads: payloadsOf(windows.flatMap(({ findings }) => findings)),
    cleaned: windows.map((window) => window.cleaned()).join(""),
  };
}

function attempt(read) {
  try {
    return read();
  } catch (error) {
    return error.message;
  }
}

/** The names of the readers that are wrong about `text`. */
function wrongReaders(format, text, message, cleaned) {
  const payloads = [[format.name, message]];
  const answers = {
    named: [() => textOf(format.decode(text)), message],
    "named stream": [() => textOf(runCoder(format.decoder(), utf8(text))), message],
    detect: [
      () => payloadsOf([detect(text)].map((found) => ({ ...found, format: found.format.name }))),
      payloads,
    ],
    scan: [() => payloadsOf(scan(text)), payloads],
    clean: [() => clean(text), cleaned],
    windows: [() => inPieces(new WindowScanner({}, 8192), text), { payloads, cleaned }],
    live: [() => inPieces(new LiveScanner(), text), { payloads, cleaned }],
  };
  return Object.entries(answers)
    .filter(([, [read, right]]) => JSON.stringify(attempt(read)) !== JSON.stringify(right))
    .map(([name]) => name);
}

describe.each(formats.filter(isInvisible))("$name", (format) => {
  it.each([
    ["short", 4, Number(process.env.ROUNDS ?? sampleOf(100))],
    ["long", 2500, sampleOf(3)],
  ])(
    "gets the same answer from every reader, and only it is removed, when %s",
    (_, words, rounds) => {
      const random = generator();
      const { message: messageOf, cover: coverOf, surroundings } = texts(random);
      const failures = [];
      let tried = 0;
      while (tried < rounds) {
        const message = payloadFor(format, messageOf(words + random(4)));
        const [before, cover, after] = [surroundings(), coverOf(), surroundings()];
        const hidden = tryEncode(format, message, cover);
        // A payload that goes into the middle of a word or an emoji changes what that needs.
        const splitsWord = format.name === "steganographr" && /[^ -~]/.test(cover);
        if (hidden === undefined || splitsWord) continue;
        tried++;
        const text = before + hidden + after;
        const wrong = wrongReaders(format, text, message, before + cover + after);
        if (wrong.length > 0)
          failures.push(
            `${wrong}: ${escape(text.replace(/(\p{DI}{5})\p{DI}+(\p{DI}{2})/gu, "$1...$2"))}`,
          );
      }
      expect(failures.slice(0, 3), `${failures.length} of ${rounds}`).toEqual([]);
    },
  );
});
