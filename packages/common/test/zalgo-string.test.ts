import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import cloneDeep from "lodash-es/cloneDeep.js";
import postgres from "pg/lib/utils.js";
import { expect, it } from "vitest";
import { ZalgoString as OtherCopy } from "../dist/index.js";
import { ifLong } from "../../../test/support/effort.ts";
import { thrown, utf8 } from "../../../test/support/index.ts";
import { MAX_STRING_LENGTH, zalgoSeal, ZalgoString } from "../src/index.ts";
import { isView, transientBytesOf, viewCluster } from "../src/internal.ts";
import { ascii, encode } from "./oracle.ts";

it("gives its text in every form", () => {
  fc.assert(
    fc.property(ascii, (text) => {
      const value = new ZalgoString(text);
      const cluster = encode(text);
      expect([`${value}`, value.toJSON(), value.decode()]).toEqual([cluster, cluster, text]);
      expect([value.toBytes(), value.decodeToBytes()]).toEqual([utf8(cluster), utf8(text)]);
      expect(value.combiningChars()).toBe(cluster.slice(1));
      expect(value).toMatchObject({
        byteLength: 2 * text.length + 1,
        decodedLength: text.length,
        isEmpty: !text,
      });
      expect([[...value.chars()], [...value.decodedChars()]]).toEqual([[...cluster], [...text]]);
      expect([...value.bytes()]).toEqual([...utf8(cluster)]);
      expect([...value.decodedBytes()]).toEqual([...utf8(text)]);
      for (const encoded of [cluster, utf8(cluster)]) {
        expect(ZalgoString.parse(encoded).decode()).toBe(text);
        expect(ZalgoString.parse(encoded.slice(1), { bare: true }).decode()).toBe(text);
      }
    }),
  );
});

it("takes ranges of bytes as Rust does", () => {
  const value = new ZalgoString("Zalgo");
  expect([value.get(0, 3), value.get(3, 5), value.get(11, 11)]).toEqual(["E\u033a", "\u0341", ""]);
  for (const [start, end] of [
    [0, 2],
    [2, 3],
    [0, 13],
    [-1, 3],
    [5, 3],
    [0, NaN],
    [1.5, 3],
  ]) {
    expect(value.get(start, end)).toBeUndefined();
    expect(thrown(() => value.slice(start, end)).code).toBe("out-of-range");
  }
  expect([...value.charIndices()].slice(0, 3)).toEqual([
    [0, "E"],
    [1, "\u033a"],
    [3, "\u0341"],
  ]);
});

it("iterates from both ends, over the value as it was", () => {
  const value = new ZalgoString("abcdefg");
  const chars = value.decodedChars();
  value.clear();
  value.encodeAndPush("1234567");
  const taken = [chars.next(), chars.nextBack(), chars.nth(1), chars.nthBack(1)];
  expect([taken.map((step) => step.value).join(""), chars.length]).toEqual(["agce", 1]);
  expect([chars.nth(5), chars.nextBack(), chars.length]).toEqual([
    { done: true },
    { done: true },
    0,
  ]);
  expect(thrown(() => chars.nth(-1)).code).toBe("invalid-argument");
});

it("appends, also itself, and grows by doubling", () => {
  const value = new ZalgoString("ab");
  expect(value.concat(new ZalgoString("c")).decode()).toBe("abc");
  expect(value.push(value).decode()).toBe("abab");
  const capacities = new Set();
  for (let i = 0; i < 10_000; i++) capacities.add(value.encodeAndPush("x").capacity);
  expect(capacities.size).toBeLessThan(14);
});

it("keeps its capacity when it is shortened, and grows it on request", () => {
  const value = ZalgoString.withCapacity(20).encodeAndPush("Zalgo");
  value.truncate(100);
  expect(thrown(() => value.truncate(4)).code).toBe("out-of-range");
  expect(thrown(() => value.encodeAndPush(`${"x".repeat(50)}\t`)).index).toBe(50);
  value.truncate(5);
  expect([value.decode(), value.capacity]).toEqual(["Za", 20]);
  value.clear();
  expect([`${value}`, value.capacity]).toEqual(["E", 20]);
  value.reserveExact(29);
  expect(value.capacity).toBe(30);
  value.reserve(30);
  expect(value.capacity).toBe(60);
  expect(thrown(() => value.reserve(2 ** 40)).code).toBe("too-long");
  for (const bad of [-1, 1.5, NaN])
    expect(thrown(() => value.truncate(bad)).code).toBe("invalid-argument");
});

