// The functions that each format's subpath has in addition to the common ones.
import * as original from "@vercel/stega";
import { runCoder } from "@zalgo/common/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cut, noise, textOf, through, thrown, utf8 } from "../../../test/support/index.ts";
import * as base122 from "../src/formats/base122/index.ts";
import * as base256 from "../src/formats/base256/index.ts";
import * as dollcode from "../src/formats/dollcode/index.ts";
import * as evapyrate from "../src/formats/evapyrate/index.ts";
import { detect, getFormat } from "../src/index.ts";
import * as selectors from "../src/formats/selectors/index.ts";
import * as toolkit from "../src/formats/stega-toolkit/index.ts";
import * as tags from "../src/formats/tags/index.ts";
import * as unisteg from "../src/formats/unisteg/index.ts";
import * as vercel from "../src/formats/vercel-stega/index.ts";
import * as zw from "../src/formats/zw/index.ts";
import * as zwc from "../src/formats/zwc/index.ts";

const codeOf = (action) => thrown(action).code;

it.each([zw, zwc, selectors, base256, base122])("$format.name has web streams", async (module) => {
  const data = noise(70_001);
  const encoded = await through(module.encodeStream(), cut(data, [9999]));
  expect(textOf(await through(module.decodeStream(), cut(encoded, [65_537])))).toBe(textOf(data));
});

describe("zw", () => {
  it("skips other characters, wherever they stand", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(39), { maxLength: 12 }), (places) => {
        const text = [...zw.encode("hello")]
          .map((digit, i) => (places.includes(i) ? `x${digit}` : digit))
          .join("");
        expect(zw.format.split(text)).toEqual({
          payload: utf8("hello"),
          cover: "x".repeat(new Set(places).size),
        });
      }),
    );
  });

  it("leaves a stray digit on either side to the cover", () => {
    expect(zw.format.split(`a\u200bb${zw.encode("hi")}c\u200cd`)).toEqual({
      cover: "a\u200bbc\u200cd",
      payload: utf8("hi"),
    });
  });

  it("refuses a cover that ends in a digit, and an empty payload in one", () => {
    expect(thrown(() => zw.encode("hi", { cover: "ab\u200c" }))).toMatchObject({
      code: "cover-ambiguous",
      index: 2,
    });
    expect(codeOf(() => zw.encode("", { cover: "ab" }))).toBe("empty-payload");
  });
});

it("evapyrate refuses numbers that are no character, and carries NUL", () => {
  const encodeDigits = (bits) =>
    bits.replaceAll("0", "\u200b").replaceAll("1", "\u200c").replaceAll(" ", "\u200d");
  for (const bits of ["01000001", "1".repeat(21), "1101100000000000 1000001", "1000001  1"]) {
    expect(codeOf(() => evapyrate.condense(encodeDigits(bits)))).toBe("invalid-digit");
  }
  expect(codeOf(() => evapyrate.condense(encodeDigits("1000001 ")))).toBe("truncated");
  expect(evapyrate.condense(evapyrate.evaporate("\0"))).toBe("\0");
});

describe("stega-toolkit", () => {
  it("keeps what the original loses", () => {
    for (const [text, data] of [
      ["Room 0072", { id: 7 }],
      ["a", "\u{1f419}"],
      ["a", "x".repeat(2000)],
      ["a", ""],
      ["a", null],
    ]) {
      expect(toolkit.split(toolkit.combine(text, data))).toEqual({ text, data });
    }
    expect(toolkit.decode(toolkit.encode("2024")).result).toBe("2024");
  });

  it("notices a lost character of data", () => {
    expect(codeOf(() => toolkit.split(toolkit.combine("a", "data").slice(0, -9)))).toBe(
      "truncated",
    );
  });

  it.each(["https://example.com", "at 2024-01-02T03:04:05Z"])(
    "skips %s unless told not to",
    (cover) => {
      expect([toolkit.combine(cover, 1), toolkit.combine("a", 1, true)]).toEqual([cover, "a"]);
      expect(toolkit.split(toolkit.combine(cover, 1, false)).data).toBe(1);
      expect(textOf(toolkit.format.decode(toolkit.format.encode("x", { cover })))).toBe("x");
    },
  );

  it("converts dates at any depth, and changes no argument", () => {
    const value = Object.freeze({ a: Object.freeze([{ at: new Date(0) }]), b: "2024", c: "May 5" });
    const encoded = toolkit.encodeDates(value);
    expect(encoded).toEqual({ ...value, a: [{ at: "1970-01-01T00:00:00.000Z" }] });
    expect(toolkit.decodeDates(encoded)).toEqual(value);
  });
});

