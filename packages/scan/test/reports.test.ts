// What the manual promises of a finding.
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { clean, scan } from "../src/index.ts";

it.each(["Ada B", "Bob A", "id 42"])(
  "reports %j, written as the presence of a joiner after each letter",
  (message) => {
    const bits = [...Buffer.from(message)].flatMap((byte) => [
      ...byte.toString(2).padStart(8, "0"),
    ]);
    const cover = "The quick brown fox jumps over the lazy dog and then runs far away";
    const marked = cover.replace(/\w/g, (letter) =>
      bits.shift() === "1" ? `${letter}\u200c` : letter,
    );
    expect(scan(marked)).toHaveLength(1);
    expect(clean(marked)).toBe(cover);
  },
);

it("gives the readable part of a cut payload", () => {
  const cut = getFormat("zwc").encode("meet me at the old mill at six").slice(0, -12);
  expect(scan(cut)).toMatchObject([
    { kind: "invisible", damage: expect.stringContaining("meet me at") },
  ]);
});
