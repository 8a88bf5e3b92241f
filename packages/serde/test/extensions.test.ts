// pack and unpack beside the extensions that an application has registered with msgpackr.
import { createRequire } from "node:module";
import { decode, encode, ExtData } from "@msgpack/msgpack";
import fc from "fast-check";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { fromHex, thrown } from "../../../test/support/index.ts";
import { findExtType } from "../src/msgpack/tokens.ts";

const require = createRequire(import.meta.url);

class Point {
  #x;
  constructor(x) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}
const pointAs = (type) => ({
  Class: Point,
  type,
  pack: ({ x }) => Uint8Array.of(x),
  unpack: ([x]) => new Point(x),
});

describe.each(["msgpackr-oldest", "msgpackr"])("with %s", (name) => {
  let msgpackr, pack, unpack, registerZalgo, hi;
  // An extension cannot be removed, so each test gets a new msgpackr.
  beforeEach(async () => {
    delete require.cache[require.resolve(name)];
    msgpackr = require(name);
    vi.resetModules();
    vi.doMock("msgpackr", () => msgpackr);
    ({ pack, unpack, registerZalgo } = await import("../src/msgpack.ts"));
    hi = new (await import("@zalgo/common")).ZalgoString("hi");
  });

  describe.each(["before", "after"])("and an extension registered %s our first call", (when) => {
    beforeEach(() => {
      if (when === "after") unpack(pack([hi, new Map()], { moreTypes: true }));
    });

    it("opens a stored message", () => {
      msgpackr.addExtension(pointAs(5));
      const stored = fromHex("92c7055a45cd88cd89d40507");
      const [text, point] = unpack(stored);
      expect([text, point.x]).toEqual([hi, 7]);
      expect(pack([text, point])).toEqual(stored);
    });

    it.each([false, true])("applies it to any kind of class (moreTypes: %s)", (moreTypes) => {
      class Row extends Array {}
      class Index extends Map {}
      class Tags extends Set {}
      class Samples extends Int16Array {}
      const classes = [Point, Row, Index, Tags, Samples, Float32Array];
      classes.forEach((Class, i) =>
        msgpackr.addExtension({ Class, type: i + 1, write: () => i, read: (n) => classes[n].name }),
      );
      const sent = [...classes.map((Class) => new Class()), new Uint16Array([0x201])];
      expect(unpack(pack(sent, { moreTypes }))).toEqual([
        ...classes.map((Class) => Class.name),
        moreTypes ? Uint16Array.of(0x201) : Uint8Array.of(1, 2),
      ]);
    });

    it("applies one that has no type, or that packs a ZalgoString itself", () => {
      class User {
        password = "x";
      }
      msgpackr.addExtension({ Class: User, write: () => ({ password: "*" }) });
      const inner = new msgpackr.Packr();
      msgpackr.addExtension({
        ...pointAs(5),
        pack: ({ x }) => inner.pack(x),
        unpack: (bytes) => new Point(inner.unpack(bytes)),
      });
      const [user, point] = unpack(pack([new User(), new Point(hi)], { moreTypes: true }));
      expect([user, point.x]).toEqual([{ password: "*" }, hi]);
    });

    it("shares our own type with it, and still applies the others", () => {
      const read = vi.fn(pointAs(90).unpack);
      msgpackr.addExtension({ ...pointAs(90), unpack: read });
      msgpackr.addExtension({ Class: URL, type: 5, write: String, read: (url) => new URL(url) });
      const value = [hi, new URL("a:b")];
      const message = pack(value);
      expect(message.subarray(1, 9)).toEqual(fromHex("c7055a45cd88cd89"));
      expect([unpack(message), message[3]]).toEqual([value, 90]);
      // One call finds out that the type is taken.
      expect(read).toHaveBeenCalledOnce();
      expect(msgpackr.unpack(msgpackr.pack(new Point(7))).x).toBe(7);
    });

    it("refuses a message that needs our type for both", () => {
      msgpackr.addExtension(pointAs(90));
      expect(thrown(() => pack([hi, new Point(0x45)])).code).toBe("type-taken");
      expect(unpack(pack([hi, new Point(7)], { type: 91 }), { type: 91 })[1].x).toBe(7);
    });

    it("leaves alone the types that we use in msgpackr's reserved range", () => {
      for (const type of [0x6d, 0x7a, 90]) msgpackr.addExtension(pointAs(type));
      const options = { type: 1 };
      expect(unpack(encode(new ExtData(0x6d, Uint8Array.of(7))), options).x).toBe(7);
      expect(thrown(() => pack(1, { ...options, moreTypes: true })).code).toBe("type-taken");
      expect(thrown(() => pack(1)).code).toBe("type-taken");
    });
  });

  it("keeps the maps in a class that has no extension, and calls toJSON", () => {
    class Box {
      content = new Map([[1, new Float64Array(2)]]);
    }
    class Secret extends Box {
      toJSON() {
        return { content: this.content && "*" };
      }
    }
    const empty = Object.assign(new Secret(), { content: null });
    const received = unpack(pack([new Box(), empty, new Secret()], { moreTypes: true }));
    expect(received).toStrictEqual([{ ...new Box() }, { content: null }, { content: "*" }]);
  });

  it.each([0x62, 0x69, 0x73, 0x78])(
    "applies an extension that replaces msgpackr's type %i",
    (type) => {
      msgpackr.addExtension(pointAs(type));
      const received = unpack(pack([new Point(7), new Point(8), hi]));
      expect([received[0].x, received[1].x, received[2]]).toEqual([7, 8, hi]);
    },
  );

  it("refuses a surplus byte after a message with references", () => {
    const shared = [1];
    const message = new msgpackr.Packr({ structuredClone: true }).pack([shared, shared]);
    expect(unpack(message)).toEqual([[1], [1]]);
    const error = thrown(() => unpack(Uint8Array.of(...message, 0)));
    expect(error).toMatchObject({ code: "malformed", index: message.length });
  });

  it("does not change what the application's own calls write and read", () => {
    const message = pack(hi);
    expect(msgpackr.unpack(msgpackr.pack(hi))).toBe(`${hi}`);
    expect(() => msgpackr.unpack(message)).toThrow("Unknown extension");
  });

  it("reports an error of an extension, and does not try again with other data", () => {
    const read = ({ x }) => (x < 0 ? BigInt("negative") : x);
    msgpackr.addExtension({ Class: Point, type: 5, write: ({ x }) => ({ x }), read });
    expect(thrown(() => unpack(pack(new Point(-1)))).cause).toBeInstanceOf(SyntaxError);
  });

  it("keeps its own options if a second copy of the package has registered the type", async () => {
    vi.resetModules();
    (await import("../src/msgpack.ts")).registerZalgo(msgpackr);
    const sealed = pack(hi, { sealed: true });
    expect(Buffer.from(decode(sealed).data).toString()).toBe(hi.toSealed());
    expect([unpack(sealed), msgpackr.unpack(sealed).decode()]).toEqual([hi, "hi"]);
  });

  it("takes turns with a second copy of the package", async () => {
    vi.resetModules();
    const second = await import("../src/msgpack.ts");
    const add = vi.spyOn(msgpackr, "addExtension");
    for (const copy of [{ pack, unpack }, second, { pack, unpack }, { pack, unpack }])
      expect(copy.unpack(copy.pack(hi))).toEqual(hi);
    // Each copy has three writers. msgpackr tries every writer for every object, so they must not pile up.
    expect(add.mock.calls.filter(([{ Class }]) => Class)).toHaveLength(6);
  });

  it("reads with the options of registerZalgo only outside its own calls", () => {
    registerZalgo(msgpackr, { sealed: true });
    expect(msgpackr.pack(hi).length).toBeGreaterThan(pack(hi).length);
    expect(thrown(() => unpack(pack(hi), { type: 7 })).code).toBe("malformed");
    expect(msgpackr.unpack(pack(hi))).toEqual(hi);
  });
});