it("compares by its encoded bytes", () => {
  const sorted = ["b", "\n", "ab", "", "a"]
    .map((text) => new ZalgoString(text))
    .sort(ZalgoString.compare);
  expect(sorted.map((value) => value.decode())).toEqual(["", "a", "ab", "b", "\n"]);
  const a = sorted[1];
  expect([a.clone(), encode("a"), "a", sorted[2]].map((other) => a.equals(other))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it("lets no caller break its invariant", () => {
  const input = Buffer.from(encode("hi"));
  const value = ZalgoString.parse(input);
  input.fill(0);
  value.toBytes().fill(0);
  value.clone().clear();
  const forged = { [Symbol.for("@zalgo/common/ZalgoString")]: true, toBytes: () => utf8("Exx") };
  expect(thrown(() => value.push(forged)).code).toBe("invalid-character");
  expect(thrown(() => value.push("E")).code).toBe("invalid-argument");
  expect(thrown(() => ZalgoString.parse({ cluster: "Exx" })).code).toBe("invalid-character");
  expect(() => (value.cluster = "Exx")).toThrow(TypeError);
  expect(() => Object.defineProperty(value, "cluster", { value: "Exx" })).toThrow(TypeError);
  expect(value.decode()).toBe("hi");
});

it("knows the values of another copy of the package", () => {
  const foreign = new OtherCopy("b");
  const candidates = [foreign, "E", null, {}, Object.create(ZalgoString.prototype)];
  expect(candidates.map(ZalgoString.is)).toEqual([true, false, false, false, false]);
  expect(new ZalgoString("a").push(foreign).decode()).toBe("ab");
});

it("is deeply equal by its content, whatever its history", () => {
  const grown = ZalgoString.withCapacity(99).encodeAndPush("abc");
  grown.truncate(3);
  for (const same of [
    grown,
    ZalgoString.parse(utf8(encode("a"))),
    ZalgoString.parse(zalgoSeal("a")),
  ]) {
    expect(same).toStrictEqual(new ZalgoString("a"));
    expect(same).not.toEqual(new ZalgoString("b"));
    expect([
      isDeepStrictEqual(same, new ZalgoString("a")),
      isDeepStrictEqual(same, new ZalgoString("b")),
    ]).toEqual([true, false]);
  }
});

it("survives lodash's cloneDeep, as an independent value", () => {
  const original = new ZalgoString("hi");
  const [copy] = cloneDeep([original]);
  expect([ZalgoString.is(copy), copy.equals(original)]).toEqual([true, true]);
  copy.push(cloneDeep(original));
  expect([original.decode(), copy.decode()]).toEqual(["hi", "hihi"]);
  expect(cloneDeep(copy)).toStrictEqual(new ZalgoString("hihi"));
  expect(() => Object.defineProperty(copy, "cluster", { value: "Exx" })).toThrow(TypeError);
});

it("validates a copy, and says what to do with one that cannot work", () => {
  const value = new ZalgoString("hi");
  const changed = Object.assign(cloneDeep(value), { cluster: "Exx" });
  expect(thrown(() => changed.decode()).code).toBe("invalid-character");
  const frozen = Object.freeze(cloneDeep(value));
  for (const copy of [frozen, new Proxy(value, {}), Object.create(ZalgoString.prototype)])
    expect(thrown(() => copy.decode()).remedy).toContain("ZalgoString.parse(copy)");
  expect(ZalgoString.parse(frozen).decode()).toBe("hi");
});

it("is a plain string to node-postgres", () => {
  const value = new ZalgoString("hi");
  expect(postgres.prepareValue(value)).toBe(encode("hi"));
  expect(postgres.prepareValue([value])).toBe(`{"${encode("hi")}"}`);
});

it("says what to do with a cluster that is still in the quotes of JSON", () => {
  const quoted = JSON.stringify(new ZalgoString("hi"));
  for (const input of [quoted, utf8(quoted)])
    expect(thrown(() => ZalgoString.parse(input))).toMatchObject({
      code: "missing-base",
      remedy: expect.stringContaining("node-postgres"),
    });
  expect(thrown(() => ZalgoString.parse('"hi"')).remedy).not.toContain("node-postgres");
});

it("can require a seal, however normalisation has changed a plain cluster", () => {
  const options = { requireSealed: true };
  fc.assert(
    fc.property(ascii, fc.constantFrom("NFC", "NFD"), (text, form) => {
      expect(ZalgoString.parse(zalgoSeal(text).normalize(form), options).decode()).toBe(text);
      const plain = encode(text).normalize(form);
      expect(thrown(() => ZalgoString.parse(plain, options)).code).toBe("not-sealed");
    }),
  );
});

it("reads the same as a string and as a buffer, at any length", () => {
  for (const length of [0, 1, 47, 65, 16_383, 16_384, 16_385, ...ifLong(2 ** 20, 2 ** 20 + 1)]) {
    const text = "Zalgo\n".repeat(length / 6 + 1).slice(0, length);
    const [made, grown] = [new ZalgoString(text), ZalgoString.withCapacity(3).encodeAndPush(text)];
    const forms = [made.toBytes(), grown.toSealed(), utf8(made.toSealed()), structuredClone(grown)];
    expect(forms.map((form) => ZalgoString.parse(form).decode() === text)).not.toContain(false);
    expect([`${grown}` === `${made}`, grown.get(1, 3), grown.bytes().nthBack(1)]).toEqual([
      true,
      made.get(1, 3),
      made.bytes().nthBack(1),
    ]);
  }
});

it("takes no sealed text that it cannot carry, and on request no normalised cluster", () => {
  expect(thrown(() => ZalgoString.parse(zalgoSeal("caf\u00e9")))).toMatchObject({
    name: "DecodeError",
    code: "unencodable",
    index: 6,
  });
  const code = "function add(x, y) {}";
  const options = { rejectNormalized: true };
  const scrambled = encode(code).normalize("NFD");
  for (const encoded of [scrambled, utf8(scrambled)])
    expect(thrown(() => ZalgoString.parse(encoded, options)).code).toBe("normalized");
  expect(
    ZalgoString.parse(zalgoSeal(ZalgoString.parse(scrambled).decode()).normalize(), options).equals(
      scrambled,
    ),
  ).toBe(true);
});

it("shows its text in a log", () => {
  expect(inspect([new ZalgoString("hi\n")])).toBe('[ ZalgoString("hi\\n") ]');
});

it("iterates over the E and then each mark", () => {
  const value = new ZalgoString("hi");
  expect([...value.chars()]).toEqual([...encode("hi")]);
  expect([...value.charIndices()]).toEqual([0, 1, 3].map((at, i) => [at, encode("hi")[i]]));
  expect([value.isEmpty, new ZalgoString().isEmpty]).toEqual([false, true]);
  expect(value.slice(1, 3)).toBe(encode("h").slice(1));
});

it("shows at most 1,000 characters in a console", () => {
  const shown = (length) => inspect(new ZalgoString("x".repeat(length)));
  const start = `ZalgoString("${"x".repeat(1000)}"`;
  expect([shown(1000), shown(1001)]).toEqual([`${start})`, `${start}...)`]);
});

it("has a tag that stops Vue from wrapping it in a proxy", () => {
  const values = [new ZalgoString("hi"), viewCluster(utf8(encode("hi")))];
  expect(values.map((value) => Object.prototype.toString.call(value))).toEqual([
    "[object ZalgoString]",
    "[object ZalgoView]",
  ]);
});

it("views bytes after checking them, and recognises a view from any copy of the package", () => {
  const bytes = utf8(encode("hi"));
  const views = [viewCluster(bytes), new ZalgoString("hi"), new OtherCopy("hi")];
  expect(
    views.map((view) => [isView(view), view.decode(), transientBytesOf(view).slice()]),
  ).toEqual(views.map(() => [true, "hi", bytes]));
  expect([null, undefined, encode("hi"), {}].filter(isView)).toEqual([]);
  expect(thrown(() => viewCluster(utf8("Ex")))).toMatchObject({
    code: "invalid-character",
    index: 1,
  });
});

it("keeps an iterator's marks when the value is cut and refilled", () => {
  const value = new ZalgoString("ab").encodeAndPush("c");
  const before = value.decodedChars();
  value.clear();
  value.encodeAndPush("xyz");
  expect([[...before].join(""), value.decode()]).toEqual(["abc", "xyz"]);
});

it("grows only when it is full, and never past the limit", () => {
  const value = new ZalgoString("abc");
  expect(value.capacity).toBe(7);
  value.reserve(0);
  expect(value.capacity).toBe(7);
  expect(thrown(() => ZalgoString.withCapacity(2 * MAX_STRING_LENGTH)).code).toBe("too-long");
});

it("sorts in both directions, and reads a clone as a whole cluster", () => {
  const [a, b] = [new ZalgoString("a"), new ZalgoString("b")];
  expect([ZalgoString.compare(a, b), ZalgoString.compare(b, a)]).toEqual([-1, 1]);
  expect(ZalgoString.parse(structuredClone(a), { bare: true }).decode()).toBe("a");
  const normalised = { cluster: encode("the gate: ~|~ open").normalize("NFD") };
  expect(thrown(() => ZalgoString.parse(normalised, { rejectNormalized: true })).code).toBe(
    "normalized",
  );
  for (const wrong of [null, { cluster: 1 }])
    expect(thrown(() => ZalgoString.parse(wrong)).code).toBe("invalid-argument");
});
