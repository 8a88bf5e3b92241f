import { ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import * as msgpackr from "msgpackr";
import SuperJSON from "superjson";
import { reactive, ref } from "vue";
import { describe, expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { zalgoSchema } from "../src/index.ts";
import * as json from "../src/json.ts";
import { access, pack, registerZalgo as registerWithMsgpackr, unpack } from "../src/msgpack.ts";
import { registerZalgo } from "../src/superjson.ts";

function superjson(options) {
  const instance = new SuperJSON();
  registerZalgo(instance, options);
  return instance;
}

const WIRES = {
  json: [json.stringify, json.parse],
  "replacer and reviver": [
    (value, options) => JSON.stringify(value, json.createReplacer(options)),
    (text, options) => JSON.parse(text, json.createReviver(options)),
  ],
  "serialize and deserialize": [
    (value, options) => JSON.stringify(json.serialize(value, options)),
    (text, options) => json.deserialize(JSON.parse(text), options),
  ],
  transformer: [
    (value, options) => json.createTransformer(options).stringify(value),
    (text, options) => json.createTransformer(options).parse(text),
  ],
  superjson: [
    (value, options) => superjson(options).stringify(value),
    (text, options) => superjson(options).parse(text),
  ],
  msgpack: [pack, unpack],
};
const value = new ZalgoString("function add(x, y) {}");
const scrambled = ZalgoString.parse(`${value}`.normalize("NFD"));

describe.each(Object.entries(WIRES))("%s", (_, [write, read]) => {
  it("carries sealed values, also through normalisation", () => {
    const sent = write({ rows: [value, scrambled] }, { sealed: true });
    const received = typeof sent === "string" ? sent.normalize() : sent;
    expect(read(received, { rejectNormalized: true })).toEqual({ rows: [value, scrambled] });
  });

  it("refuses a normalised cluster only when asked to", () => {
    expect(read(write([scrambled]))).toEqual([scrambled]);
    expect(thrown(() => read(write([scrambled]), { rejectNormalized: true })).code).toBe(
      "normalized",
    );
  });

  it("refuses a plain cluster if a seal is required", () => {
    const options = { requireSealed: true };
    expect(read(write([value], { sealed: true }), options)).toEqual([value]);
    expect(thrown(() => read(write([value]), options)).code).toBe("not-sealed");
  });

  it("carries a view, and values in Vue's state", () => {
    const state = reactive({ rows: [value.clone()], one: ref(value.clone()) });
    state.one.encodeAndPush("!");
    expect(read(write([state, access(pack(value))]))).toStrictEqual([
      { rows: [value], one: value.concat(new ZalgoString("!")) },
      value,
    ]);
  });
});

it("the schema, fromJSON and access take the same", () => {
  const strictly = { rejectNormalized: true };
  const { validate } = zalgoSchema(strictly)["~standard"];
  expect([validate(value.toSealed()).value, json.fromJSON(value.toSealed(), strictly)]).toEqual([
    value,
    value,
  ]);
  expect(validate(`${scrambled}`).issues[0].message).toContain("normalised");
  expect(access(pack(value, { sealed: true }), strictly).decode()).toBe(value.decode());
  expect(thrown(() => access(pack(scrambled), strictly)).code).toBe("normalized");
});

it("fromJSON, access and a registered msgpackr can require a seal too", () => {
  const options = { requireSealed: true };
  registerWithMsgpackr(msgpackr, options);
  for (const read of [
    (sealed) => json.fromJSON(sealed ? value.toSealed() : `${value}`, options),
    (sealed) => access(pack(value, { sealed }), options),
    (sealed) => msgpackr.unpack(pack(value, { sealed })),
  ])
    expect([read(true).decode(), thrown(() => read(false)).code]).toEqual([
      value.decode(),
      "not-sealed",
    ]);
});

it("stringify writes what the replacer does, for any value", () => {
  const leaf = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom(value, undefined, new Date(0), () => 1, Object(1), { toJSON: () => value }),
  );
  const key = fc.constantFrom("a", "$zalgo", "$$zalgo", "$b", "__proto__", "toJSON");
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      leaf,
      fc.array(tie("tree"), { maxLength: 3 }),
      fc.dictionary(key, tie("tree"), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(
      tree,
      (data) => json.stringify(data, { space: 1 }) === JSON.stringify(data, json.replacer, 1),
    ),
    { numRuns: 2000 },
  );
  const cycle = {};
  cycle.self = cycle;
  expect(() => json.stringify(cycle)).toThrow(/circular/);
});

describe("a bound requireSealed", () => {
  const wire = json.createTransformer({ sealed: true, requireSealed: true });
  const plain = json.stringify(new ZalgoString("hi"));

  it.each([undefined, null])("is not overridden by %s", (requireSealed) => {
    for (const read of [
      () => wire.parse(plain, { requireSealed }),
      () => wire.parse(plain, (_, value) => value, { requireSealed }),
      () => wire.deserialize(JSON.parse(plain), { requireSealed }),
    ])
      expect(thrown(read).code).toBe("not-sealed");
    const value = new ZalgoString("hi");
    expect(wire.stringify(value, { sealed: requireSealed })).toBe(wire.stringify(value));
  });

  it("is overridden by false", () => {
    expect(wire.parse(plain, { requireSealed: false }).decode()).toBe("hi");
  });

  it("holds for a tag that a reviver makes by dropping a key", () => {
    const text = plain.replace("}", ',"x":null}');
    expect(thrown(() => wire.parse(text, (_, value) => value ?? undefined)).code).toBe(
      "not-sealed",
    );
  });
});

it("takes a number from 100 up for a status code, and not for an indentation", () => {
  const { stringify } = json.createTransformer();
  expect([99, 100, 200].map((number) => stringify([1], number).length)).toEqual([15, 3, 3]);
  expect(json.createTransformer({ space: 1 }).stringify([1], 200)).toBe("[\n 1\n]");
});