it("finds exactly the ext values that @msgpack/msgpack wrote", () => {
  const filled = (length) => new Uint8Array(length).map((_, i) => [0xd4, 90][i % 2]);
  const length = fc.constantFrom(0, 1, 2, 3, 4, 8, 15, 16, 31, 32, 300, 66_000);
  const item = fc.oneof(
    fc.constantFrom(null, true, -1, 0xd4, 0xd45a, 0x5ad45ad4, -0x2c, -0x2ba6, -0x2ba62ba6, 1.5),
    fc.constantFrom(0xd45ad45ad4, -0x2ba52ba52b),
    fc.constantFrom("", "x".repeat(29) + "\u051a", 27_500_000 * 2 ** 400, 7.5e12 + 0.5),
    fc.constant(Array(0xd45a).fill(0)),
    length.map(filled),
    length.map((n) => "\u051a".repeat(n >> 1) + "x".repeat(n % 2)),
    length.map((n) => new ExtData(5, filled(n))),
    length.map((n) => Array(n).fill(0)),
    length.map((n) => ({ ...Array(n).fill(0) })),
  );
  fc.assert(
    fc.property(item, length, fc.boolean(), (before, n, forceFloat32) => {
      const ours = new ExtData(90, filled(n));
      const message = encode([before, ours], { forceFloat32 });
      expect(findExtType(message, 90)).toEqual([message.length - n - 1]);
    }),
    { numRuns: 300 },
  );
});
