import { zalgoEncode } from "@zalgo/common";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { noise, textOf } from "../../../test/support/index.ts";
import { isDetected, payloadFor, tryEncode } from "../../../test/support/texts.mjs";
import { caveatOf, decodeInput, detect, formats, getFormat, readAs } from "../src/index.ts";

const hide = (name, data, options) => getFormat(name).encode(data, options);
const answerTo = (text, request) =>
  decodeInput(text, request).then(
    ({ payload, certainty }) => [textOf(payload), certainty],
    ({ code }) => [undefined, code],
  );

it.each([
  ["checked", hide("zwc", noise(20))],
  ["checked", hide("zalgo-sealed", "hi")],
  ["likely", hide("zwc", "meet at six", { checksum: 0 })],
  ["likely", hide("evapyrate", "Copy 17, for user1.")],
  ["likely", hide("zalgo", "meet at six")],
  ["likely", hide("tags", "meet at six", { framed: true })],
  ["guess", hide("tags", "meet at six", { framed: true }).slice(0, -2)],
  ["guess", hide("tags", "meet at six", { framed: true }).slice(0, -10)],
  ["guess", hide("zw", noise(20))],
  ["guess", hide("evapyrate", "meet me").slice(0, -2)],
  ["guess", hide("evapyrate", "meet me at").slice(0, -1)],
  ["guess", zalgoEncode("function add(a, b) {}").normalize("NFD")],
])("is %s, whether the format is named or not (%#)", async (certainty, text) => {
  for (const request of [{}, { format: detect(text).format.name }])
    expect((await decodeInput(text, request)).certainty).toBe(certainty);
});

it.each([
  ["an accented E", "E\u0301"],
  ["a payload with a close rival", hide("hiddencoder", "17")],
  ["a cut header that passes for text", hide("stega-toolkit", "meet at six").slice(0, 90)],
])("detects %s only as a guess", async (_, text) =>
  expect((await answerTo(text))[1]).toBe("guess"),
);

it.each(["zalgo", "zalgo-bare"])(
  "reads a sealed cluster as checked if %s is named",
  async (format) => {
    for (const message of ["caf\u00e9", "a\tb", "aaaaaaaaaaaaaaaaaaaaaaaazzzzzzzz", ""])
      expect(await answerTo(` ${hide("zalgo-sealed", message)}\n`, { format })).toEqual([
        message,
        "checked",
      ]);
  },
);

it("decodes whatever readAs does, even in the wrong format", async () => {
  const texts = formats
    .flatMap((format) =>
      ['"hi"', '"caf\u00e9"', noise(9)].map((data) => tryEncode(format, data, "")),
    )
    .filter(Boolean);
  for (const format of formats)
    for (const text of texts) {
      const reading = await (async () => readAs(format, text))().catch(() => undefined);
      if (reading) expect((await decodeInput(text, { format })).payload).toEqual(reading.payload);
    }
});

it("has a caveat for every answer that no checksum confirms", async () => {
  const texts = [hide("zwc", "meet at six"), hide("zw", "meet at six"), hide("zw", noise(20))];
  texts.push(hide("zalgo", "Meet me at six, and bring the map.").normalize("NFD"));
  const answers = await Promise.all(texts.map((text) => decodeInput(text)));
  expect(answers.map(caveatOf)).toEqual([
    undefined,
    expect.stringContaining("end may be missing"),
    expect.stringContaining("a guess"),
    expect.stringContaining("looks normalised"),
  ]);
});

