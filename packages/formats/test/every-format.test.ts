import { join } from "node:path";
import { DecodeError, ZalgoError } from "@zalgo/common";
import { runCoder, toStream } from "@zalgo/common/internal";
import fc from "fast-check";
import { rolldown } from "rolldown";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { cut, noise, textOf, through, thrown, utf8 } from "../../../test/support/index.ts";
import manifest from "../package.json" with { type: "json" };
import { detect, formats, recognize } from "../src/index.ts";

const MESSAGE = '"Meet at six, by the old bridge."';
const COVERS = [
  "Word",
  "a",
  "Two lines\r\nof text.\n",
  "\u{1f468}\u200d\u{1f469}\u200d\u{1f467} family \u{1f469}\u200d\u{1f680}",
  "I \u2764\ufe0f",
  "\u2764\ufe0f\u200d\u{1f525} and 1\ufe0f\u20e3",
  "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645 ".repeat(8),
  "\u845b\u{e0100}\u57ce",
  "\u0e44\u0e17\u0e22\u200b\u0e44\u0e17\u0e22",
  "Auf\u200clage",
  "\u{1f3f4}\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}",
  "E",
];

const text = (unit) => fc.string({ unit, minLength: 1, maxLength: 40 });
const DATA = {
  "printable-ascii": text("grapheme-ascii").map(utf8),
  ascii: text("grapheme-ascii").map(utf8),
  text: text("binary")
    .filter((s) => !s.includes("\0"))
    .map(utf8),
  json: fc.jsonValue({ stringUnit: "binary" }).map((value) => utf8(JSON.stringify(value))),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 80, size: "max" }),
};
const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 4 });

async function outcome(action) {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof ZalgoError)) throw error;
    return { code: error.code, index: error.index };
  }
}

/** Generates valid texts with a piece removed, and perhaps another inserted. */
function mangled(format) {
  const pieces = [
    "",
    "x",
    " ",
    "\n",
    "\u200b",
    "\u200c",
    "\u200d",
    "\u034f",
    "\ufe0f",
    "\u0645",
    "\u{1f600}",
  ];
  return fc
    .tuple(
      DATA[format.carries],
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...pieces)), { maxLength: 4 }),
    )
    .map(([data, edits]) =>
      edits
        .reduce(
          (chars, [at, count, piece]) => chars.toSpliced(at % (chars.length + 1), count, piece),
          [...format.encode(data)],
        )
        .join(""),
    );
}

const FIRST_RELEASE = formats.slice(0, 14);

