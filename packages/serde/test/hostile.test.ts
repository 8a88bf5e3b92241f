// No message may take more than linear time and memory, or throw anything but a DecodeError.
import { execFileSync } from "node:child_process";
import { DecodeError, ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import { Unpackr } from "msgpackr";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { thrown } from "../../../test/support/index.ts";
import { deserialize, parse } from "../src/json.ts";
import { unpack } from "../src/msgpack.ts";
import {
  bytes,
  jsonMessages,
  msgpackMessages,
  richValues,
  withinBudget,
  writers,
} from "./mutations.ts";

const { id, pointer, array, ext, objectKey, badCluster, doubling } = bytes;
const times = (count, item) => Array.from({ length: count }, (_, n) => item(n));

/** Returns `{ value }`, or the `DecodeError`. */
function outcomeOf(read, message) {
  const input = Uint8Array.from(message);
  const result = withinBudget(300 + 20 * input.length, () => ({ value: read(input) }));
  if (result instanceof Error && !(result instanceof DecodeError)) throw result;
  return result;
}

describe("a mutated message gives a value or a DecodeError, after linear work", () => {
  // FUZZ_RUNS is for a longer run by hand.
  const numRuns = Number(process.env.FUZZ_RUNS ?? sampleOf(40_000));
  it.each([
    ["unpack", msgpackMessages, unpack],
    ["parse", jsonMessages, parse],
    ["parse with a reviver", jsonMessages, (text) => parse(text, (_, value) => value)],
  ])("in %s", (_, messages, read) => {
    const outcomes = new Set();
    const check = (message) => void outcomes.add(outcomeOf(read, message).code);
    fc.assert(fc.property(messages, check), { numRuns });
    expect([...outcomes]).toEqual(
      expect.arrayContaining([undefined, "malformed", "invalid-character"]),
    );
  });
});

describe("MessagePack", () => {
  it("opens whatever msgpackr writes and reads itself", () => {
    const reader = new Unpackr({ useRecords: false, mapsAsObjects: false });
    fc.assert(
      fc.property(fc.constantFrom(...writers), richValues, (write, value) => {
        const message = write(value);
        const opens = !(withinBudget(Infinity, () => [reader.unpack(message)]) instanceof Error);
        fc.pre(opens);
        unpack(message);
      }),
      { numRuns: sampleOf(10_000) },
    );
  });

  it("opens an error whose message is a list", () => {
    const error = Object.assign(new Error(), { message: ["a", "b"] });
    expect(unpack(writers[0](error)).message).toBe("a,b");
  });

  it("keeps shared values shared, in a message with an object as a key", () => {
    const { value } = outcomeOf(unpack, array([objectKey, ...doubling(60)]));
    expect(value.slice(0, 3)).toEqual([new Map([[[], 0]]), [1], [[1], [1]]]);
    expect(value.at(-1).every((item) => item === value.at(-2))).toBe(true);
  });

  it("keeps a cycle, and a chain of references that is deeper than the stack", () => {
    const [, map] = unpack(Uint8Array.from(array([objectKey, [...id(1), 0x81, 1, ...pointer(1)]])));
    expect(map[1]).toBe(map);
    const chain = times(30_000, (n) => [...id(n + 1), 0x91, ...pointer(n)]);
    const { value } = outcomeOf(unpack, array([objectKey, [...id(0), 0x90], ...chain]));
    expect(value.at(-1)[0] === value.at(-2)).toBe(true);
  });

  it.each([
    ["after shared values", [badCluster], [61]],
    ["under a shared key", [[0x81, ...pointer(60), ...badCluster]], [61, 0]],
  ])("finds a bad cluster %s", (_, tail, path) => {
    const error = outcomeOf(unpack, array([...doubling(60), ...tail]));
    expect(error).toMatchObject({ code: "invalid-character", path });
  });

  const last = pointer(60);
  const bundle = (distance) => [0xd6, 0x62, 0, 0, distance >> 8, distance & 0xff];
  const aggregate = [0x94, 0xae, ...Buffer.from("AggregateError"), 0xa0, 0xc0];
  const afterShared = (...tail) => array([...doubling(60), ...tail]);
  it.each([
    ["a surplus byte", [...afterShared(), 0]],
    ["a reference as an error's message", afterShared([...ext(0x65), 0x92, 0xa0, ...last])],
    ["a reference as an error's name", afterShared([...ext(0x65), 0x91, 0x91, ...last])],
    [
      "errors that each copy a long shared list",
      array([
        [...id(1), ...array(times(9999, () => [0]))],
        ...times(99, () => [...ext(0x65), ...aggregate, ...pointer(1)]),
      ]),
    ],
    ["a reference as a pattern", afterShared([...ext(0x78), 0x91, ...last])],
    ["a reference as a set's items", afterShared([...ext(0x73), ...last])],
    ["a reference as a map's entries", afterShared([...ext(0x6d), ...last])],
    [
      "a reference as a record's keys",
      array([
        [...id(1), 0x90],
        [0xd4, 0x72, 0x40, ...pointer(1)],
      ]),
    ],
    ["a reference as a length", [...afterShared([...bundle(11), 0xc1, ...last]), 0xa0, 0xa0]],
    ["a set of a set's items", [...ext(0x73), ...ext(0x73), 0x90]],
    ["an error as an error's name", [...ext(0x65), 0x91, ...ext(0x65), 0x91, 0xa0]],
    ["two ids for one value", [...id(1), ...id(2), 0x90]],
    ["an id for a big integer", [...id(1), 0xd4, 0x42, 1]],
    ["a record whose second byte is a header", [0xd5, 0x72, 0x60, 0xd9, 0x90]],
    [
      "bundles that share their strings",
      [
        ...array(times(9, (n) => [...bundle(7 * (9 - n) - 2), 0])),
        0xd9,
        99,
        ...Buffer.alloc(99),
        0xa0,
      ],
    ],
    ["arrays that announce more than the message holds", times(99, () => [0xdc, 0, 200]).flat()],
  ])("refuses %s", (_, message) => {
    expect(outcomeOf(unpack, message).reason).toMatch(/not safe|larger than the input|not valid/);
  });
});

describe("JSON", () => {
  const nested = (depth, inner = "") => '{"a":'.repeat(depth) + inner + "}".repeat(depth);
  const cluster = '{"$zalgo":"E\u0328"}';

  it.each([
    ["parse", parse],
    ["parse with a reviver", (text) => parse(text, (_, value) => value)],
    ["deserialize", (text) => deserialize(JSON.parse(text))],
  ])("%s reads 65,536 levels, and no more", (_, read) => {
    for (const depth of [999, 1000, 3000, 65_535]) {
      let value = read(nested(depth, cluster));
      for (let i = 0; i < depth; i++) value = value.a;
      expect(value).toStrictEqual(new ZalgoString("H"));
    }
    expect(thrown(() => read(nested(65_536, cluster)))).toMatchObject({
      code: "malformed",
      reason: expect.stringContaining("65536 levels"),
    });
  });

  it("calls a reviver for deep data as JSON does", () => {
    const text = nested(1200, '[1,{"gone":2,"__proto__":[3]},[],null]');
    const [ours, theirs] = [parse, JSON.parse].map((read) => {
      const calls = [];
      const value = read(text, function (key, item) {
        calls.push([key, typeof item, Object.keys(this)]);
        return item === 1 || item === 2 ? undefined : item === 3 ? 4 : item;
      });
      return [calls, JSON.stringify(value)];
    });
    expect(ours).toEqual(theirs);
  });

  it("refuses a cycle", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(thrown(() => deserialize(cycle)).code).toBe("malformed");
  });

  it("shortens a long path in the message only", () => {
    const key = "k".repeat(9999);
    const error = thrown(() => parse(`{"${key}":${nested(5000, '{"$zalgo":"Ex"}')}}`));
    expect([error.path[0], error.path.length]).toEqual([key, 5001]);
    expect(error.message.length).toBeLessThan(600);
  });
});

slowIt.each([
  [
    "msgpack",
    "unpack",
    "Buffer.concat([Buffer.of(0xdd, 0, 0x98, 0x96, 0x81), Buffer.alloc(1e7), Buffer.of(0xd5, 90, 69, 120)])",
  ],
  ["json", "parse", '`[${"0,".repeat(1e7)}{"$zalgo":"Ex"}]`'],
])("%s finds a bad cluster after 10 million values, in a small heap", (module, read, message) => {
  const script = `import { ${read} } from "./dist/${module}.js";
try { ${read}(${message}); } catch ({ path }) { console.log(path[0]); }`;
  const flags = ["--max-old-space-size=200", "--input-type=module", "-e", script];
  const options = { cwd: `${import.meta.dirname}/..`, encoding: "utf8" };
  expect(execFileSync(process.execPath, flags, options)).toContain("10000000");
});
