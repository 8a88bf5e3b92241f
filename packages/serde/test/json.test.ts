import { sValidator } from "@hono/standard-validator";
import { DecodeError, zalgoEncode, ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import { Hono } from "hono";
import SuperJSON from "superjson";
import { describe, expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { ZalgoString as OtherCopy } from "../../common/src/index.ts";
import { zalgoSchema } from "../src/index.ts";
import { fromJSON, parse, replacer, reviver, stringify } from "../src/json.ts";
import { registerZalgo } from "../src/superjson.ts";

const hi = zalgoEncode("hi");

describe("JSON", () => {
  it.each([ZalgoString, OtherCopy])("carries values at any depth (copy %#)", (Class) => {
    const value = new Class("hi");
    expect(stringify(value)).toBe(`{"$zalgo":"${hi}"}`);
    const nested = { a: [{ b: value }], c: { toJSON: () => value }, plain: hi };
    for (const back of [
      parse(stringify(nested)),
      JSON.parse(JSON.stringify(nested, replacer), reviver),
    ]) {
      expect([back.a[0].b.decode(), back.c.decode(), back.plain]).toEqual(["hi", "hi", hi]);
    }
  });

  it("gives users' own objects back as they were", () => {
    const key = fc.constantFrom("$zalgo", "$$zalgo", "zalgo", "__proto__", "toJSON", "");
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(hi, 1, null),
        fc.array(tie("json"), { maxLength: 2 }),
        fc.array(fc.tuple(key, tie("json")), { maxLength: 2 }).map(Object.fromEntries),
      ),
    }));
    fc.assert(
      fc.property(
        json,
        (value) => JSON.stringify(parse(stringify(value))) === JSON.stringify(value),
      ),
    );
    expect(parse(stringify({ $zalgo: "x", gone: undefined }))).toEqual({ $zalgo: "x" });
    expect(parse(stringify({ $zalgo: new ZalgoString("hi") })).$zalgo.decode()).toBe("hi");
  });

  it.each([
    [
      '{"a":[0,{"$$zalgo":{"$zalgo":"Ex"}}]}',
      { code: "invalid-character", index: 1, path: ["a", 1, "$zalgo"] },
    ],
    ['{"$zalgo":5}', { code: "not-a-string", path: [] }],
    ['{"$zalgo":{"$zalgo":"E"}}', { code: "not-a-string" }],
    ['{"$zalgo":{"$zalgo":"x"}}', { code: "missing-base" }],
    ['{"a":"long enough",]', { code: "malformed", index: 19 }],
    ['[{"$zalgo":"Ex"},{"$zalgo":"x"}]', { code: "invalid-character", path: [0] }],
    ["{]", { code: "malformed", index: 1 }],
    ["[".repeat(1e5) + "]".repeat(1e5), { code: "malformed" }],
  ])("refuses bad input (%#)", (text, expected) => {
    const error = thrown(() => parse(text));
    expect(error).toBeInstanceOf(DecodeError);
    expect(error).toMatchObject(expected);
  });

  it("has a checked way back from serde's plain string", () => {
    expect(fromJSON(JSON.parse(JSON.stringify(new ZalgoString("hi")))).decode()).toBe("hi");
    expect(fromJSON(hi.slice(1), { bare: true }).decode()).toBe("hi");
    for (const bad of [hi.slice(1), null])
      expect(thrown(() => fromJSON(bad))).toBeInstanceOf(DecodeError);
  });
});

