// Without options, `scan` takes a shortcut. An option that changes nothing turns it off.
import { expect, it } from "vitest";
import { scan } from "../src/index.ts";

it("finds the same extent if it keeps only the outline of a finding", () => {
  const text = `${"a\u200b".repeat(70_000)} and ${"x".repeat(300)}${"b\u2060".repeat(2000)}`;
  expect(scan(text)).toHaveLength(2);
  expect(scan(text)).toEqual(scan(text, { allow: [] }));
});
