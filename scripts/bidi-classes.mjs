// Prints the table in packages/formats/src/unicode/bidi/classes.ts, from Unicode's own data:
//   node scripts/bidi-classes.mjs /usr/share/unicode/UnicodeData.txt
import { readFileSync } from "node:fs";

/** @type {Record<string, string | undefined>} */
const LETTERS = { L: "L", R: "R", AL: "A", EN: "E", AN: "N", ES: "S", ET: "T", CS: "C", BN: "B" };

let [table, last, start] = ["", "", 0];
for (const line of readFileSync(process.argv[2] ?? "", "utf8")
  .trim()
  .split("\n")) {
  const [hex = "", , , , bidiClass = ""] = line.split(";");
  // Marks and controls are classified separately, so they need not interrupt a range.
  if (/^(NSM|[LR][RL][EOI]|FSI|PD[FI])$/.test(bidiClass)) continue;
  const [code, letter] = [parseInt(hex, 16), LETTERS[bidiClass] ?? "O"];
  if (letter === last) continue;
  table += (code - start).toString(36) + letter;
  [last, start] = [letter, code];
}
console.log(table);