// snow's digits are the white space that these tests put around a payload. It has tests of its own.
describe.each(formats.filter(({ name }) => name !== "snow"))("$name", (format) => {
  const { name, carries, encode, decode } = format;

  it("gives back what it was given", () => {
    fc.assert(
      fc.property(DATA[carries], (data) => void expect(decode(encode(data))).toEqual(data)),
    );
  });

  it("is recognised, unless it is base122", () => {
    // A format without a head start is detected only if its payload is unlikely to be chance.
    const isNewer = !FIRST_RELEASE.includes(format);
    const messages = fc
      .lorem({ maxCount: 9 })
      .map((words) => utf8(JSON.stringify(`meet at ${words}`)));
    fc.assert(
      fc.property(isNewer ? messages : DATA[carries], (data) => {
        const own = recognize(encode(data)).filter((reading) => reading.format === format);
        expect(own.map(({ payload }) => payload)).toEqual(name === "base122" ? [] : [data]);
      }),
    );
    if (name !== "base122") expect(detect(`${encode(MESSAGE)}\n`).format.name).toBe(name);
  });

  it("refuses a lone surrogate, and an option that it does not have", () => {
    expect(thrown(() => encode('"a\ud83d"'))).toMatchObject({ name: "EncodeError", index: 2 });
    expect(thrown(() => encode(MESSAGE, { colour: 1 })).code).toBe("invalid-argument");
  });

  slowIt("throws nothing but a DecodeError with a position, whatever the damage", () => {
    fc.assert(
      fc.property(mangled(format), (damaged) => {
        for (const read of [decode, detect]) {
          try {
            read(damaged);
          } catch (error) {
            expect(error).toBeInstanceOf(DecodeError);
            expect(error.index >= 0 && error.index <= damaged.length).toBe(true);
          }
        }
      }),
    );
  });

  if (!name.startsWith("zalgo")) {
    it("says so when there is no payload", () => {
      for (const empty of ["", "\n", ...(format.visible ? [] : COVERS)]) {
        expect(thrown(() => decode(empty)).code).toBe("no-payload");
      }
    });
  }

  if (!format.visible) {
    // These two go into the middle of a flag, whose tags are then a payload too.
    const splitsFlag = ["steganographr", "zero-width-lib"].includes(name);
    it.each(COVERS.filter((cover) => !splitsFlag || !cover.includes("\u{e007f}")))(
      "goes into cover %# and comes out",
      (given) => {
        const cover = name === "stegcloak" ? `Two ${given}` : given;
        const hidden = encode(MESSAGE, { cover });
        expect(format.split(hidden)).toEqual({ cover, payload: utf8(MESSAGE) });
        expect(detect(hidden)).toMatchObject({ format, cover, payload: utf8(MESSAGE) });
      },
    );

    it("either refuses a cover, or gives it back unchanged", async () => {
      const units = [
        "a",
        "\u200b",
        "\u200c",
        "\u200d",
        "\ufeff",
        "\ufe0f",
        "\u034f",
        "\u2764",
        "\u0645",
        "\u845b",
        "\u{e0100}",
        "\u{e0041}",
      ];
      await fc.assert(
        fc.asyncProperty(
          fc.string({ unit: fc.constantFrom(...units) }),
          DATA[carries],
          async (cover, data) => {
            const hidden = await outcome(() => encode(data, { cover }));
            if (typeof hidden === "string")
              expect(format.split(hidden)).toEqual({ cover, payload: data });
            else expect(hidden.code).toMatch(/^cover-/);
            if (!format.encoder) return;
            expect(await outcome(() => textOf(runCoder(format.encoder({ cover }), data)))).toEqual(
              hidden,
            );
          },
        ),
      );
      expect(thrown(() => encode(MESSAGE, { cover: encode(MESSAGE, { cover: "a b" }) })).code).toBe(
        "cover-holds-payload",
      );
    });
  }

  if (format.decoder) {
    it("streams to the same result or error, however it is cut", async () => {
      await fc.assert(
        fc.asyncProperty(DATA[carries], mangled(format), sizes, async (data, damaged, lengths) => {
          expect(textOf(await through(toStream(format.encoder()), cut(data, lengths)))).toBe(
            encode(data),
          );
          const whole = await outcome(() => decode(damaged));
          if (whole.code) whole.index = utf8(damaged.slice(0, whole.index)).length;
          expect(
            await outcome(() => through(toStream(format.decoder()), cut(utf8(damaged), lengths))),
          ).toEqual(whole);
        }),
      );
    });
  }

  describe("is as the table of formats says:", () => {
    const quoted = (body) => (carries === "json" ? JSON.stringify(body) : body);
    const survives = async (damaged, data) =>
      Buffer.from(data).equals(
        Buffer.from([await outcome(() => decode(damaged))].find((r) => !r.code) ?? []),
      );

    it("what it carries", async () => {
      const samples = {
        "printable-ascii": "a\n",
        ascii: "\t",
        text: "\u00e9",
        bytes: Uint8Array.of(0xff),
      };
      const taken = [];
      for (const [kind, data] of Object.entries(samples))
        if (typeof (await outcome(() => encode(data))) === "string") taken.push(kind);
      // hangul-fillers takes the rest of Latin-1 too, which is not all text.
      expect(taken.at(name === "hangul-fillers" ? -2 : -1) ?? "json").toBe(carries);
    });

    it("its size", () => {
      const chars = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i)).filter(
        (char) => carries !== "json" || !/["\\]/.test(char),
      );
      const size = (char, count) => utf8(encode(quoted(char.repeat(count)))).length;
      const growth = chars.map((char) =>
        Number(((size(char, 840) - size(char, 420)) / 420).toFixed(2)),
      );
      expect([Math.min(...growth), Math.max(...growth)]).toEqual(format.bytesPerByte);
    });

    it("whether it can be seen", () => {
      expect(/\P{Default_Ignorable_Code_Point}/u.test(encode(MESSAGE))).toBe(format.visible);
    });

    it("whether it notices every changed character", async () => {
      const chars = [...encode(MESSAGE)];
      let silent = false;
      for (let at = 1; at < chars.length; at++) {
        const result = await outcome(() => textOf(decode(chars.with(at, chars[at - 1]).join(""))));
        silent ||= typeof result === "string" && result !== MESSAGE;
      }
      expect(!silent).toBe(format.checksum);
    });

    it("whether it survives normalisation", async () => {
      const data = carries === "bytes" ? noise(4000) : utf8(MESSAGE);
      const results = await Promise.all(
        ["NFC", "NFD", "NFKC", "NFKD"].map((form) => survives(encode(data).normalize(form), data)),
      );
      expect(results.every(Boolean)).toBe(format.survivesNormalization);
    });
  });
});

it.each(["zw", "zwc", "stega-toolkit", "vercel-stega", "unisteg", "dollcode"])(
  "%s notices a lost last character",
  (name) => {
    const format = formats.find((each) => each.name === name);
    const short = [...format.encode(MESSAGE)].slice(0, -1).join("");
    expect(thrown(() => format.decode(short))).toMatchObject({
      name: "DecodeError",
      index: short.length,
    });
  },
);

it.each(
  Object.entries(manifest.exports).filter(([path]) => /^\.\/(?!internal|package)/.test(path)),
)("%s pulls in no other format", async (path, file) => {
  const bundle = await rolldown({ input: join(import.meta.dirname, "..", file), treeshake: false });
  const [{ code }] = (await bundle.generate()).output;
  expect(
    formats
      .filter(({ name, origin }) => code.includes(`origin: "${origin}"`) && name)
      .map(({ name }) => `./${name}`),
  ).toEqual([path]);
});
