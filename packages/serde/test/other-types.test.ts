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
