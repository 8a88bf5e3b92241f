// A value that a stranger sent can be written again, or is refused with a code.
import { Packr } from "msgpackr";
import { describe, expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { deserialize, parse, serialize, stringify } from "../src/json.ts";
import { pack, unpack } from "../src/msgpack.ts";
import { bytes } from "./mutations.ts";

const doubled = (levels) => unpack(Uint8Array.from(bytes.array(bytes.doubling(levels)))).at(-1);

describe.each(Object.entries({ stringify, serialize, pack }))("%s", (_, write) => {
  it("refuses 20,000 levels", () => {
    const value = parse("[".repeat(20_000) + "]".repeat(20_000));
    expect(thrown(() => write(value))).toMatchObject({ code: "too-deep" });
  });

  it("refuses a value that doubles at each level", () => {
    expect(thrown(() => write(doubled(60))).code).toBe("too-repetitive");
  });

  it("lets a getter's own error through", () => {
    const error = new RangeError("mine");
    const value = {
      get a() {
        throw error;
      },
    };
    expect(thrown(() => write(value))).toBe(error);
  });
});

it("writes a row that is repeated in a list, and a shared value that is deep", () => {
  expect(pack(Array(50_000).fill(Array(100).fill(0))).length).toBe(3 + 50_000 * 103);
  const deep = parse("[".repeat(100) + "]".repeat(100));
  expect(parse(stringify([deep, deep]))).toEqual([deep, deep]);
});

it("measures only what is written", () => {
  const value = { kept: 1, dropped: doubled(60) };
  expect(stringify(value, ["kept"])).toBe('{"kept":1}');
  expect(stringify(value, (key, item) => (key === "dropped" ? undefined : item))).toBe(
    '{"kept":1}',
  );
  expect(stringify({ ...value, toJSON: () => 1 })).toBe("1");
  expect(thrown(() => stringify(value, ["dropped"])).code).toBe("too-repetitive");
  expect(thrown(() => pack(new Map([[1, new Set([value])]]))).code).toBe("too-repetitive");
});

it("refuses a wide cycle", () => {
  const cycle = Array(3000).fill(0);
  cycle[0] = cycle;
  const codes = [deserialize, pack, stringify].map((run) => thrown(() => run(cycle)).code);
  expect(codes).toEqual(["malformed", "too-deep", "not-json"]);
});

it("gives a code to a type that cannot be written", () => {
  expect(thrown(() => stringify(1n))).toMatchObject({ name: "TypeError", code: "not-json" });
  for (const value of [Symbol("a"), 2n ** 70n])
    expect(thrown(() => pack(value)).code).toBe("not-packable");
});

describe.each([{}, { bundleStrings: true }])("patterns, packed with %o", (options) => {
  const packed = (count, source, flags) => {
    const pattern = Object.defineProperties(/a/, {
      source: { value: source },
      flags: { value: flags },
    });
    return new Packr({ moreTypes: true, ...options }).pack(Array(count).fill(pattern));
  };

  it.each([
    [1, "\\p{RGI_Emoji}".repeat(150), "vi"],
    [40, "\\p{RGI_Emoji}", "v"],
    [7000, "\\p{L}", "u"],
    [9000, "[\\S]", "vi"],
  ])("are refused if they are slow to compile (%#)", (...what) => {
    expect(thrown(() => unpack(packed(...what))).reason).toContain("too long to compile");
  });

  it.each([
    [2, "\\p{RGI_Emoji}+", "gv"],
    [100, "^\\p{L}+$", "u"],
    [9000, "[a-z]+\\d", "gi"],
  ])("are read otherwise (%#)", (count, source, flags) => {
    expect(unpack(packed(count, source, flags)).at(-1)).toEqual(new RegExp(source, flags));
  });
});
