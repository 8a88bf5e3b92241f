import { createHmac } from "node:crypto";
import { decode, encode } from "@zalgo/formats/zwc";
import { clean, scan } from "@zalgo/scan";
import bidiFactory from "bidi-js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { fromHex, thrown, utf8, vectors } from "../../../test/support/index.ts";
import { trace, traceDocuments } from "../src/index.ts";
import { essay, key, mark, namesIn, placesOf, recipients, TAG } from "./support.ts";

const names = fc.string({ unit: "grapheme", minLength: 1 });
const words = essay.match(/\S+/g);

/** Texts in several scripts, with the invisible characters that those really use. */
const writing = fc
  .array(
    fc.constantFrom(
      ...words.slice(0, 12).map((word) => `${word} `),
      ...["\n", "\r\n\r\n", "42 ", "https://a.example/b ", "co\xadop ", "Vie\u0323\u0302 "],
      ...["\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645 ", "\u05e9\u05dc\u05d5\u05b9\u05dd. "],
      ...[
        "\u0939\u0948\u0902 ",
        "\u0d28\u0d4d\u200d ",
        "\u0e44\u0e17\u200b\u0e22 ",
        "\ud55c\uad6d ",
      ],
      ...[
        "\u4e2d\u6587\u3002",
        "\u845b\u{e0100}\uff0c",
        "\u2764\ufe0f ",
        "a\u{1f469}\u200d\u{1f680} ",
      ],
      ...["\u2068Ada Byron\u2069 ", "\u202b\u05d0\u05d1 \u05d2\u05d3\u202c "],
    ),
    { maxLength: 60, size: "max" },
  )
  .map((parts) => `Dear ${parts.join("")}`);

const copies = fc
  .record({ text: writing, recipient: names, every: fc.integer({ min: 1, max: 12 }) })
  .map(({ text, ...options }) => ({ text, copy: mark(text, options), ...options }));

describe("a tag", () => {
  it.each(vectors("watermark").cases)("is as recorded (%#)", ({ text, copy, tag, ...options }) => {
    const secret = { ...options, key: fromHex(options.key) };
    expect(mark(text, secret)).toBe(copy);
    expect(decode(copy.match(TAG)[0])).toEqual(fromHex(tag));
    expect(namesIn(copy, { ...secret, recipients: [options.recipient] })).toHaveLength(1);
  });

  it("is the start of an HMAC, by OpenSSL", () => {
    const field = (text) =>
      Buffer.from([0, 0, utf8(text).length >> 8, utf8(text).length, ...utf8(text)]);
    fc.assert(
      fc.property(
        fc.uint8Array({ minLength: 16, maxLength: 99 }),
        names,
        names,
        (key, label, recipient) => {
          const digest = createHmac("sha256", key)
            .update(field(label))
            .update(field(recipient))
            .digest();
          expect([...decode(mark("Hello", { key, label, recipient }))]).toEqual([
            ...digest.subarray(0, 6),
          ]);
        },
      ),
    );
  });
});

