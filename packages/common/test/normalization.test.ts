import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { isLong } from "../../../test/support/effort.ts";
import { thrown, utf8 } from "../../../test/support/index.ts";
import {
  looksNormalized,
  zalgoDecode,
  zalgoDecodeBytes,
  zalgoEncode,
  zalgoSeal,
} from "../src/index.ts";
import { ALPHABET } from "./oracle.ts";

it("names every E that NFC can fuse", () => {
  let fused = 0;
  const chars = Array.from({ length: 0x2f80 }, (_, i) => String.fromCharCode(0x80 + i));
  for (const char of chars.filter((each) => isLong || /^[D-Fe]/.test(each.normalize("NFD")))) {
    const isFused = char.normalize("NFD").startsWith("E");
    const code = isFused ? "normalized" : "missing-base";
    expect(thrown(() => zalgoDecode(`${char}\u033a`)).code).toBe(code);
    expect(thrown(() => zalgoDecodeBytes(utf8(`${char}\u033a`))).code).toBe(code);
    expect(looksNormalized(char)).toBe(isFused);
    fused += Number(isFused);
  }
  expect(fused).toBe(25);
});

it("knows the order of every two marks as the engine does", () => {
  const marks = [...zalgoEncode(ALPHABET.replace(/[`acdo]/g, ""), { bare: true })];
  for (const a of marks) {
    const rising = marks.filter((b) => (b + a).normalize("NFD") !== b + a);
    expect(marks.filter((b) => looksNormalized(`E${a.repeat(11)}${b}`))).toEqual(rising);
  }
});

it("needs 12 marks, all of which normalisation could have left", () => {
  const sorted = `${"\u0316".repeat(6)}${"\u0300".repeat(6)}`;
  expect([`E${sorted}`, sorted].map(looksNormalized)).toEqual([true, true]);
  const others = [`E${sorted.slice(1)}`, `E${sorted}\u0340`, `E${sorted}\u0360`, `x${sorted}`];
  expect(others.filter(looksNormalized)).toEqual([]);
});

it("tells normalised lines of code from intact ones", () => {
  const source = readFileSync(new URL("../src/string/view.ts", import.meta.url), "utf8");
  const clusters = source
    .split("\n")
    .filter((line) => line.trim().length > 24)
    .map((line) => zalgoEncode(line));
  expect(clusters.length).toBeGreaterThan(50);
  expect(clusters.filter(looksNormalized)).toEqual([]);
  for (const form of ["NFC", "NFD"]) {
    expect(clusters.filter((cluster) => !looksNormalized(cluster.normalize(form)))).toEqual([]);
  }
  expect(looksNormalized(zalgoSeal(source))).toBe(false);
});
