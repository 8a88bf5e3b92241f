import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isLong, slowIt } from "../../../test/support/effort.ts";
import { cut, textOf, through, thrown, utf8, vectors } from "../../../test/support/index.ts";
import * as zalgo from "../src/index.ts";
import { kernel } from "../src/kernel/kernel.ts";
import { OUTPUT_ROOM, STEP } from "../src/kernel/layout.ts";
import * as oracle from "./oracle.ts";

const { zalgoEncode, zalgoDecode, zalgoEncodeBytes, zalgoDecodeBytes, ZalgoString } = zalgo;
const { cases, errors } = vectors("zalgo");
const bare = { bare: true };

it("runs on the kernel that this project asks for", () => {
  expect(kernel().engine).toBe(process.env.ENGINE);
});

describe("the vectors", () => {
  it.each(cases)("hold for case %#", ({ text, encoded, bare: marks }) => {
    expect([zalgoEncode(text), zalgoEncode(text, bare)]).toEqual([encoded, marks]);
    expect([zalgoDecode(encoded), zalgoDecode(marks, bare)]).toEqual([text, text]);
    expect(zalgoEncodeBytes(utf8(text))).toEqual(utf8(encoded));
    expect(zalgoEncodeBytes(utf8(text), bare)).toEqual(utf8(marks));
    expect(zalgoDecodeBytes(utf8(encoded))).toEqual(utf8(text));
    expect(zalgoDecodeBytes(utf8(marks), bare)).toEqual(utf8(text));
  });

  it.each(errors)("hold for error %#", ({ text, ...place }) => {
    for (const encode of [
      zalgoEncode,
      (t) => zalgoEncodeBytes(utf8(t)),
      (t) => new ZalgoString(t),
    ]) {
      const error = thrown(() => encode(text));
      expect(error).toBeInstanceOf(zalgo.EncodeError);
      expect(error).toMatchObject({ code: "unencodable", ...place });
    }
  });
});

it("agrees with the oracle, and makes one grapheme cluster", () => {
  fc.assert(
    fc.property(oracle.ascii, (text) => {
      const cluster = oracle.encode(text);
      expect([zalgoEncode(text), zalgoDecode(cluster)]).toEqual([cluster, text]);
      expect([...new Intl.Segmenter().segment(cluster)]).toHaveLength(1);
    }),
  );
});

function expectToHandle(length) {
  const text = "".padEnd(length, oracle.ALPHABET + "x");
  const cluster = oracle.encode(text);
  expect(zalgoEncode(text) === cluster).toBe(true);
  expect(zalgoEncode(text, bare) === cluster.slice(1)).toBe(true);
  expect(zalgoDecode(cluster) === text).toBe(true);
  expect(textOf(zalgoEncodeBytes(utf8(text))) === cluster).toBe(true);
  expect(textOf(zalgoDecodeBytes(utf8(cluster))) === text).toBe(true);

  const line = text.split("\n").length;
  const place = { index: length, line, column: length - text.lastIndexOf("\n") };
  expect(thrown(() => zalgoEncode(`${text}\t`))).toMatchObject(place);
  expect(thrown(() => zalgoEncodeBytes(utf8(`${text}\t`)))).toMatchObject(place);
  expect(thrown(() => zalgoDecode(`${cluster}x`)).index).toBe(length + 1);
  expect(thrown(() => zalgoDecodeBytes(utf8(`${cluster}x`))).index).toBe(2 * length + 1);
}

it.each([STEP - 1, STEP, STEP + 1])("handles %i characters", expectToHandle);
slowIt.each([OUTPUT_ROOM, OUTPUT_ROOM + 1])("handles %i characters", expectToHandle);

it("names what it cannot accept", () => {
  const reasonOf = (action) => thrown(action).reason;
  expect(reasonOf(() => zalgoEncode("\0"))).toMatch(/^U\+0000/);
  expect(reasonOf(() => zalgoDecode(""))).toMatch(/^The input is empty/);
  expect(reasonOf(() => zalgoDecodeBytes(utf8("")))).toMatch(/^The input is empty/);
  expect(reasonOf(() => zalgoDecode("x"))).toMatch(/^The input starts with "x"/);
  expect(thrown(() => zalgoDecode("\u033a")).remedy).toContain("zalgo-bare");
  expect(thrown(() => zalgoEncodeBytes(Uint8Array.of(0xff)))).toMatchObject({
    char: "\ufffd",
    reason: expect.stringMatching(/^A byte that is not UTF-8/),
  });
});

it("needs the E in bytes and streams, unless the cluster is bare", async () => {
  const cluster = zalgoEncodeBytes(utf8("hi"));
  // The byte that is cut off is still in the kernel's memory, from the call before.
  expect(textOf(zalgoDecodeBytes(cluster))).toBe("hi");
  expect(thrown(() => zalgoDecodeBytes(cluster.subarray(0, -1))).index).toBe(3);
  expect(thrown(() => zalgoDecodeBytes(cluster, bare)).code).toBe("invalid-character");
  expect(thrown(() => ZalgoString.parse(cluster, bare)).code).toBe("invalid-character");
  await expect(through(zalgo.zalgoDecodeStream(), [])).rejects.toMatchObject({
    code: "missing-base",
  });
  expect(await through(zalgo.zalgoDecodeStream(bare), [])).toHaveLength(0);
});

