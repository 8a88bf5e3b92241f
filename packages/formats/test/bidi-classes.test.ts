import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { available } from "../../../test/support/index.ts";
import { bidiClassOf } from "../src/unicode/bidi/classes.ts";

const DATA = "/usr/share/unicode/UnicodeData.txt";

it.runIf(available("Debian's unicode-data", existsSync(DATA)))("agrees with Unicode's data", () => {
  const rows = readFileSync(DATA, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(";"));
  const wrong = rows.filter(([hex, , category, , type]) => {
    const code = parseInt(hex, 16);
    // The engine's Unicode may be newer than the file, and have moved a mark to another category.
    if (/M[ne]/.test(category) !== /[\p{Mn}\p{Me}]/u.test(String.fromCodePoint(code))) return false;
    return bidiClassOf(code) !== type.replace(/^(B|S|WS)$/, "ON");
  });
  expect(rows.length).toBeGreaterThan(30_000);
  expect(wrong.map(([hex]) => hex)).toEqual([]);
});
