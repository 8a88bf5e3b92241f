import { encode } from "@msgpack/msgpack";
import { beforeAll, describe, expect, it, vi } from "vitest";

describe.each(["msgpackr-oldest", "msgpackr"])("with %s", (name) => {
  let pack, unpack, Value;
  beforeAll(async () => {
    vi.resetModules();
    vi.doMock("msgpackr", () => vi.importActual(name));
    ({ pack, unpack } = await import("../src/msgpack.ts"));
    ({ ZalgoString: Value } = await import("@zalgo/common"));
  });

  it("sends binary data as its own bytes, and never stale memory", () => {
    pack("secret".repeat(9000));
    const { buffer } = new Float64Array(512).fill(1.5);
    for (const data of [
      new Float64Array(buffer),
      new Int16Array(buffer, 8, 9),
      new BigInt64Array(buffer),
      new DataView(buffer, 3),
      buffer,
    ]) {
      const bytes = new Uint8Array(buffer, data.byteOffset, data.byteLength);
      expect(pack({ data })).toEqual(encode({ data: bytes }));
    }
  });

  it("keeps more types on request, and needs no option to read them", () => {
    const key = new Value("key");
    const { buffer } = Float64Array.of(1.5, 2, 3);
    const value = {
      set: new Set([1, key, new Map([[1, { a: 2 }]])]),
      map: new Map([
        [key, 1],
        [2, "two"],
        ["three", new Map()],
        [{ id: 4 }, null],
      ]),
      binary: [
        new Float64Array(buffer, 8),
        Uint8Array.of(1),
        Int8Array.of(-1),
        new DataView(buffer, 8, 4),
        buffer,
        Buffer.of(1),
      ],
      others: [new Date(5), /a/g, 2n ** 70n, undefined, { plain: true }],
    };
    const bytes = pack(value, { moreTypes: true });
    const expected = { ...value, binary: value.binary.with(5, Uint8Array.of(1)) };
    expect([unpack(bytes), unpack(bytes, { moreTypes: true })]).toEqual([expected, expected]);
    expect(unpack(pack(new (class extends Int16Array {})(2), { moreTypes: true }))).toStrictEqual(
      new Int16Array(2),
    );
  });

  it("sends a Buffer as standard binary data, and only the viewed part of another subclass", () => {
    class Bytes extends Uint8Array {}
    class Samples extends BigInt64Array {}
    expect(pack(Buffer.of(1), { moreTypes: true })).toEqual(encode(Uint8Array.of(1)));
    const sent = [
      Bytes.of(1, 2, 3).subarray(1),
      Samples.of(1n, 2n).subarray(1),
      BigUint64Array.of(1n),
      Uint16Array.of(1),
    ];
    expect(unpack(pack(sent, { moreTypes: true }))).toStrictEqual([
      Uint8Array.of(2, 3),
      BigInt64Array.of(2n),
      ...sent.slice(2),
    ]);
  });

  it("keeps the maps in subclasses of Array, Map and Set", () => {
    const inner = new Map([[1, 2]]);
    const sent = [
      class extends Array {}.of(inner),
      new (class extends Map {})([[1, inner]]),
      new (class extends Set {})([inner]),
    ];
    expect(unpack(pack(sent, { moreTypes: true }))).toStrictEqual([
      [inner],
      new Map([[1, inner]]),
      new Set([inner]),
    ]);
  });

  it("reads the rest of a message as usual if a map has an object as a key", () => {
    const mixed = new Map([
      ["a", 1],
      [[1], 2],
    ]);
    const unsafe = JSON.parse('{"__proto__":1}');
    expect(unpack(pack([mixed, unsafe]))).toStrictEqual([mixed, { __proto_: 1 }]);
    const withSet = pack(new Set([{ a: 1 }]), { moreTypes: true });
    const both = Uint8Array.of(0x92, ...pack(mixed), ...withSet);
    expect(unpack(both)).toStrictEqual([mixed, new Set([{ a: 1 }])]);
  });

  it("reads by default whatever it writes", () => {
    const key = new Value("key");
    const sent = [
      new Set([1]),
      new Map([[1, { a: key }]]),
      new Map([[key, new Map([["a", 1]])]]),
      new Map([
        [[1], 2],
        [{ a: 1 }, 3],
      ]),
    ];
    expect(unpack(pack(sent))).toEqual([[1], { 1: { a: key } }, { [key]: { a: 1 } }, sent[3]]);
  });
});
