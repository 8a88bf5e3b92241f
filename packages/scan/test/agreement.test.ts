// Every way of reading gives the same answer for the same text, whatever its size.
import { runCoder } from "@zalgo/common/internal";
import { detect, formats, getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { cut, textOf, utf8 } from "../../../test/support/index.ts";
import {
  generator,
  glitched,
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

it("does not take the last piece of a payload for data that claims a later stray", () => {
  for (const cover of ["Some words", "word ".repeat(2000)]) {
    const text = `${getFormat("subliminal").encode('"meet at six by the old gate"', { cover })} a\u200bb c`;
    expect(inPieces(new LiveScanner(), text).cleaned).toBe(clean(text));
  }
});

slowIt.each([{}, { maxMarks: 2 }])(
  "cleans glitch text and fancy text alike in every way, with %o",
  (options) => {
    const random = generator();
    const { pick, message, surroundings } = texts(random);
    const styled = (marks) => (text) => text.replace(/\S/g, `$&${marks}`);
    const styles = [
      (text) => text,
      (text) => glitched(text, random),
      (text) => glitched(text.toUpperCase(), random),
      (text) => text.replace(/\S/g, (letter) => (random(3) ? letter : glitched(letter, random))),
      (text) => text.replace(/[aeo]/g, "$&\u0301"),
      styled("\u0332"),
      styled("\u0332\u0305\u033d\u0353\u0359"),
      (text) => styled("\u033d\u0353\u0359")(text.toUpperCase()),
    ];
    const cleanedBy = (scanner, text) => inPieces(scanner, text).cleaned;
    const different = Array.from({ length: 2000 }, () =>
      Array.from(
        { length: 1 + random(4) },
        () => pick(styles)(message(1 + random(4))) + pick([" ", "\n", surroundings()]),
      ).join(""),
    ).filter((text) =>
      [new LiveScanner(options), new WindowScanner(options, 8192)].some(
        (scanner) => cleanedBy(scanner, text) !== clean(text, options),
      ),
    );
    expect(different.slice(0, 2).map(escape), `${different.length} differ`).toEqual([]);
  },
);

it.each([
  ["meet at six", 1000],
  ["meet at six", 4096],
  ["meet at six by the old gate, and bring a lamp", 300],
])("finds %j at one digit in %i units, wherever it starts", (message, gap) => {
  const filler = (length) => "".padEnd(length, "Some plain words.\n");
  const thin = [...getFormat("zw").encode(message)].join(filler(gap));
  for (const start of [0, 20_000, 27_000, 28_500, 32_000]) {
    const text = filler(start) + thin + filler(5000);
    const expected = { payloads: [["zw", message]], cleaned: clean(text) };
    expect(payloadsOf(scan(text))).toEqual(expected.payloads);
    for (const scanner of [new LiveScanner(), new WindowScanner({}, 1 << 15)]) {
      const { payloads, cleaned } = inPieces(scanner, text);
      expect([payloads, cleaned === expected.cleaned]).toEqual([expected.payloads, true]);
    }
  }
});

it("reports a thinly scattered message that is damaged", () => {
  const text = [...getFormat("zw").encode("meet at six")].slice(0, -3).join("x".repeat(1000));
  expect(scan(text)).toMatchObject([{ kind: "invisible", start: 0, end: text.length }]);
});
