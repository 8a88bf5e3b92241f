// A short zwc payload of random bytes has only its frame to prove it.
import { encode } from "@zalgo/formats/zwc";
import fc from "fast-check";
import { expect, it } from "vitest";
import { clean, scan } from "../src/index.ts";

const payloads = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 8 }), fc.constantFrom(8, 16, 32))
  .map(([data, checksum]) => ({ data, digits: encode(data, { checksum }) }));

it.each([
  ["an accent", "cafe\u0301", " noir"],
  ["two vowel signs", "\u0939\u0948\u0902", " x"],
])("takes exactly a checksummed payload from after %s", (_, before, after) => {
  fc.assert(
    fc.property(payloads, ({ data, digits }) => {
      const text = before + digits + after;
      expect(scan(text, { strict: true })).toMatchObject([{ format: "zwc", payload: data }]);
      expect(clean(text)).toBe(before + after);
    }),
  );
});

it("does not take a payload's U+202C for one of the line's own direction controls", () => {
  const [before, after] = ["Ask \u2068Ada\u2069 and", " then \u202aBen\u202c or \u2068Cy\u2069."];
  const text = before + encode("tag") + after;
  expect(scan(text, { strict: true })).toMatchObject([{ format: "zwc" }]);
  expect(clean(text)).toBe(before + after);
  expect(scan(`${before}\u202c${after}`, { strict: true })).not.toEqual([]);
});
