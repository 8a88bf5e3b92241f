// serialize, deserialize and createTransformer, which work on parsed JSON.
import { runInNewContext } from "node:vm";
import { ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import {
  createTransformer,
  deserialize,
  fromJSON,
  parse,
  serialize,
  stringify,
} from "../src/json.ts";

const hi = new ZalgoString("hi");
const key = fc.constantFrom("a", "$zalgo", "$$zalgo", "__proto__", "toJSON");
const treeOf = (...leaves) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, null, "text", ...leaves),
      fc.array(tie("tree"), { maxLength: 3 }),
      fc.array(fc.tuple(key, tie("tree")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  })).tree;

function deepFrozen(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(deepFrozen);
  return value;
}

function outcomeOf(read) {
  try {
    return read();
  } catch ({ code, index, path }) {
    return { code, index, path };
  }
}

it("serialize gives what stringify writes, and changes nothing", () => {
  const values = treeOf(hi, undefined, NaN, new Date(0), { toJSON: () => hi });
  fc.assert(
    fc.property(values, fc.boolean(), (value, sealed) => {
      const json = serialize(deepFrozen([value]), { sealed });
      expect(json).toStrictEqual(JSON.parse(stringify([value], { sealed })));
    }),
  );
  expect([serialize(undefined), deserialize(undefined)]).toEqual([undefined, undefined]);
});

it("deserialize gives what parse does, errors too, and changes nothing", () => {
  fc.assert(
    fc.property(treeOf(`${hi}`, hi.toSealed()), fc.boolean(), (json, requireSealed) => {
      expect(outcomeOf(() => deserialize(deepFrozen(json), { requireSealed }))).toStrictEqual(
        outcomeOf(() => parse(JSON.stringify(json), { requireSealed })),
      );
    }),
    { numRuns: 2000 },
  );
});

it("deserialize copies JSON from any realm, and keeps the other values of a row", () => {
  const others = { at: new Date(0), bytes: Buffer.of(1), restored: hi };
  const json = runInNewContext("JSON.parse(text)", { text: stringify({ list: [{}, hi] }) });
  const row = deserialize(Object.assign(Object.create(null), others, { json }));
  expect(row).toEqual({ ...others, json: { list: [{}, hi] } });
  expect([row.at === others.at, row.json.list[0] === json.list[0]]).toEqual([true, false]);
});

it("fromJSON reads a tagged value, which has its E whatever the options", () => {
  expect(fromJSON(serialize(hi), { bare: true })).toStrictEqual(hi);
  expect(thrown(() => fromJSON({ ...serialize(hi), more: 1 })).code).toBe("not-a-string");
});

it("parse reads UTF-8, and counts an error's index in bytes", () => {
  expect(parse(Buffer.from(stringify([hi, "\u00e9"])))).toStrictEqual([hi, "\u00e9"]);
  expect(thrown(() => parse(Buffer.from('{"\u00e9":1,]'))).index).toBe(8);
  expect(thrown(() => parse(Uint8Array.of(0x22, 0xff, 0x22))).code).toBe("invalid-utf8");
  expect(thrown(() => parse(5)).code).toBe("invalid-argument");
});

describe.each([
  ["the functions", { serialize, deserialize, stringify, parse }],
  ["a transformer", createTransformer()],
])("%s", (_, { serialize, deserialize, stringify, parse }) => {
  const rows = [{ a: 1 }, { a: 2 }, { a: 3 }];

  it("can be passed to map", () => {
    expect(rows.map(stringify)).toEqual(rows.map(JSON.stringify));
    expect(rows.map(stringify).map(parse).map(serialize).map(deserialize)).toEqual(rows);
  });

  it("take a replacer, an indentation and a reviver", () => {
    expect(stringify({ a: 1, b: 2 }, ["a"], 1)).toBe('{\n "a": 1\n}');
    expect(parse("1", (_, value) => value + 1)).toBe(2);
  });
});

it("a transformer keeps a value sealed through a relay", () => {
  const wire = createTransformer({ sealed: true, requireSealed: true });
  const sent = stringify([hi], { sealed: true });
  expect(wire.stringify(wire.parse(sent), (_, value) => value)).toBe(sent);
  expect(wire.serialize(wire.deserialize(JSON.parse(sent)))).toEqual(JSON.parse(sent));
});
