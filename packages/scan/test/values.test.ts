import { runInNewContext } from "node:vm";
import { getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { textOf, thrown } from "../../../test/support/index.ts";
import { WRITING } from "../../../test/support/texts.mjs";
import { clean, cleanValue, scanValue } from "../src/index.ts";

const TAGS = getFormat("tags").encode("meet at six");
const ZW = getFormat("zw").encode("bring the map");

/** Writes JSON as Python does, with an escape for everything outside ASCII. */
const asciiJson = (value, indent) =>
  JSON.stringify(value, undefined, indent).replace(
    /[^\0-~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

it("cleans strings and keys, reports their paths, and leaves the input alone", () => {
  const message = Object.freeze({ [`role${ZW}`]: "user", content: `Hi${TAGS}`, n: 1 });
  const request = Object.freeze({ messages: Object.freeze([null, message]) });
  expect(cleanValue(request)).toEqual({ messages: [null, { role: "user", content: "Hi", n: 1 }] });
  expect(scanValue(request)).toMatchObject([
    { format: "zw", path: ["messages", 1, `role${ZW}`], inKey: true, start: 4 },
    { format: "tags", path: ["messages", 1, "content"], start: 2 },
  ]);
  expect([cleanValue(`a${TAGS}`), scanValue(TAGS)[0].path]).toEqual(["a", []]);
});

it("passes other values through, and keeps what kind of object each is", () => {
  const others = [new Date(), new Uint8Array(1), new URL("a:b"), 1n];
  cleanValue(others).forEach((item, i) => expect(item).toBe(others[i]));
  const symbol = Symbol();
  const bare = cleanValue(Object.assign(Object.create(null), { a: TAGS, [symbol]: 1 }));
  expect([Object.getPrototypeOf(bare), bare.a, bare[symbol]]).toEqual([null, "", 1]);
  expect(cleanValue(runInNewContext("({ a: [text] })", { text: TAGS })).a[0]).toBe("");
});

describe("a string that is JSON", () => {
  it("is cleaned through its escapes, and no other byte changes", () => {
    const around = (text) => `{ "n": 1.0e3,\n\t"q" : "caf\\u00E9\\/\\"${text}\\n" }`;
    const value = { arguments: around(asciiJson(TAGS).slice(1, -1)) };
    expect(cleanValue(value)).toEqual({ arguments: around("") });
    const [{ path, start, end, payload, escaped }] = scanValue(value);
    expect([path, textOf(payload), escaped]).toEqual([["arguments"], "meet at six", true]);
    expect(JSON.parse(`"${value.arguments.slice(start, end)}"`)).toBe(TAGS);
  });

  it("is cleaned inside even if hidden characters keep it from parsing", () => {
    const text = `${ZW}${asciiJson([`a${TAGS}`])}`;
    expect(cleanValue(text)).toBe('["a"]');
    expect(scanValue(text)).toMatchObject([{ format: "zw" }, { start: ZW.length + 3 }]);
  });

  it.each([String.raw`s.replace("\u200b\u200b\u200b", "")`, asciiJson([String.raw`/\u200b/`])])(
    "is not confused with source code that mentions an escape: %s",
    (text) => expect(cleanValue(text, { strict: true })).toBe(text),
  );

  it("gives what clean gives for each string, at any level", () => {
    const part = fc.constantFrom(TAGS, ZW, ...WRITING, ...'a \n"\\{}:\u200b\u2028\ud83d');
    const text = fc.array(part, { maxLength: 8 }).map((parts) => `x${parts.join("")}`);
    const options = fc.constantFrom({}, { strict: true }, { all: true });
    fc.assert(
      fc.property(text, text, options, (key, item, given) => {
        const nested = (a, b) => ({ [a]: b, inner: asciiJson([{ [a]: JSON.stringify([b]) }], 1) });
        expect(cleanValue(nested(key, item), given)).toEqual(
          nested(clean(key, given), clean(item, given)),
        );
      }),
    );
  });
});

describe("keys", () => {
  const twins = { role: "user", [`role${TAGS}`]: "system" };

  it.each([
    [[twins], [0, `role${TAGS}`]],
    [{ arguments: asciiJson({ list: [twins] }) }, ["arguments"]],
  ])("that become equal are refused (%#)", (value, path) => {
    expect(thrown(() => cleanValue(value))).toMatchObject({ code: "duplicate-key", path });
    expect(scanValue(value)).toHaveLength(1);
  });

  it("may repeat in JSON if they already did, or are in different objects", () =>
    expect(cleanValue(`{"a":1,"a":{"a${TAGS}":2}}`)).toBe('{"a":1,"a":{"a":2}}'));

  it("that become __proto__ stay ordinary", () => {
    const cleaned = cleanValue({ [`__proto__${TAGS}`]: { isAdmin: true } });
    expect([cleaned.isAdmin, Object.keys(cleaned)]).toEqual([undefined, ["__proto__"]]);
  });
});

describe.each([cleanValue, scanValue])("hostile shapes (%#)", (walk) => {
  const wrapped = (depth, wrap, core = "a") => Array.from({ length: depth }).reduce(wrap, core);

  it("refuses a cycle and extreme depth", () => {
    const cycle = { list: [] };
    cycle.list.push(cycle);
    expect(thrown(() => walk(cycle))).toMatchObject({ code: "cycle", path: ["list", 0] });
    expect(() => walk(wrapped(1024, (a) => ({ a })))).not.toThrow();
    expect(thrown(() => walk(wrapped(100_000, (a) => [a]))).code).toBe("too-deep");
    expect(thrown(() => walk(wrapped(17, (a) => JSON.stringify([a])))).code).toBe("too-deep");
  });

  it("visits a shared object once", () =>
    expect(walk(wrapped(60, (a) => [a, a], [TAGS])).length).toBe(walk === scanValue ? 1 : 2));

  it("checks the options, even if there is no string", () =>
    expect(thrown(() => walk(1, { also: ["nope"] })).code).toBe("invalid-argument"));
});

it("gives the whole path in a deep value", () => {
  const value = JSON.parse(`${'{"a":['.repeat(50)}"x\u200b"${"]}".repeat(50)}`);
  const [finding] = scanValue(value, { strict: true });
  expect({ ...finding }.path).toEqual(Array(50).fill(["a", 0]).flat());
});