describe("the arguments of JSON.stringify and JSON.parse", () => {
  const row = { name: new ZalgoString("hi"), password: new ZalgoString("secret"), age: 3 };
  const key = fc.constantFrom("$zalgo", "$$zalgo", "a", "b", "2", "1", "");
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(hi, 1, null, new Date(0), Object(2), undefined),
      fc.array(tie("json"), { maxLength: 2 }),
      fc.array(fc.tuple(key, tie("json")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  }));
  const withoutEscapes = (text) => text?.replaceAll(/"\$(\$+zalgo)"/g, '"$1"');

  function recorder() {
    const calls = [];
    function callback(key, value, ...rest) {
      calls.push([key, JSON.stringify(value), ...rest]);
      return key === "a" ? undefined : value === 1 ? 5 : value;
    }
    return { calls, callback };
  }

  it("calls a replacer and a reviver just as JSON does", () => {
    fc.assert(
      fc.property(json, (value) => {
        const [ours, theirs] = [recorder(), recorder()];
        const text = JSON.stringify([value], theirs.callback, 2);
        expect(withoutEscapes(stringify([value], ours.callback, 2))).toBe(text);
        expect(parse(stringify([value]), ours.callback)).toEqual(
          JSON.parse(JSON.stringify([value]), theirs.callback),
        );
        expect(ours.calls).toEqual(theirs.calls);
      }),
      { numRuns: 500 },
    );
  });

  it.each([[["b", 2, 1, "b"]], [["b", "$zalgo"]], [[]]])("keeps only the keys %j", (list) => {
    fc.assert(
      fc.property(json, (value) => {
        expect(withoutEscapes(stringify(value, list))).toBe(JSON.stringify(value, list));
      }),
    );
  });

  it("reports a cycle only in the keys that are kept", () => {
    const cycle = { ...row };
    cycle.self = cycle;
    expect(parse(stringify(cycle, ["name"]))).toEqual({ name: row.name });
    expect(() => stringify(cycle, ["self"])).toThrow(TypeError);
  });

  it("redacts a field, and shows a callback each ZalgoString as one value", () => {
    const seen = [];
    function redact(key, value) {
      seen.push([key, value, Object.keys(this).length]);
      return key === "password" ? undefined : value;
    }
    const text = stringify(row, redact);
    expect(text).toBe(`{"name":{"$zalgo":"${hi}"},"age":3}`);
    expect(seen.splice(0)).toEqual([["", row, 1], ...Object.entries(row).map((e) => [...e, 3])]);
    const back = parse(text, redact);
    expect(seen).toEqual([
      ["name", row.name, 2],
      ["age", 3, 2],
      ["", back, 1],
    ]);
  });

  it("gives a replacer the object that has an escaped key as its `this`", () => {
    const text = stringify({ $zalgo: 1 }, function (key) {
      return this[key];
    });
    expect(text).toBe('{"$$zalgo":1}');
  });

  it("takes the indentation and the options in either place", () => {
    const same = (_, value) => value;
    for (const rest of [
      [2],
      [null, 2],
      [undefined, "  "],
      [same, 2],
      [{}, 2],
      [same, { space: 2 }],
    ])
      expect(stringify(row, ...rest)).toBe(JSON.stringify(row, replacer, 2));
    expect(stringify(row, same, { sealed: true })).toBe(stringify(row, { sealed: true }));
    const scrambled = stringify(new ZalgoString("function add(x, y) {}")).normalize("NFD");
    for (const second of [same, null])
      expect(thrown(() => parse(scrambled, second, { rejectNormalized: true })).code).toBe(
        "normalized",
      );
  });

  it("converts nothing twice if it is given our own replacer and reviver", () => {
    const value = { $$zalgo: { $zalgo: "x" }, row };
    expect(stringify(value, replacer)).toBe(stringify(value));
    expect(parse(stringify(value), reviver)).toEqual(value);
  });

  it("keeps the path of a bad cluster, and a reviver's own error", () => {
    expect(thrown(() => parse('{"a":{"$zalgo":"Ex"}}', () => 1)).path).toEqual(["a"]);
    expect(() => parse("1", () => BigInt("x"))).toThrow(SyntaxError);
  });
});

describe("the Standard Schema", () => {
  it("guards a route in Hono", async () => {
    const app = new Hono().post("/", sValidator("json", zalgoSchema()), (c) =>
      c.text(c.req.valid("json").decode()),
    );
    const post = (value) =>
      app.request("/", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(value),
      });
    expect(await (await post(new ZalgoString("hi"))).text()).toBe("hi");
    for (const bad of ["Ex", 5]) expect((await post(bad)).status).toBe(400);
  });

  it("reports a missing value as an issue, and applies its options to a ZalgoString", () => {
    const { validate, vendor } = zalgoSchema({ rejectNormalized: true })["~standard"];
    const scrambled = ZalgoString.parse(zalgoEncode("function add(x, y) {}").normalize("NFD"));
    for (const bad of [null, undefined, scrambled]) expect(validate(bad).issues).toHaveLength(1);
    expect(vendor).toBe("zalgo");
  });

  it("takes all that ZalgoString.parse does", () => {
    const { validate } = zalgoSchema({ bare: true })["~standard"];
    for (const input of [
      new OtherCopy("hi"),
      structuredClone(new ZalgoString("hi")),
      hi.slice(1),
      Buffer.from(hi.slice(1)),
    ])
      expect(validate(input).value.decode()).toBe("hi");
  });
});

describe("superjson", () => {
  it("carries values inside Map and Set, on the instance that was given", () => {
    const [ours, other] = [new SuperJSON(), new SuperJSON()];
    registerZalgo(ours);
    const text = ours.stringify(
      new Map([[new ZalgoString("key"), new Set([new OtherCopy("item")])]]),
    );
    const [[key, [item]]] = ours.parse(text);
    expect([key.decode(), item.decode()]).toEqual(["key", "item"]);
    expect(() => other.parse(text)).toThrow();
  });

  it("checks what arrives, on the default instance", () => {
    registerZalgo();
    const text = SuperJSON.stringify({ a: new ZalgoString("hi") });
    expect(text).toContain('["custom","ZalgoString"]');
    expect(SuperJSON.parse(text).a.decode()).toBe("hi");
    expect(thrown(() => SuperJSON.parse(text.replace(hi, "Ex")))).toBeInstanceOf(DecodeError);
  });
});