describe("vercel-stega", () => {
  it("agrees with @vercel/stega, both ways", () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: "binary" }), (json) => {
        const value = JSON.parse(json);
        expect(vercel.encode(value)).toBe(original.vercelStegaEncode(value));
        expect(vercel.decode(original.vercelStegaCombine("Text", value))).toEqual(value);
        expect(original.vercelStegaDecode(vercel.combine("Text", value))).toEqual(value);
      }),
    );
  });

  it.each([
    "https://a.example",
    "/path",
    "mailto:a",
    "2024-01-02",
    "2024-01-02T03:04:05Z",
    "12",
    "May 5",
    "Room 1",
    "",
  ])("skips %j if the original does", (cover) =>
    expect(vercel.combine(cover, 1)).toBe(original.vercelStegaCombine(cover, 1)),
  );

  it.each([original.vercelStegaEncode, original.legacyStegaEncode])(
    "reads several payloads, apart or together (%#)",
    (write) => {
      const values = [{ a: '}"\u00e9' }, [1], "x"];
      const text = `a${write(values[0])}${write(values[1])} b${write(values[2])}`;
      expect([vercel.decodeAll(text), vercel.split(text).cleaned]).toEqual([values, "a b"]);
      expect(textOf(vercel.format.decode(text))).toBe(
        values.map((value) => JSON.stringify(value)).join("\n"),
      );
    },
  );

  it.each(["a\u200b", "a\u200c", "a\ufeff"])("takes a cover that ends in a digit (%#)", (cover) => {
    for (const value of ["x", 1, -1, {}, null]) {
      expect(vercel.split(vercel.combine(cover, value))).toEqual({
        cleaned: cover,
        encoded: vercel.encode(value),
      });
    }
  });

  it("cleans a string that was cut short, as the original does", () => {
    const short = vercel.combine("Title", { id: 7 }).slice(0, 20);
    expect([vercel.split(short), vercel.clean([short])]).toEqual([
      original.vercelStegaSplit(short),
      ["Title"],
    ]);
  });

  it("cleans a whole value", () => {
    const dirty = vercel.combine("a\u200cb", 1);
    const value = JSON.parse(JSON.stringify({ [dirty]: [dirty, 2, null], ["__proto__"]: dirty }));
    expect(JSON.stringify(vercel.clean(value))).toBe(
      '{"a\u200cb":["a\u200cb",2,null],"__proto__":"a\u200cb"}',
    );
  });

  it("cleans instances of classes, and leaves those that have no payload as they are", () => {
    class Post {
      #secret = 1;
      constructor(title) {
        this.title = title;
        this.self = [this];
      }
      get secret() {
        return this.#secret;
      }
    }
    const [dirty, honest, date] = [
      new Post(new Post(vercel.combine("a", 1))),
      new Post("b"),
      new Date(0),
    ];
    const cleaned = vercel.clean({ dirty, honest, date });
    expect([
      cleaned.dirty.title.title,
      cleaned.dirty instanceof Post,
      cleaned.dirty.self[0] === cleaned.dirty,
    ]).toEqual(["a", true, true]);
    expect([cleaned.honest.secret, cleaned.date === date, dirty.title.title === "a"]).toEqual([
      1,
      true,
      false,
    ]);
  });

  it.each([
    ["Draft: x", true],
    ["Note:read this", true],
    ["/ per month", true],
    ["/month, billed yearly", true],
    ["https://a.example/my file.pdf", false],
    ["/files/my file.pdf", false],
    ["tel:+1 555 0100", false],
    ["urn:isbn:1", false],
  ])("tells whether %j is prose", (cover, isProse) => {
    expect(vercel.combine(cover, 1) !== cover).toBe(isProse);
  });

  it("takes JSON text as it is, but for white space", () => {
    const encoded = vercel.format.encode('{ "a \\" b": 12345678901234567890 }\n');
    expect(textOf(vercel.format.decode(encoded))).toBe('{"a \\" b":12345678901234567890}');
    expect(codeOf(() => vercel.encode(undefined))).toBe("invalid-argument");
  });
});

it("unisteg has two levels, and takes a cover that ends in a selector", () => {
  expect([unisteg.encode("A"), unisteg.decode("\u{e0141}")]).toEqual(["\u{e0141}", "A"]);
  expect(codeOf(() => unisteg.encode("\u00e9"))).toBe("unencodable");
  expect(unisteg.get(unisteg.add("\u845b\u{e0100}", "hi"))).toBe("hi");
  expect(codeOf(() => selectors.encode("hi", { cover: "\u845b\u{e0100}" }))).toBe(
    "cover-ambiguous",
  );
});

it("tags refuses what it could not read back", () => {
  for (const text of ["\u00e9", "a\x7f", "\x01"])
    expect(codeOf(() => tags.encode(text))).toBe("unencodable");
});

