import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { noise, thrown, utf8 } from "../../../test/support/index.ts";
import { fromUnpaddedBase64 } from "../src/bytes/base64.ts";
import { readSavedText } from "../src/input/encodings.ts";
import { toUtf8, tryUtf8 } from "../src/text/utf8.ts";

const { TextDecoder: Decoder, TextEncoder: Encoder } = globalThis;

it("encodes UTF-8 as TextEncoder does", () => {
  const edges = "\0\x7f\x80\u07ff\u0800\uffff\u{10000}\u{10ffff}";
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(toUtf8(edges + text)).toEqual(utf8(edges + text));
      expect(tryUtf8(utf8(`\ufeff${edges}${text}`))).toBe(`\ufeff${edges}${text}`);
    }),
  );
});

it("rejects the bytes that TextDecoder rejects", () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf8,
  ];
  const sequences = fc.array(fc.constantFrom(...edges), { maxLength: 4 });
  fc.assert(
    fc.property(sequences, (list) => {
      const text = new Decoder().decode(Uint8Array.from(list));
      expect(tryUtf8(Uint8Array.from(list))).toBe(text.includes("\ufffd") ? undefined : text);
    }),
    { numRuns: sampleOf(10_000) },
  );
});

it.each(["", "a"])("reads long UTF-16 without splitting a pair, after %j", (start) => {
  const text = `${start}${"\u{1f600}".repeat(10_000)}\ufffd`;
  const file = Buffer.from(`\ufeff${text}`, "utf16le");
  expect(readSavedText(file)).toBe(text);
  for (const damage of [Buffer.of(0x41), Buffer.of(0, 0xdc, 0x41, 0), Buffer.of(0, 0xd8)]) {
    const error = thrown(() => readSavedText(Buffer.concat([file, damage])));
    expect(error).toMatchObject({ code: "invalid-utf16", index: file.length });
  }
});

it("decodes unpadded Base64 of every length", () => {
  for (let length = 0; length < 8; length++) {
    const digits = Buffer.from(noise(length)).toString("base64").replaceAll("=", "");
    expect(fromUnpaddedBase64(digits)).toEqual(noise(length));
  }
});

describe.each([
  [
    "throws for any encoding but UTF-8",
    class extends Decoder {
      constructor(label = "utf-8", options) {
        super(label === "utf-8" ? label : "unknown", options);
      }
    },
  ],
  [
    "ignores its arguments",
    class extends Decoder {
      constructor() {
        super();
      }
    },
  ],
  [
    "ignores the option fatal",
    class extends Decoder {
      constructor(label, { ignoreBOM }) {
        super(label, { ignoreBOM });
      }
    },
  ],
])("with an encoder that lacks encodeInto, and a decoder that %s", (_, Polyfill) => {
  it("gives the same results", async () => {
    vi.resetModules();
    const common = await import("../src/index.ts");
    onTestFinished(() => void vi.unstubAllGlobals());
    const OldEncoder = class {
      encode = (text) => new Encoder().encode(text);
    };
    const text = "Zalgo\n".repeat(5000);
    vi.stubGlobal("TextEncoder", OldEncoder).stubGlobal("TextDecoder", Polyfill);
    vi.stubGlobal("Buffer", undefined);
    const results = [
      common.zalgoDecode(common.zalgoEncode(text)),
      common.zalgoDecode(common.zalgoSeal(`\ufeff${text}`)),
      thrown(() => common.zalgoDecode(common.zalgoSeal(Uint8Array.of(0xff)))).code,
    ];
    vi.unstubAllGlobals();
    expect(results).toEqual([text, `\ufeff${text}`, "invalid-utf8"]);
  });
});
