// `stringify` and `parse` walk plain data themselves. They must agree with the replacer and the reviver.
import { ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { parse, replacer, reviver, stringify } from "../src/json.ts";

const hi = new ZalgoString("hi");
class Row {
  name = hi;
}

const key = fc.constantFrom(
  "a",
  "$zalgo",
  "$$zalgo",
  "$id",
  "$$id",
  "$a$zalgo",
  "$$a$$zalgo",
  "$zalgos",
  "$$zalgos",
  "__proto__",
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(hi, "text", 1, true, null, undefined, new Date(0), new Row(), Object("boxed")),
    fc.constantFrom(
      { toJSON: () => hi },
      Object.assign(() => 0, { toJSON: () => hi }),
    ),
    fc.array(tie("data"), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie("data")), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));

it("writes and reads any data as the replacer and the reviver do", () => {
  fc.assert(
    fc.property(data, (value) => {
      const text = JSON.stringify([value], replacer);
      expect(stringify([value])).toBe(text);
      expect(parse(text)).toStrictEqual(JSON.parse(text, reviver));
    }),
    { numRuns: 1000 },
  );
});

it("changes no key but its own tag", () => {
  const value = { $id: 1, $$id: 2, $a$zalgo: 3, $$a$$zalgo: 4, $zalgos: 5, $$zalgos: 6 };
  expect(stringify(value)).toBe(JSON.stringify(value));
  expect(parse(JSON.stringify(value))).toEqual(value);
  expect(parse('{"$zalgo":"x","more":1}')).toEqual({ $zalgo: "x", more: 1 });
});

it("needs no replacer for plain data", () => {
  const spy = vi.spyOn(JSON, "stringify");
  onTestFinished(() => spy.mockRestore());
  stringify({ rows: [{ name: hi, id: 1, text: "a", isNew: true, none: null, at: new Date(0) }] });
  expect(spy.mock.calls.map(([, second]) => second)).toEqual([null]);
});

it("uses a toJSON that the application has given to BigInt", () => {
  BigInt.prototype.toJSON = () => hi;
  onTestFinished(() => void delete BigInt.prototype.toJSON);
  expect(stringify([1n])).toBe(stringify([hi]));
});

it("lets JSON report a cycle, and a getter its own error", () => {
  const [object, array] = [{}, []];
  object.self = object;
  array.push(array);
  for (const cycle of [object, array]) expect(() => stringify(cycle)).toThrow(TypeError);
  const get = vi.fn(() => BigInt("x"));
  expect(() => stringify(Object.defineProperty({}, "a", { get, enumerable: true }))).toThrow(
    SyntaxError,
  );
  expect(get).toHaveBeenCalledOnce();
});

it("does not copy what a library has added to Object.prototype", () => {
  Object.prototype.added = { $zalgo: "E" };
  let value;
  try {
    value = parse('{"a":1}');
  } finally {
    delete Object.prototype.added;
  }
  expect(value).toStrictEqual({ a: 1 });
});