describe("a copy", () => {
  it("is traced from any 12 consecutive words", () => {
    for (const syntax of ["text", "markdown"]) {
      const marked = mark(essay, { syntax }).match(/\S+/g);
      for (let first = 0; first + 12 <= marked.length; first++) {
        // A selection ends at the last visible character.
        const quote = marked.slice(first, first + 12).join(" ");
        expect(namesIn(quote.replace(/\p{DI}+$/u, "")), quote).toEqual(["ada"]);
      }
    }
  });

  it("is at most 2.6 times as large as English prose", () => {
    expect(utf8(mark(essay)).length / utf8(essay).length).toBeLessThanOrEqual(2.6);
  });

  slowIt("is cleaned to the original, and has one finding for each tag", () => {
    fc.assert(
      fc.property(copies, ({ text, copy, recipient }) => {
        fc.pre(scan(text).length === 0);
        expect(clean(copy)).toBe(text);
        const [{ places }] = trace(copy, { key, recipients: [recipient] }).matches;
        expect(scan(copy)).toMatchObject(places.map((place) => ({ format: "zwc", ...place })));
      }),
      { numRuns: 4000 },
    );
  });

  it("keeps every tag through each normalisation", () => {
    fc.assert(
      fc.property(copies, fc.constantFrom("NFC", "NFD", "NFKC", "NFKD"), ({ text, copy }, form) => {
        expect(copy.normalize(form).match(TAG)).toEqual(copy.match(TAG));
        expect(copy.normalize(form).replace(TAG, "")).toBe(text.normalize(form));
      }),
    );
  });

  it("keeps each visible cluster whole, and at its direction level", () => {
    const bidi = bidiFactory();
    const clusters = (text) =>
      Array.from(new Intl.Segmenter().segment(text), ({ segment }) =>
        segment.replace(/\p{DI}/gu, ""),
      ).filter(Boolean);
    const levels = (text) =>
      bidi.getEmbeddingLevels(text).levels.filter((_, i) => /[^\p{DI}\p{Cs}\s]/u.test(text[i]));
    fc.assert(
      fc.property(copies, ({ text, copy }) => {
        expect(clusters(copy)).toEqual(clusters(text));
        expect(levels(copy)).toEqual(levels(text));
      }),
      { numRuns: sampleOf(2000) },
    );
  });

  it.each([
    ["words, with their punctuation", 'He^ said,^ "Stop!"^ (twice)^ mp3^ well-known^'],
    ["no numbers or list markers", "1. Pay^ 4,000 -\n# Plan^"],
    ["no addresses or code", "At^ a.example, me@a.example /tmp/a --all a_b `x` #tag or^ $HOME"],
    ["no emoji", "Good^ job\u{1f44d} \u2764\ufe0f"],
    ["Chinese clauses, before the stop", "\u4f60\u597d^\uff0c\u300c\u4e16\u754c^\u300d\u3002"],
    ["nothing that a URL runs into", "\u770b^\uff1ahttp://a.example\uff0c\u597d\u3002 Go^"],
    ["nothing in an embedding", "\u202bone two\u202c^ \u2067three^ four\u2069^"],
    ["the end of an embedding that is never closed", "\u202bone two^\n\nthree^ four^"],
  ])("has its tags after %s", (_, expected) => {
    expect(placesOf(expected.replaceAll("^", ""))).toBe(expected);
  });

  it("has a tag every few words, or in the middle of a short text", () => {
    expect(placesOf("a b c d e f g", { every: 3 })).toBe("a b c^ d e f^ g");
    expect(placesOf("a b 1 d e f g", { every: 3 })).toBe("a b^ 1 d e^ f g");
    expect(placesOf("a b c d e", { every: undefined })).toBe("a b c^ d e");
  });

  it.each([
    ["Chinese", "\u5929\u5730\u7384\u9ec4"],
    ["Thai", "\u0e19\u0e49\u0e33\u0e17\u0e33\u0e44\u0e21"],
  ])("has tags all through %s without any stop or space", (_, phrase) => {
    const shown = placesOf(phrase.repeat(100), { every: 10 });
    expect(Math.max(...shown.split("^").map(({ length }) => length))).toBeLessThan(30);
    expect(shown).not.toMatch(/\^[\p{M}\u0e33]/u);
  });
});

describe("watermark", () => {
  it.each(["", " \n", "12 345", "https://a.example", "\u{1f44d}"])("refuses %j", (text) => {
    expect(thrown(() => mark(text)).code).toBe("no-place");
  });

  it.each([
    ["a copy", mark("One\ntwo three four", { key: key + key })],
    ["a damaged copy", mark("One\ntwo three four").replace(/\u034f/, "")],
    ["another payload", `One\ntwo${encode("hello")}`],
  ])("refuses %s, and says where the tag is", (_, text) => {
    expect(thrown(() => mark(text))).toMatchObject({ code: "already-marked", line: 2, column: 4 });
  });

  it.each([
    ...[undefined, "short", new Uint8Array(15), 7].map((key) => ({ key })),
    ...[undefined, "", 7].map((recipient) => ({ recipient })),
    ...[0, 1.5, NaN, "10"].map((every) => ({ every })),
    { label: 7 },
    { syntax: "rtf" },
  ])("refuses the option %o", (options) => {
    expect(thrown(() => mark("Hello", options)).code).toBe("invalid-argument");
  });
});

