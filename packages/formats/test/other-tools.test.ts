// The formats of other tools, against the real programs where those can be installed.
import { execFileSync } from "node:child_process";
import { runCoder } from "@zalgo/common/internal";
import fc from "fast-check";
import StegCloak from "stegcloak";
import { describe, expect, it } from "vitest";
import * as zeroWidthLib from "zero-width-lib";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, noise, textOf, thrown, utf8 } from "../../../test/support/index.ts";
import { detect, formatGroups, formats, getFormat, readAs } from "../src/index.ts";

it.each(["windows-1252", "windows-1251", "windows-1250", "macintosh", "ibm866"])(
  "names a text that was read as %s",
  (page) => {
    for (const name of [
      "zalgo",
      "sealed",
      "zw",
      "tags",
      "selectors",
      "zwc",
      "dollcode",
      "base256",
    ]) {
      const text = new TextDecoder(page).decode(utf8(getFormat(name).encode("meet at six")));
      expect(thrown(() => detect(text)).message, name).toMatch(/legacy code page/);
      expect(thrown(() => readAs(getFormat(name), text)).message, name).toMatch(/legacy code page/);
    }
    expect(
      thrown(() => detect("\u0432\u043e\u0442 \u0432\u0430\u043c\u0432\u0430\u043c caf\u00e9"))
        .message,
    ).toMatch(/removed the hidden characters/);
  },
);

it("has each format in one group, and by its name", () => {
  expect(formats.map(({ name }) => getFormat(name))).toEqual(formats);
  const names = (list) => list.map(({ name }) => name).sort();
  expect(names(formatGroups.flatMap((group) => group.formats))).toEqual(names(formats));
});

slowIt("works out 330k's digits and mode", () => {
  const format = getFormat("330k");
  const all = [..."\u200b\u200c\u200d\u200e\u202a\u202c\u202d\u2062\u2063\ufeff"];
  const message = "Meet at six by the old oak tree, and bring the map!";
  fc.assert(
    fc.property(
      fc.subarray(all, { minLength: 2 }),
      fc.constantFrom("text", "binary"),
      (chars, mode) => {
        const text = format.encode(message, {
          chars: chars.join(""),
          mode,
          cover: "Nice weather we have today",
        });
        expect([textOf(format.decode(text)), textOf(detect(text).payload)]).toEqual([
          message,
          message,
        ]);
      },
    ),
  );
  const bytes = noise(99);
  const options = { chars: "200B,U+2062", mode: "binary" };
  expect(format.decode(format.encode(bytes, options), options)).toEqual(bytes);
  expect(thrown(() => format.encode("a", { chars: "200B" })).code).toBe("invalid-argument");
});

it("reads subliminal's strings in either runtime, touching and nested", () => {
  const format = getFormat("subliminal");
  for (const runtime of ["node", "browser"]) {
    const one = (key, cover) => format.encode(JSON.stringify({ key }), { cover, runtime });
    const page = `${one("a", "One")}${one("b", "Two")} ${one("outer", "Hi !").replace("!", one("inner", "you"))}`;
    const payload = utf8(
      ["a", "b", "inner", "outer"].map((key) => JSON.stringify({ key })).join("\n"),
    );
    expect(detect(page)).toEqual({ format, payload, cover: "OneTwo Hi you" });
  }
});

const messages = fc.oneof(
  fc.string({ unit: "grapheme", minLength: 1 }),
  fc.lorem({ maxCount: 200, mode: "sentences" }),
);

describe("stegcloak", () => {
  const format = getFormat("stegcloak");

  it.each([
    [false, false, 200],
    [true, false, 3],
    [true, true, 3],
  ])("agrees with the original both ways (%#)", (encrypt, integrity, numRuns) => {
    const original = new StegCloak(encrypt, integrity);
    const passphrase = encrypt ? "t\u00e9a" : undefined;
    fc.assert(
      fc.property(messages, (message) => {
        expect(
          textOf(
            format.decode(original.hide(message, passphrase ?? "", "Nice weather today"), {
              passphrase,
            }),
          ),
        ).toBe(message);
        expect(
          original.reveal(
            format.encode(message, { cover: "Nice weather today", passphrase, integrity }),
            passphrase ?? "",
          ),
        ).toBe(message);
      }),
      { numRuns },
    );
  });

  it.each([true, false])("notices a wrong passphrase (%#)", (integrity) => {
    const text = format.encode("meet at six by the old oak tree", { passphrase: "tea", integrity });
    expect(thrown(() => format.decode(text, { passphrase: "coffee" })).code).toBe(
      "wrong-passphrase",
    );
  });
});

it("zero-width-lib agrees with the original both ways", () => {
  const format = getFormat("zero-width-lib");
  fc.assert(
    fc.property(messages, (message) => {
      const text = zeroWidthLib.encode("Nice day", `${message}.`);
      expect([
        format.encode(`${message}.`, { cover: "Nice day" }),
        textOf(format.decode(text)),
      ]).toEqual([text, `${message}.`]);
    }),
  );
});

describe("snow", () => {
  const format = getFormat("snow");
  const lines = fc.array(
    fc.string({ unit: fc.constantFrom("a", "word ", "\tb", "\u00e9"), maxLength: 40, size: "max" }),
    { minLength: 1 },
  );

  it.runIf(installed("stegsnow"))("agrees with stegsnow both ways", () => {
    fc.assert(
      fc.property(fc.lorem({ maxCount: 20 }), lines, (message, parts) => {
        const cover = `${parts.join("\n")}\n`;
        const theirs = String(execFileSync("stegsnow", ["-Q", "-m", message], { input: cover }));
        expect([format.encode(message, { cover }), textOf(format.decode(theirs))]).toEqual([
          theirs,
          message,
        ]);
      }),
      { numRuns: 100 },
    );
  });

  it("streams, reads CRLF, and says when there is nothing", () => {
    const data = noise(50_000);
    const text = textOf(runCoder(format.encoder({ cover: "a\nb" }), data));
    expect(text === format.encode(data, { cover: "a\nb" })).toBe(true);
    expect(runCoder(format.decoder(), utf8(text.replaceAll("\n", "\r\n")))).toEqual(data);
    expect(
      ["plain  \n", `a\t${" ".repeat(9)}\n`].map((each) => thrown(() => format.decode(each)).code),
    ).toEqual(["no-payload", "invalid-digit"]);
  });
});