describe("zwc", () => {
  const D = "\u034f";
  const file = zwc.encode("hi", { bits: 2, checksum: 8 });
  const [, header, payload, checksum] = file.split(D);
  const headed = (byte) => zwc.encode(Uint8Array.of(byte), { bits: 2 }).split(D)[2];

  it.each([
    ["header-length", [header.slice(1), payload, checksum]],
    ["header-checksum", [headed(0x01), payload, checksum]],
    ["invalid-version", [headed(0x41), payload, checksum]],
    ["invalid-bits", [headed(0x31), payload, checksum]],
    ["incomplete-byte", [header, payload.slice(1), checksum]],
    ["missing-delimiter", [header, payload]],
    ["unexpected-delimiter", [header, payload, checksum.slice(1), ""]],
    ["short-checksum", [header, payload, checksum.slice(1)]],
    ["checksum", [header, payload + payload, checksum]],
    ["invalid-digit", [headed(0x12), "\u2064\u2064\u2064", ""]],
  ])("tells %s apart", (code, parts) => {
    expect(codeOf(() => zwc.decode(D + parts.join(D)))).toBe(code);
  });

  it("refuses settings that it does not have", () => {
    const codes = [{ version: 2 }, { bits: 5 }, { checksum: 4 }].map((settings) =>
      codeOf(() => zwc.encode("a", settings)),
    );
    expect(codes).toEqual(["invalid-version", "invalid-bits", "invalid-checksum-type"]);
  });

  it("reads a header alone, guesses bits, and decodes by force", () => {
    expect(zwc.readHeader(D + header + D)).toEqual({ version: 1, bits: 2, checksum: 8 });
    for (const bits of [2, 3, 4])
      expect(zwc.guessBits(zwc.encode("hello", { bits }).split(D)[2])).toBe(bits);
    expect(zwc.decode(["", "\u200c", payload, checksum].join(D), { bits: 2, checksum: 8 })).toEqual(
      utf8("hi"),
    );
  });

  it("joins files, and goes after the first cluster", () => {
    expect(
      textOf(
        zwc.decode(
          `a${file}b\u200d${zwc.encode("", { checksum: 0 })}${zwc.encode("!", { bits: 4 })}`,
        ),
      ),
    ).toBe("hi!");
    expect(zwc.encode("hi", { cover: "e\u0301f" })).toBe(`e\u0301${zwc.encode("hi")}f`);
  });

  it("takes a custom alphabet", () => {
    const options = {
      alphabet: { digits: "0123456789abcdef", delimiter: "-" },
      bits: 4,
      checksum: 0,
    };
    expect([zwc.encode("hi", options), textOf(zwc.decode("-0203-6869-", options))]).toEqual([
      "-0203-6869-",
      "hi",
    ]);
    expect(codeOf(() => zwc.encode("", { alphabet: { digits: "00", delimiter: "-" } }))).toBe(
      "invalid-argument",
    );
  });

  it("takes an alphabet whose units spell a NaN", () => {
    const options = {
      alphabet: { digits: "\u7ff0\u7ff1\ufff0\ufff1456789abcdef", delimiter: "-" },
      bits: 2,
    };
    expect(zwc.decode(zwc.encode(noise(99), options), options)).toEqual(noise(99));
  });

  it("knows its longest lengths", () => {
    expect(zwc.maxEncodedLength(2, { bits: 4, checksum: 0 })).toBe(
      utf8(zwc.encode(Uint8Array.of(255, 255), { bits: 4, checksum: 0 })).length,
    );
    expect(zwc.maxDecodedLength(utf8(zwc.encode("hello")).length)).toBe(5);
  });

  it("refuses to spread where the cover's own delimiter and joiner would open a header", () => {
    expect(codeOf(() => zwc.encode("hi", { cover: `a${D}b\u200dcccc`, spread: true }))).toMatch(
      /^cover-/,
    );
  });

  it("spreads between grapheme clusters, and clear of the cover's own joiners", () => {
    const clusters = [
      "a",
      "e\u0301",
      "\u{1f469}\u200d\u{1f680}",
      "\u06cc\u200c",
      "\u{1f1f8}\u{1f1ea}",
      "\r\n",
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...clusters), { minLength: 1, maxLength: 300, size: "max" }),
        fc.constantFrom(2, 3, 4),
        (parts, bits) => {
          const cover = parts.join("");
          const hidden = zwc.encode("\u00ff hi", { cover, bits, spread: true });
          expect(detect(hidden)).toMatchObject({ cover, payload: utf8("\u00ff hi") });
          for (const cluster of clusters)
            expect(hidden.split(cluster).length).toBe(cover.split(cluster).length);
        },
      ),
      { numRuns: 60 },
    );
    expect(
      zwc.format.find(zwc.encode("hi", { cover: "abcdef", spread: true }))[0].spans,
    ).toHaveLength(5);
  });
});

