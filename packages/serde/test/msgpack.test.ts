import { createRequire } from "node:module";
import { decode, encode, ExtData } from "@msgpack/msgpack";
import { DecodeError, zalgoEncode, ZalgoString } from "@zalgo/common";
import * as esm from "msgpackr";
import { expect, it, vi } from "vitest";
import { thrown, utf8 } from "../../../test/support/index.ts";
import { ZalgoString as OtherCopy } from "../../common/src/index.ts";
import { access, pack, registerZalgo, unpack } from "../src/msgpack.ts";

const ext = (text, type = 90) => new ExtData(type, utf8(zalgoEncode(text)));

it.each([0, 1, 127, 128, 32_767, 32_768])(
  "agrees with @msgpack/msgpack on %i characters",
  (length) => {
    const text = "x".repeat(length);
    const theirs = encode({ a: [ext(text)] });
    expect(pack({ a: [new ZalgoString(text)] })).toEqual(theirs);
    expect(unpack(theirs).a[0].decode()).toBe(text);
    expect(access(encode(ext(text))).decode()).toBe(text);
  },
);

it("knows the values of another copy", () => {
  expect(decode(pack(new OtherCopy("hi")))).toEqual(ext("hi"));
});

it("keeps to the type of each call", () => {
  const value = new ZalgoString("hi");
  const [seven, ninety] = [pack(value, { type: 7 }), pack(value)];
  expect([decode(seven).type, decode(ninety).type]).toEqual([7, 90]);
  expect(unpack(seven, { type: 7 }).decode()).toBe("hi");
  expect(thrown(() => unpack(seven)).code).toBe("malformed");
});

it.each([0, 66, 98, 101, 127, -1, 1.5])("refuses type %d", (type) => {
  for (const call of [
    () => pack(1, { type }),
    () => unpack(pack(1), { type }),
    () => registerZalgo(esm, { type }),
  ]) {
    expect(thrown(call).code).toBe("invalid-argument");
  }
});

it.each([esm, createRequire(import.meta.url)("msgpackr")])(
  "registers with the caller's copy (%#)",
  (msgpackr) => {
    registerZalgo(msgpackr, { type: 12 });
    const value = new ZalgoString("hi");
    expect([decode(pack(value)).type, decode(msgpackr.pack(value)).type]).toEqual([90, 12]);
    expect(msgpackr.unpack(msgpackr.pack([value]))[0].decode()).toBe("hi");
    expect(thrown(() => msgpackr.unpack(encode(new ExtData(12, utf8("Ex")))))).toBeInstanceOf(
      DecodeError,
    );
  },
);

it("shares no memory with a message", () => {
  const packed = pack([new ZalgoString("hi"), Uint8Array.of(1)]);
  expect(packed.buffer.byteLength).toBe(packed.length);
  const input = Buffer.from(packed);
  const [value, bytes] = unpack(input);
  input.fill(0);
  expect([value.decode(), [...bytes]]).toEqual(["hi", [1]]);
});

it("refuses bad input, with the path to a bad cluster", () => {
  const bad = encode({ a: [ext("ok"), new ExtData(90, utf8("Exx"))] });
  expect(thrown(() => unpack(bad))).toMatchObject({ code: "invalid-character", path: ["a", 1] });
  const good = pack(new ZalgoString("hi"));
  for (const bytes of [
    good.subarray(0, -1),
    Uint8Array.of(...good, 0),
    new Uint8Array(),
    good.with(4, 0),
  ]) {
    expect(thrown(() => unpack(bytes))).toBeInstanceOf(DecodeError);
    expect(thrown(() => access(bytes))).toBeInstanceOf(DecodeError);
  }
  expect(thrown(() => access(good, { type: 7 })).code).toBe("malformed");
});

it("gives a view that reads the input where it lies, and cannot change it", () => {
  const packed = pack(new ZalgoString("hi"));
  const view = access(packed);
  view.toBytes().fill(0);
  expect([view.decode(), "push" in view, "clear" in view]).toEqual(["hi", false, false]);
  packed[packed.length - 1]++;
  expect(view.decode()).toBe("hj");
});

it("takes turns with a second copy of the packages", async () => {
  vi.resetModules();
  const second = await import("../src/msgpack.ts");
  const value = new Map([[new ZalgoString("hi"), new Map([[1, 2]])]]);
  for (const copy of [{ pack, unpack }, second, { pack, unpack }, second]) {
    const [[key, inner]] = copy.unpack(copy.pack(value, { moreTypes: true }));
    expect([key.decode(), inner]).toEqual(["hi", new Map([[1, 2]])]);
  }
});

it("refuses in access a value that is shorter or longer than its length field says", () => {
  const packed = pack(new ZalgoString("hi"));
  const oneMoreMark = Uint8Array.of(...packed, ...packed.subarray(-2));
  expect(thrown(() => access(oneMoreMark))).toMatchObject({ code: "malformed", index: 8 });
  expect(thrown(() => access(packed.subarray(0, -2)))).toMatchObject({
    code: "malformed",
    index: 6,
  });
});

it("accepts in access a cluster that looks normalised, unless asked not to", () => {
  const scrambled = zalgoEncode("function add(x, y) {}").normalize("NFD");
  expect(`${access(pack(ZalgoString.parse(scrambled)))}`).toBe(scrambled);
});

it.each([1, 100])("allows type %i", (type) => {
  expect(decode(pack(new ZalgoString("hi"), { type })).type).toBe(type);
});

it.each([
  [1, 77],
  [9, 78],
])("names the type of an unknown ext value of %i bytes", (length, type) => {
  const error = thrown(() => unpack(encode(new ExtData(type, new Uint8Array(length)))));
  expect(error.reason).toContain(`ext type ${type},`);
});

it.each([
  ["a set", (value) => new Set([1, value]), [1]],
  [
    "a map",
    (value) =>
      new Map([
        ["a", 1],
        [true, value],
      ]),
    ["true"],
  ],
  [
    "a key of a map",
    (value) =>
      new Map([
        ["a", 1],
        [value, 2],
      ]),
    [1],
  ],
  ["the first of two places", (value) => [null, { a: value }, value], [1, "a"]],
])("gives the path to a bad cluster in %s", (_, wrap, path) => {
  const message = pack(wrap(new ZalgoString("hi")), { moreTypes: true });
  const damaged = message.map((byte) => (byte === 0xcd ? 0x78 : byte));
  expect(thrown(() => unpack(damaged))).toMatchObject({ code: "invalid-character", path });
});

it("finds a bad cluster in a message that has a cycle", () => {
  const cycle = { next: { value: new ZalgoString("hi") } };
  cycle.self = cycle;
  registerZalgo(esm);
  const message = new esm.Packr({ structuredClone: true }).pack(cycle);
  const damaged = message.map((byte) => (byte === 0xcd ? 0x78 : byte));
  expect(thrown(() => unpack(damaged)).path).toEqual(["next", "value"]);
});