describe("strictness", () => {
  const all = Array.from({ length: 0x10000 }, (_, unit) => unit);
  const near = all.filter((unit) => [0, 3, 0xcc, 0xcd].includes(unit >> 8) || unit % 257 === 0x41);
  const accepted = (convert) =>
    (isLong ? all : near).filter((unit) => {
      try {
        return convert(unit) !== undefined;
      } catch (error) {
        if (error instanceof zalgo.ZalgoError) return false;
        throw error;
      }
    });
  const codes = (text) => [...text].map((char) => char.charCodeAt(0)).sort((a, b) => a - b);
  const marks = codes(oracle.encode(oracle.ALPHABET).slice(1));

  it.each([1, 41])("holds for every UTF-16 unit, after %i characters", (length) => {
    const text = "a".repeat(length);
    const cluster = oracle.encode(text);
    expect(accepted((unit) => zalgoEncode(text + String.fromCharCode(unit)))).toEqual(
      codes(oracle.ALPHABET),
    );
    expect(accepted((unit) => zalgoDecode(cluster + String.fromCharCode(unit)))).toEqual(marks);
  });

  it("holds for every pair of bytes", () => {
    const pairs = accepted((pair) => ZalgoString.parse(Uint8Array.of(0x45, pair >> 8, pair)));
    expect(pairs.map((pair) => textOf([pair >> 8, pair & 0xff]).charCodeAt(0))).toEqual(marks);
  });

  it.each(["", "\u033a", "e\u033a", "hello"])("wants an E (%#)", (encoded) => {
    expect(thrown(() => zalgoDecode(encoded))).toMatchObject({ code: "missing-base", index: 0 });
    expect(thrown(() => zalgoDecodeBytes(utf8(encoded))).code).toBe("missing-base");
  });

  it("refuses other types", () => {
    for (const call of [
      zalgoEncode,
      zalgoDecode,
      zalgoEncodeBytes,
      zalgoDecodeBytes,
      zalgo.zalgoSeal,
    ]) {
      expect(thrown(() => call(5)).code).toBe("invalid-argument");
    }
  });

  it("refuses what no string can hold, and points to the streams", () => {
    const error = thrown(() => zalgoEncode("a".repeat(zalgo.MAX_STRING_LENGTH)));
    expect(error).toMatchObject({ code: "too-long", message: expect.stringContaining("Stream") });
    expect(thrown(() => zalgo.zalgoSeal(new Uint8Array(340e6))).code).toBe("too-long");
  });
});

describe("streams", () => {
  const outcome = async (run) => {
    try {
      return await run();
    } catch (error) {
      return { ...error, message: error.message };
    }
  };
  const junk = fc.oneof(
    fc.constantFrom("", "", "\t", "\u00c9", "\u034f", "\u0364", "\u{1f382}").map(utf8),
    fc.uint8Array({ maxLength: 2 }),
  );

  it.each([
    ["Encode", (text) => text, undefined],
    ["Encode", (text) => text, bare],
    ["Decode", zalgoEncode, undefined],
    ["Decode", (text) => zalgoEncode(text, bare), bare],
    ["Decode", zalgo.zalgoSeal, undefined],
    ["Seal", (text) => text, undefined],
    ["Unseal", zalgo.zalgoSeal, undefined],
  ])(
    "%s gives the same result or error however it is split (%#)",
    async (verb, prepare, options) => {
      await fc.assert(
        fc.asyncProperty(
          oracle.ascii,
          junk,
          fc.nat(),
          oracle.chunkSizes,
          async (text, extra, at, sizes) => {
            const bytes = [...utf8(prepare(text))];
            const input = Uint8Array.from(bytes.toSpliced(at % (bytes.length + 1), 0, ...extra));
            expect(
              await outcome(() => through(zalgo[`zalgo${verb}Stream`](options), cut(input, sizes))),
            ).toEqual(await outcome(() => zalgo[`zalgo${verb}Bytes`](input, options)));
          },
        ),
      );
    },
  );
});

slowIt("works in node --jitless, and keeps little memory after large calls", () => {
  const script = `
    import { zalgoEncode, zalgoDecode, zalgoSeal, zalgoUnseal } from "${new URL("../dist/index.js", import.meta.url)}";
    const works = (text) => zalgoDecode(zalgoEncode(text)) === text && zalgoUnseal(zalgoSeal(text)).length === text.length;
    const ok = works("x".repeat(6e6));
    gc(); gc();
    console.log(ok, process.memoryUsage().external < 6e6);`;
  const flags = process.env.ENGINE === "javascript" ? ["--jitless"] : [];
  const run = spawnSync(process.execPath, [
    ...flags,
    "--expose-gc",
    "--input-type=module",
    "-e",
    script,
  ]);
  expect(String(run.stdout)).toBe("true true\n");
});