describe("trace", () => {
  const [ada, ben] = [mark(essay), mark(essay, { recipient: "ben" })];

  it("names both sources of a pieced text, the larger first", () => {
    const text = `${mark("One two")} ${mark("a b", { recipient: "ben", every: 1 })}`;
    const { matches } = trace(text, { key, recipients });
    expect(matches).toMatchObject([
      { recipient: "ben", count: 2 },
      { recipient: "ada", count: 1 },
    ]);
    expect(matches[0].places.map(({ start, end }) => text.slice(start, end))).toEqual(
      text.match(TAG).slice(1),
    );
  });

  it("counts the tags of another key, label or recipient as nobody's", () => {
    const nobody = { matches: [], partial: [], damaged: 0, unknown: ada.match(TAG).length };
    for (const other of [{ key: key + key }, { label: "memo" }, { recipients: ["Ada", "ada "] }])
      expect(trace(ada, { key, recipients, ...other })).toEqual(nobody);
    expect(
      namesIn(mark("Go", { label: "a", recipient: "bc" }), { label: "ab", recipients: ["c"] }),
    ).toEqual([]);
  });

  it("counts a tag as damaged wherever it loses a character, and still reads the next", () => {
    const [tag] = ada.match(TAG);
    for (let at = 0; at < tag.length; at++) {
      const text = `a${tag.slice(0, at)}${tag.slice(at + 1)} b${tag}`;
      expect(trace(text, { key, recipients })).toMatchObject({
        matches: [{ count: 1 }],
        damaged: 1,
      });
    }
  });

  it("finds exactly the whole tags in pieces that are cut anywhere", () => {
    const piece = fc.tuple(fc.constantFrom(ada, ben), fc.nat(ada.length), fc.nat(300));
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.map(([copy, at, length]) => copy.slice(at, at + length)).join("");
        const expected = Object.entries({ ada, ben }).filter(([, copy]) =>
          text.includes(copy.match(TAG)[0]),
        );
        expect(namesIn(text).sort()).toEqual(expected.map(([name]) => name));
      }),
      { numRuns: sampleOf(4000) },
    );
  });

  it("names nobody else among 10,000 recipients, however a tag is changed", () => {
    const everyone = ["ada", ...Array.from({ length: 9999 }, (_, i) => `reader ${i}`)];
    const forged = fc
      .sample(fc.uint8Array({ minLength: 6, maxLength: 6 }), 2000)
      .map((data) => encode(data));
    const tag = decode(ada.match(TAG)[0]);
    const flipped = Array.from({ length: 48 }, (_, bit) =>
      encode(tag.with(bit >> 3, tag[bit >> 3] ^ (1 << (bit & 7)))),
    );
    const text = [...forged, ...flipped, mark("Go")].join(" ");
    expect(trace(text, { key, recipients: everyone })).toMatchObject({
      matches: [{ recipient: "ada", count: 1 }],
      unknown: 2048,
    });
  });

  it("names neither of two recipients who share a tag", () => {
    // A search through 1.4 million names found these.
    const twins = ["952753", "1414089"];
    const copy = mark("Go", { recipient: twins[0] });
    expect(mark("Go", { recipient: twins[1] })).toBe(copy);
    expect(trace(copy, { key, recipients: twins })).toMatchObject({ matches: [], unknown: 1 });
    expect(namesIn(copy, { recipients: [twins[0], twins[0]] })).toEqual([twins[0]]);
  });

  it.each([
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
    (char) => `&#${char.charCodeAt(0)};`,
    encodeURIComponent,
  ])("reads a tag that is written as escapes (%#)", (escape) => {
    const text = mark("Go on").replace(/\p{DI}/gu, escape);
    expect(trace(text, { key, recipients }).matches[0].places).toEqual([
      { start: 2, end: text.length - 3 },
    ]);
  });

  const ascii = (text) =>
    JSON.stringify({ text }).replace(
      /[^ -~]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const quoted = (text) =>
    encodeURI(text).replaceAll("%20", " ").replaceAll("%", "=").replace(/.{19}/g, "$&=\r\n");
  const base64 = (text) =>
    `Content-Transfer-Encoding: base64\nContent-ID: <a>\n\n${Buffer.from(text).toString("base64").replace(/.{20}/g, "$&\n")}\n\nRegards`;
  const elements = (text) => Array.from(text, (char) => `<span class="a">${char}</span>`).join("");

  it.each([
    ["JSON in JSON in JSON", (text) => ascii(ascii(ascii(text)))],
    ["an element for each character", elements],
    [
      "elements and references in JSON",
      (text) => ascii(elements(text).replace(/\p{DI}/gu, (c) => `&#${c.charCodeAt(0)};`)),
    ],
    ["quoted-printable", quoted],
    [
      "quoted-printable in a reply",
      (text) => quoted(text).replace(/^/gm, "> ").replaceAll("\r> ", "\r"),
    ],
    ["a part in Base64", base64],
    ["HTML in Base64 in JSON", (text) => ascii(base64(elements(text)))],
    ["escapes between a stray < and >", (text) => `a < ${ascii(ascii(text))} > b`],
  ])("reads a tag in %s", (_, spell) => {
    const text = `Look at this:\n\n${spell(mark("Go on"))}`;
    const [{ recipient, places }] = trace(text, { key, recipients }).matches;
    expect([recipient, places.length]).toEqual(["ada", 1]);
    expect(places[0].start).toBeGreaterThan(16);
    expect(places[0].end).toBeLessThan(text.length);
  });

  it("names the document of each match", () => {
    const [memo, note] = ["memo", "note"].map((label) => ({ key, label, recipients }));
    const text = `${mark("a b", { label: "note", every: 1 })} ${mark("Go", { label: "memo" })}`;
    expect(traceDocuments(text, [memo, note, { ...memo }]).matches).toMatchObject([
      { recipient: "ada", count: 2, document: note },
      { recipient: "ada", count: 1, document: memo },
    ]);
  });

  it("never throws on a text, and ignores the invisible characters of real writing", () => {
    fc.assert(
      fc.property(writing, (text) => {
        const none = { matches: [], partial: [], damaged: 0, unknown: 0 };
        expect(trace(`\udc00${text}a\u034f\u0301\ud800`, { key, recipients })).toEqual(none);
      }),
    );
  });

  it.each([undefined, "ada", [7], null])("refuses the recipients %j", (recipients) => {
    expect(thrown(() => trace("Go", { key, recipients })).code).toBe("invalid-argument");
  });
});
