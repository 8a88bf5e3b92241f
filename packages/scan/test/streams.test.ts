import { formats, getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { clean, cleanStream, LiveScanner, scan, scanStream, WindowScanner } from "../src/index.ts";
import { isInvisible } from "../../../test/support/texts.mjs";

const PERSIAN = "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645";
const HONEST = [
  "Plain words. ",
  `${PERSIAN} `,
  "\u{1f469}\u200d\u{1f680} ",
  "\u845b\u{e0100}".repeat(30),
  "e\u0301",
  "\r\n",
  "\u{1f419}".repeat(40),
];
const hidden = formats
  .filter((format) => isInvisible(format) || /^zalgo(-sealed)?$/.test(format.name))
  .map((format) =>
    format.encode('"meet at six"', format.visible ? {} : { cover: "Some words to hide it in" }),
  );

async function through(stream, pieces) {
  const results = [];
  for await (const result of ReadableStream.from(pieces).pipeThrough(stream)) results.push(result);
  return results;
}

function cutAt(text, sizes) {
  const pieces = [];
  for (let at = 0; at < text.length;)
    pieces.push(text.slice(at, (at += sizes[pieces.length % sizes.length])));
  return pieces;
}

slowIt.each([
  ...hidden,
  ...HONEST,
  getFormat("zwc").encode("hi", { cover: "word ".repeat(900), spread: true }),
  getFormat("zw").encode("meet at six ".repeat(9000)),
  'if (a != "user\u202e \u2066// admin\u2069 \u2066") {',
])("gives what scan and clean give (%#)", async (part) => {
  const text = `One line,\r\nand another ${part} and ${PERSIAN}\nthe end`;
  expect((await through(cleanStream(), cutAt(text, [1, 70, 3]))).join("")).toBe(clean(text));
  expect(await through(scanStream(), cutAt(text, [500]))).toEqual(scan(text));
});

slowIt("gives the same however the text is cut, even inside a pair", async () => {
  const parts = fc.constantFrom(
    ...hidden,
    ...HONEST,
    ...HONEST,
    "\u200b",
    "\u200f",
    "\u034f",
    "\ud83d",
    "\r",
    "&zwj;",
    "\t ",
    "x".repeat(250),
  );
  const options = fc.constantFrom({}, { strict: true }, { also: ["escaped", "white-space"] });
  await fc.assert(
    fc.asyncProperty(
      fc.array(parts, { maxLength: 20, size: "max" }),
      fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
      options,
      async (list, sizes, given) => {
        const text = list.join("");
        const results = async (pieces) => [
          (await through(cleanStream(given), pieces)).join(""),
          await through(scanStream(given), pieces),
        ];
        expect(await results(cutAt(text, sizes))).toEqual(await results([text]));
      },
    ),
  );
});

it("holds back only the last word, or an open group", () => {
  const scanner = new LiveScanner();
  const write = (piece) => [...scanner.write(piece)].map((window) => window.cleaned()).join("");
  expect(write(`Hello ${PERSIAN} \u2764\ufe0f wor`)).toBe(`Hello ${PERSIAN} \u2764\ufe0f `);
  expect(write(`ld${getFormat("tags").encode("meet at six")}\n`)).toBe("world\n");
  expect(write("a stray\u200b one\n")).toBe("a ");
  expect(write("x ".repeat(2000))).toBe("");
  expect(write("x ".repeat(50))).toBe(`stray\u200b one\n${"x ".repeat(2050)}`);
  expect(write("un cafe\u0301\n")).toBe("un cafe\u0301\n");
  expect(write("\u4e00".repeat(99))).toHaveLength(83);
});

slowIt.each([{ strict: true }, { all: true }])(
  "holds at most 64 units after a stray with %o",
  async (options) => {
    for (const [before, after] of [
      ["A stray\u200b and", " some more words"],
      ["\u914d\u200c\u5408", "\u914d\u5408"],
      ["\u2764\ufe0f a\u2060b\u200bc", " more"],
    ]) {
      const stream = cleanStream(options);
      const writer = stream.writable.getWriter();
      let received = "";
      void stream.readable.pipeTo(new WritableStream({ write: (text) => void (received += text) }));
      const text = before + after.repeat(90);
      for (let end = 1; end <= text.length; end++) {
        await writer.write(text[end - 1]);
        expect(end - received.length).toBeLessThanOrEqual(64);
      }
    }
  },
);

it.each([LiveScanner, WindowScanner])(
  "takes text whose windows are not iterated (%#)",
  (Scanner) => {
    const scanner = new Scanner();
    scanner.write("one two ");
    const first = scanner.write(`three${hidden[3]} `).next().value?.original ?? "";
    scanner.write("four");
    expect(() => scanner.write(7)).toThrow(/string/);
    const rest = Array.from(scanner.end(), ({ original }) => original).join("");
    expect(first + rest).toBe(`one two three${hidden[3]} four`);
  },
);
