// A run that is longer than a window gets the same answer as in a text that is read whole.
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { cut } from "../../../test/support/index.ts";
import { generator, texts, WRITING } from "../../../test/support/texts.mjs";
import { clean, scan, WindowScanner } from "../src/index.ts";

const LONG = texts(generator()).message(3000);
const hide = (name, data, options) => getFormat(name).encode(data, options);
const [FLAG, zw, tags] = [WRITING[5], hide("zw", LONG), hide("tags", "psst, over here")];

it.each([
  ["another payload directly after", zw + tags, {}],
  ["the same, with the first excluded", zw + tags, { excludeFormats: ["zw"] }],
  ["another payload directly before", tags + zw, { excludeFormats: ["zw"] }],
  ["two long ones", zw + hide("tags", LONG), {}],
  ["a flag before", FLAG + hide("tags", LONG), {}],
  ["a flag before another format", FLAG + zw, {}],
  ["a stray directly after", `${zw}\u2060`, { strict: true }],
  ["allowed characters", "\u2060\u2060\u2063".repeat(9000), { allow: [0x2060, 0x2063] }],
  ["a payload of allowed characters", zw, { allow: [0x200b, 0x200c] }],
  ["a marker before the cover", hide("subliminal", JSON.stringify(LONG), { cover: "Hi" }), {}],
  [
    "the same, excluded",
    hide("subliminal", JSON.stringify(LONG), { cover: "Hi" }),
    { excludeFormats: ["subliminal"] },
  ],
  ["several in one run", hide("vercel-stega", JSON.stringify(LONG)).repeat(2), {}],
  ["one that is cut short", zw.slice(0, -3), {}],
  ["an encrypted one", hide("stegcloak", LONG, { cover: "a b", passphrase: "key" }), {}],
  [
    "one character, repeated",
    hide("zw", "x".repeat(9000)) + " " + hide("tags", "x".repeat(9000)),
    {},
  ],
])("%s", (_, hidden, options) => {
  const text = `one\ntwo ${hidden} three`;
  const scanner = new WindowScanner(options, 10_000);
  const windows = [
    ...cut(text, [999]).flatMap((piece) => [...scanner.write(piece)]),
    ...scanner.end(),
  ];
  const expected = scan(text, options);
  // A run that is longer than a window is never held whole, so its readable part is not given.
  for (const finding of expected) delete finding.damage;
  expect(windows.flatMap(({ findings }) => findings)).toMatchObject(expected);
  expect(windows.map((window) => window.cleaned()).join("")).toBe(clean(text, options));
  expect(windows.map(({ original }) => original).join("")).toBe(text);
});

it("reports a payload in an excluded format that turns out to be damaged", () => {
  const scanner = new WindowScanner({ excludeFormats: ["zw"] }, 10_000);
  const windows = [...scanner.write(`${zw}\u2060\u2063\u2060${zw}`), ...scanner.end()];
  expect(windows.flatMap(({ findings }) => findings)).toMatchObject([{ kind: "invisible" }]);
});

it("leaves a look-alike word before a long payload that it keeps", () => {
  const options = { also: ["lookalike"], excludeFormats: ["subliminal"] };
  const text = `p\u0430ss ${hide("subliminal", JSON.stringify(LONG), { cover: "Hi" })} end`;
  const scanner = new WindowScanner(options, 10_000);
  const windows = [...scanner.write(text), ...scanner.end()];
  expect(windows.map((window) => window.cleaned()).join("") === text).toBe(true);
});