slowIt(
  "marks nearly every cut that changes the message as a guess, and no intact message",
  async () => {
    const messages = ["meet me at six", "The key is under the mat.", "copy 17 for Ada"];
    const wrong = [];
    let cuts = 0;
    for (const format of formats.filter(isDetected)) {
      for (const message of messages.map((each) => payloadFor(format, each))) {
        const chars = [...format.encode(message, format.visible ? {} : { cover: "Two words" })];
        expect(await answerTo(chars.join("")), format.name).toEqual([
          message,
          format.checksum ? "checked" : "likely",
        ]);
        for (let end = 1; end < chars.length; end++) {
          if (!format.visible && !/\p{DI}/u.test(chars[end - 1])) continue;
          const [text, certainty] = await answerTo(chars.slice(0, end).join(""));
          if (text !== undefined && !message.startsWith(text) && certainty !== "guess")
            wrong.push(text);
          cuts++;
        }
      }
    }
    expect([wrong.length, cuts], wrong.join("|")).toEqual([9, 7009]);
  },
);

// With the digits swapped and reversed, the same bits spell "Miy", which is a close rival of "Mia".
it.each([
  ["Bob", "likely"],
  ["Mia", "guess"],
  ["text", "likely"],
  ["Lena", "likely"],
  ["admin", "likely"],
])("reads the name %s with a filler at every second place", async (name, certainty) => {
  const bits = Array.from(name, (letter) => letter.charCodeAt(0).toString(2).padStart(8, "0"));
  const digits = Array.from(bits.join("2"), (digit) => "\u200c\u200b\u200d"[digit]);
  expect(await answerTo(`Hello${digits.join("\ufeff")} there`)).toEqual([name, certainty]);
});

describe("several 330k payloads", () => {
  const partsOf = async (text) => (await decodeInput(text)).parts?.map(textOf);
  const messages = ["meet at six", "bring the map"];

  it.each([undefined, "Some words to hide it in.", "word ".repeat(20)])(
    "are told apart in the cover %j",
    async (cover) =>
      expect(
        await partsOf(messages.map((each) => hide("330k", each, { cover })).join("\n")),
      ).toEqual(messages),
  );

  it("are not seen in one that has several lines, or pieces of any size", async () => {
    const digits = hide("330k", "meet at six by the gate");
    const inPieces = [1, 3, 1, 1, 2, 15].reduce(
      ([text, at], size) => [`${text}word${digits.slice(8 * at, 8 * (at + size))} `, at + size],
      ["", 0],
    )[0];
    for (const text of [
      hide("330k", messages[0], { cover: "One line\nand one more" }),
      inPieces,
      digits.replace(/.{80}/g, "$&\n"),
    ])
      expect(await partsOf(text)).toBeUndefined();
  });
});

describe("binary in white space", () => {
  const bytes = Array.from(Buffer.from("flag{white_space}"), (byte) =>
    byte.toString(2).padStart(8, "0"),
  );

  it.each([
    ["\u2003 ", "", "\n"],
    [" \t", "\n", "\n"],
    ["\t ", "\n", ""],
    [" \t", "\r\n", "\r\n"],
  ])("is read with the digits %j and the separator %j", async (digits, separator, end) => {
    const text = `Find it:\n${bytes.join(separator).replace(/[01]/g, (bit) => digits[bit])}${end}`;
    const { payload, scheme } = detect(text);
    expect([textOf(payload), textOf(readAs("custom", text, { scheme }).payload)]).toEqual([
      "flag{white_space}",
      "flag{white_space}",
    ]);
  });

  it("is not seen in indentation, or in a text that is mostly words", async () => {
    const puzzle = bytes.join("").replace(/[01]/g, (bit) => " \t"[bit]);
    for (const text of ["\t\t    \n".repeat(40), " ".repeat(500), "word ".repeat(30) + puzzle])
      expect((await answerTo(text))[1]).toBe("no-payload");
  });
});

it("takes a format's name, and refuses anything else with a typed error", async () => {
  expect(readAs("ZW", hide("zw", "hi")).format).toBe(getFormat("zw"));
  for (const format of ["nope", 7, {}]) {
    expect(() => readAs(format, "a")).toThrow(
      expect.objectContaining({ code: "invalid-argument" }),
    );
    expect((await answerTo("a", { format }))[1]).toBe("invalid-argument");
  }
});