describe("dollcode", () => {
  it("takes custom symbols, and refuses those that could not be read back", () => {
    const symbols = ["one", "\u{1f419}", "oh", " "];
    expect(dollcode.decode(`\n${dollcode.encode("Zz\u{1f419}", { symbols })}\n`, { symbols })).toBe(
      "Zz\u{1f419}",
    );
    for (const bad of [["a", "a", "b", "c"], ["a", "ab", "b", "c"], ["", "a", "b", "c"], "abc"]) {
      expect(codeOf(() => dollcode.encode("a", { symbols: bad }))).toBe("invalid-argument");
    }
  });

  it("spells numbers", () => {
    const symbols = "123.";
    expect(
      [0, 1, 3, 4, 12, 13].map((number) => dollcode.encodeNumber(number, { symbols })),
    ).toEqual(["", "1", "3", "11", "33", "111"]);
    fc.assert(
      fc.property(
        fc.bigInt({ min: 0n }),
        (number) => dollcode.decodeNumber(dollcode.encodeNumber(number)) === number,
      ),
    );
    expect(codeOf(() => dollcode.encodeNumber(-1))).toBe("invalid-argument");
    expect(codeOf(() => dollcode.decodeNumber("1".repeat(1e6), { symbols }))).toBe("too-large");
  });

  it("refuses NUL and foreign text, and reads a whole code point", () => {
    expect(thrown(() => dollcode.encode("a\0"))).toMatchObject({ code: "unencodable", index: 1 });
    expect(thrown(() => dollcode.decode(`${dollcode.encode("Z")}x`))).toMatchObject({
      code: "invalid-character",
      index: 5,
    });
    expect(dollcode.decode(`${dollcode.encodeNumber(0x1f419)}\u200d`)).toBe("\u{1f419}");
  });
});

it("base256 takes either alphabet, and skips what it is told to", () => {
  const [even, odd] = base256.encode("ab");
  expect(textOf(base256.decode(`${odd}\ufe0f ${even}\n`))).toBe("ba");
  expect(thrown(() => base256.decode(`${even}x${odd}`))).toMatchObject({
    code: "invalid-character",
    index: 2,
  });
  expect(textOf(base256.decode(`${even}x${odd}`, { lenient: true }))).toBe("ab");
});

it.each(["ab&c", "ab\nc", "ab\u0100", "ab\u0680", "a\u0780b"])(
  "base122 refuses foreign text (%#)",
  (text) => {
    expect(codeOf(() => base122.decode(text))).toBe("invalid-character");
  },
);

it("330k guesses the same options whether or not it is named", () => {
  const format = getFormat("330k");
  for (const chars of [
    "200B,200C,200D,200E,202A,202C",
    "200B,200C,200E,202A,202C,202D",
    undefined,
  ]) {
    for (const message of ["mat.", "meet at six"]) {
      const text = format.encode(message, { chars });
      expect([format.decode(text), detect(text).payload].map(textOf)).toEqual([message, message]);
    }
  }
});

it("base122 writes and reads the same at once as in a stream, at every length", () => {
  for (const length of [...Array(200).keys(), 2 ** 18, 2 ** 18 + 1].slice(1)) {
    const data = noise(length, length);
    const text = base122.encode(data);
    expect(text === textOf(runCoder(base122.format.encoder(), data))).toBe(true);
    expect(Buffer.compare(base122.decode(text), data)).toBe(0);
  }
});

it("base122 agrees with a bit-by-bit oracle, on data that is mostly escapes", () => {
  const ESCAPED = [0, 10, 13, 34, 38, 92];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...ESCAPED, 0x7f, 0x55), {
        minLength: 2,
        maxLength: 60,
        size: "max",
      }),
      (picked) => {
        const bytes = picked
          .map((group) => group.toString(2).padStart(7, "0"))
          .join("")
          .match(/.{8}/g);
        const groups = bytes
          .join("")
          .match(/.{1,7}/g)
          .map((bits) => parseInt(bits.padEnd(7, "0"), 2));
        let text = "";
        while (groups.length > 0) {
          const group = groups.shift();
          const index = ESCAPED.indexOf(group);
          const escaped = () =>
            (groups.length > 0 ? (index << 8) | groups.shift() : (7 << 8) | group) | 0x80;
          text += String.fromCharCode(index < 0 ? group : escaped());
        }
        const data = Uint8Array.from(bytes, (bits) => parseInt(bits, 2));
        expect([base122.encode(data), base122.decode(text)]).toEqual([text, data]);
      },
    ),
  );
});

it("names both formats of a text that holds two", () => {
  const error = thrown(() => detect(`a${zw.encode("hello")} b${tags.encode("there")}`));
  expect(error).toMatchObject({
    code: "ambiguous",
    message: expect.stringContaining("holds payloads in both zw and tags"),
  });
});
