import { ZalgoString } from "@zalgo/common";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { zalgoSchema } from "../src/index.ts";
import { serialize } from "../src/json.ts";
import { zalgoString as inValibot } from "../src/valibot.ts";
import { zalgoString as inZod } from "../src/zod.ts";

const hi = new ZalgoString("hi");

/** Each returns the value, or the code of its issue. */
const VALIDATORS = {
  "Standard Schema"(name, options) {
    const { value, issues } = zalgoSchema(options)["~standard"].validate(name);
    return value ?? issues[0].code;
  },
  Zod(name, options) {
    const { data, error } = z.object({ name: inZod(options) }).safeParse({ name });
    return data?.name ?? error.issues[0].params.code;
  },
  Valibot(name, options) {
    const { output, issues } = v.safeParse(v.object({ name: inValibot(options) }), { name });
    return issues ? issues[0].received : output.name;
  },
};

describe.each(Object.entries(VALIDATORS))("%s", (_, validate) => {
  const plain = [`${hi}`, hi.toBytes(), serialize(hi), structuredClone(hi)];
  const sealed = [hi.toSealed(), serialize(hi, { sealed: true })];

  it("accepts a value in every form", () => {
    for (const input of [hi, ...plain, ...sealed]) expect(validate(input)).toStrictEqual(hi);
  });

  it("reports anything else as an issue", () => {
    expect(["Eve", { $zalgo: "Eve" }, 5, undefined].map((input) => validate(input))).toEqual([
      ...["invalid-character", "invalid-character"],
      ...["not-a-string", "not-a-string"],
    ]);
  });

  it("can require a seal, except of a value that a transformer has already read", () => {
    const options = { requireSealed: true };
    for (const input of plain) expect(validate(input, options)).toBe("not-sealed");
    for (const input of [hi, ...sealed]) expect(validate(input, options)).toStrictEqual(hi);
  });
});

describe("the Zod codec", () => {
  it.each([
    [undefined, `${hi}`],
    [{ bare: true }, hi.combiningChars()],
    [{ sealed: true, bare: true }, hi.toSealed()],
    [{ requireSealed: true }, hi.toSealed()],
  ])("encodes what it decodes, with %j", (options, name) => {
    const schema = z.object({ name: inZod(options) });
    expect(z.encode(schema, { name: hi })).toEqual({ name });
    expect(z.decode(schema, { name })).toStrictEqual({ name: hi });
  });

  it("does not encode anything else", () => {
    expect(z.safeEncode(inZod(), "hi").error.issues[0].message).toBe("Expected a ZalgoString");
  });

  it.each(["input", "output"])("has a JSON Schema for its %s", (io) => {
    const described = z.toJSONSchema(z.object({ name: inZod() }), { io });
    const fits = (row) => z.fromJSONSchema(described).safeParse(row).success;
    expect([`${hi}`, serialize(hi), 5, {}].map((name) => fits({ name }))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(described.required).toEqual(["name"]);
  });
});
