// The SIMD loops give what the portable code gives, for any notation and any damage.
import { describe, expect, it, vi } from "vitest";
import { generator } from "../../../test/support/texts.mjs";
import { range } from "../src/engine/alphabet.ts";
import { encodeBytes } from "../src/engine/encode-digits.ts";
import { Parse } from "../src/engine/parse.ts";
import { parsingNumbers } from "../src/engine/plain.ts";
import { RadixCodec } from "../src/engine/radix.ts";
import { readWithSimd } from "../src/engine/simd/read.ts";

vi.mock("../src/engine/simd/read.ts", () => ({ readWithSimd: vi.fn() }));
const real = await vi.importActual("../src/engine/simd/read.ts");
const readNothing = (...args) => args[3];

const NOTATIONS = {
  binary: { digits: [0x200c, 0x200b], unit: "byte", width: 8 },
  "binary in UTF-16": { digits: [0x3164, 0xffa0], unit: "utf-16", width: 16 },
  "seven bits": { digits: [0x2062, 0x2064], unit: "byte", width: 7, most: 0x80 },
  ternary: { digits: [0x200b, 0x200c, 0x200d], unit: "utf-16", width: 11 },
  octal: { digits: [0x202c, 0x200c, 0x200d, ...range(0x2060, 0x2064)], unit: "byte", width: 3 },
  "mixed hexadecimal": {
    digits: [
      0x200b,
      0x200c,
      0x200d,
      0x2062,
      0x2063,
      0x2060,
      0xfeff,
      0x2061,
      ...range(0x1d173, 0x1d17a),
    ],
    unit: "latin-1",
    width: 2,
  },
  tags: { digits: range(0xe0000, 0xe007f), unit: "code-point", width: 1, most: 0x80 },
  selectors: {
    digits: [...range(0xfe00, 0xfe0f), ...range(0xe0100, 0xe01ef)],
    unit: "byte",
    width: 1,
  },
  "binary in pairs": { digits: [0xe0030, 0xe0031], unit: "byte", width: 8 },
};

function parsed(codec, text, reader) {
  readWithSimd.mockImplementation(reader);
  const { payloads, fault } = new Parse(parsingNumbers(codec)).end(text);
  return {
    fault,
    payloads: payloads.map(({ data, spans }) => [Buffer.from(data).toString("hex"), spans]),
  };
}

describe.each(Object.entries(NOTATIONS))("%s", (_, { most = 0x100, ...notation }) => {
  const codec = new RadixCodec(notation);
  const random = generator();
  const bytesOf = (length, below) => Uint8Array.from({ length }, () => random(below));

  it("is written alike in bulk and in short pieces", () => {
    for (const length of [512, 513, 16_384, 16_385, 100_001]) {
      const bytes = bytesOf(length, most);
      let pieces = "";
      for (let at = 0; at < length; at += 500)
        pieces += encodeBytes(codec, bytes.subarray(at, at + 500));
      expect(encodeBytes(codec, bytes, "<", ">") === `<${pieces}>`).toBe(true);
    }
  });

  it("is read alike, whole or damaged", () => {
    let [inBulk, all] = [0, 0];
    function counting(...args) {
      const end = real.readWithSimd(...args);
      inBulk += end - args[3];
      return end;
    }
    const intruders = [
      "",
      "x",
      "\0",
      "\x01",
      "\u210b",
      "\udb40",
      "\udc30",
      "\u{e00ff}",
      "\u{e01f0}",
    ];
    for (let round = 0; round < 120; round++) {
      const bytes = bytesOf(random(round % 20 ? 900 : 40_000), random(4) ? 0x80 : most);
      const digits = encodeBytes(codec, bytes);
      const at = random(digits.length + 1);
      const intruder = random(2)
        ? intruders[random(intruders.length)]
        : String.fromCodePoint(notation.digits.at(-1));
      const text = `a${round % 3 ? digits.slice(0, at) + intruder + digits.slice(at + random(2)) : digits} b`;
      all += text.length;
      expect(parsed(codec, text, counting)).toEqual(parsed(codec, text, readNothing));
    }
    expect(inBulk).toBeGreaterThan(all / 10);
  });
});
