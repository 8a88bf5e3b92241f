// However a data file spells a payload, it is found, and its removal leaves the file valid.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse as parseYaml } from "yaml";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { cut, root } from "../../../test/support/index.ts";
import { FileScanner, liveCleaner, scanBytes } from "../src/files/index.ts";
import { cleanValue } from "../src/index.ts";

const sample = (name) => readFileSync(join(root, "test/fixtures/files", name), "utf8");
const joined = (blocks) => Array.from(blocks, (block) => Buffer.from(block));

async function cleaned(text, options, warn) {
  const blocks = await new FileScanner(Buffer.from(text), options).cleaned(warn);
  return blocks ? String(Buffer.concat(joined(blocks))) : text;
}

function piped(text, options, sizes) {
  const bytes = Buffer.from(text);
  const cleaner = liveCleaner(bytes, options);
  const blocks = cut(bytes, sizes).map((chunk) => Buffer.from(cleaner.write(chunk)));
  return String(Buffer.concat([...blocks, cleaner.end()]));
}

const previewsIn = async (text, options) =>
  (await scanBytes(Buffer.from(text), options)).findings.map(({ preview }) => preview);

const HIDDEN = getFormat("tags").encode("meet me at six");
const hex = (number, length) => number.toString(16).padStart(length, "0");
const asUnits = (text) => text.replace(/[^\0-~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const spelled = (write) => Array.from(HIDDEN, (char) => write(char.codePointAt(0))).join("");
const LONG = spelled((code) => `\\U${hex(code, 8)}`);
const REFERENCES = spelled((code) => `&#x${hex(code, 1)};`);

describe("cleaning JSON", () => {
  const pieces = [
    ...["word", " ", "1", "E", "\\", '"', "\n", "u200b", "\\u200b", "&#x200b;", "%", "{", "]", ":"],
    ...["\xa0", "\xce", "\xad", "\u200b", "\u200b\u2060\u200c", "\u202e", "\u202c", "\u2028"],
    ...[
      "\x9d",
      "\x9c",
      "\x1b[1m",
      "\x1b",
      "\ue200cite\ue202",
      "\ue201",
      "\u0301\u0316\u0340\u0351\u0333",
    ],
    ...[HIDDEN, getFormat("zalgo").encode("a cluster").slice(1), "\u{1f600}", "\ufe0f"],
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(""));
  const spelling = fc.constantFrom(String, asUnits, (json) =>
    asUnits(json)
      .replace(/(?<=\\u..)../g, (digits) => digits.toUpperCase())
      .replaceAll("\\\\u200B", "\\\\u200b"),
  );
  const inner = fc.tuple(text, spelling).map(([a, spell]) => spell(JSON.stringify({ a })));
  const member = fc.tuple(
    text,
    fc.oneof(text, inner, fc.boolean(), fc.array(text, { maxLength: 2 })),
  );
  const value = fc
    .array(member, { maxLength: 3 })
    .map((all) => Object.fromEntries(all.map(([key, item], i) => [`k${i}-${key}`, item])));
  const file = fc.tuple(value, spelling).map(([each, spell]) => spell(JSON.stringify(each)));
  const options = fc.record({
    strict: fc.boolean(),
    all: fc.boolean(),
    also: fc.subarray(["escaped", "spaces", "citations", "control", "white-space", "private-use"]),
  });
  const shapeOf = (each) =>
    typeof each === "object" ? Object.values(each).map(shapeOf) : typeof each;
  const holds = (check) =>
    fc.assert(fc.asyncProperty(file, options, fc.integer({ min: 1, max: 40 }), check), {
      seed: 1,
      numRuns: sampleOf(2000),
    });

  slowIt("keeps the structure, and gives the same on a pipe", () =>
    holds(async (json, options, size) => {
      const result = await cleaned(json, options);
      expect(shapeOf(JSON.parse(result))).toEqual(shapeOf(JSON.parse(json)));
      expect(piped(json, options, [size])).toBe(result);
    }),
  );

  it("equals cleanValue with the check escaped", () =>
    holds(async (json, given) => {
      const options = { ...given, also: [...given.also, "escaped"] };
      expect(JSON.parse(await cleaned(json, options))).toEqual(
        cleanValue(JSON.parse(json), options),
      );
    }));

  it("replaces an escaped space", async () =>
    expect(await cleaned('{"a":"pay 1\\u00a0500"}', { also: ["escaped", "spaces"] })).toBe(
      '{"a":"pay 1 500"}',
    ));

  it.each([
    [sample("clean-loses-a-member.json"), ["citations"]],
    [sample("clean-breaks-an-escape.json"), []],
    ['{"a":"\x9d","admin":false,"b":"\x9c"}', ["control"]],
  ])("edits no further than one string (%#)", async (json, also) =>
    expect(shapeOf(JSON.parse(await cleaned(json, { also })))).toEqual(shapeOf(JSON.parse(json))),
  );

  it("refuses to make two keys equal", async () => {
    const json = `{"a":1,"b":{"a":2},"\\u0061${HIDDEN}":3}`;
    await expect(cleaned(json)).rejects.toMatchObject({ code: "duplicate-key" });
    expect(() => piped(json, {}, [3])).toThrow(expect.objectContaining({ code: "duplicate-key" }));
    expect(await cleaned(`[{"a":1},{"a${HIDDEN}":2}]`)).toBe('[{"a":1},{"a":2}]');
  });

  slowIt.each([400_000, 400_001])("counts %i backslashes on a pipe", (count) => {
    const start = "\\".repeat(count);
    expect(
      JSON.parse(piped(asUnits(JSON.stringify([start + HIDDEN])), {}, [4093])).join() === start,
    ).toBe(true);
  });

  it("says that it leaves escaped strays", async () => {
    const warnings = [];
    const json = '{"a":\n"one\\u200btwo"}';
    expect(await cleaned(json, { strict: true }, (...all) => warnings.push(all))).toBe(json);
    expect(warnings).toMatchObject([
      [{ line: 2, column: 5 }, expect.stringContaining("--also escaped")],
    ]);
  });
});

describe("a payload that is written as escapes", () => {
  it.each([
    ["call.json", (text) => JSON.stringify({ arguments: `{"to":"ada${text}"}` }), asUnits(HIDDEN)],
    ["a.yaml", (text) => `a: 'it''s "'\nb: "ada${text}"\n`, LONG],
    ["a.yml", (text) => `b: "ada${text}"\n`, asUnits(HIDDEN)],
    ["a.toml", (text) => `# it's\na = """\nada${text}"""\n`, LONG],
    ["a.properties", (text) => `a = ada${text}\n`, asUnits(HIDDEN)],
    ["SKILL.md", (text) => `---\ndescription: "ada${text}"\n---\nText\n`, LONG],
    ["SKILL.md", (text) => `---\r# a\rdescription: "ada${text}"\r---\rText\r`, LONG],
    ["AGENTS.md", (text) => `Run \`make\`.${text}\n`, REFERENCES],
    ["a.html", (text) => `<p title="a${text}">`, spelled((code) => `&#000${code};`)],
    ["a.xml", (text) => `<a>b${text}</a>`, REFERENCES],
  ])("is found in %s, and removed", async (name, around, escapes) => {
    expect(await previewsIn(around(escapes), { name })).toEqual(['"meet me at six"']);
    expect(await cleaned(around(escapes), { name })).toBe(around(""));
  });

  it.each([
    ["a.js", `const a = "${asUnits(HIDDEN)}";`],
    ["a.yaml", `a: '${LONG}'\nb: |\n  "${LONG}"\n`],
    ["a.toml", `a = '${LONG}' # "${LONG}"`],
    ["a.md", `Write \`${REFERENCES}\` or "${LONG}".\n\n    ${REFERENCES}\n`],
  ])("is left where %s does not decode it", async (name, text) =>
    expect(await previewsIn(text, { name })).toEqual([]),
  );

  it("is removed over the lines of a YAML string", async () => {
    const yaml = `a: "ada${LONG.slice(0, 70)}\\\n  ${LONG.slice(70)}"\n`;
    expect(parseYaml(yaml).a).toBe(`ada${HIDDEN}`);
    expect(parseYaml(await cleaned(yaml, { name: "a.yaml" }))).toEqual({ a: "ada" });
  });

  it("is found and removed with noise in it", async () => {
    const json = sample("hides-with-noise.json");
    expect(await previewsIn(json)).toHaveLength(1);
    expect(await cleaned(json)).not.toContain("\\udb40");
  });
});
