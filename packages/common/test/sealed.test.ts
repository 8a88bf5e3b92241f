import fc from "fast-check";
import { expect, it } from "vitest";
import { ifLong, isLong } from "../../../test/support/effort.ts";
import { fromHex, noise, thrown, utf8, vectors } from "../../../test/support/index.ts";
import {
  zalgoDecode,
  zalgoSeal,
  zalgoSealBytes,
  zalgoUnseal,
  zalgoUnsealBytes,
} from "../src/index.ts";
import { isSealed } from "../src/sealed/unseal.ts";
import * as oracle from "./oracle.ts";

const bytes = fc.uint8Array({ maxLength: 60, size: "max" });

it.each(vectors("zalgo-sealed").cases)("holds for vector %#", ({ hex, encoded }) => {
  expect(zalgoSeal(fromHex(hex))).toBe(encoded);
  expect(zalgoUnseal(encoded)).toEqual(fromHex(hex));
  expect(zalgoSealBytes(fromHex(hex))).toEqual(utf8(encoded));
  expect(zalgoUnsealBytes(utf8(encoded))).toEqual(fromHex(hex));
});

it("agrees with the oracle, and survives normalisation and case mapping", () => {
  fc.assert(
    fc.property(bytes, (payload) => {
      const cluster = zalgoSeal(payload);
      expect(cluster).toBe(oracle.seal(payload));
      const forms = ["NFC", "NFD", "NFKC", "NFKD"].map((form) => cluster.normalize(form));
      const streamSafe = cluster.replace(/\p{M}{7}/gu, "$&\u034f");
      for (const form of [...forms, cluster.toUpperCase(), cluster.toLowerCase(), streamSafe]) {
        expect(zalgoUnseal(form)).toEqual(payload);
        expect(zalgoUnsealBytes(utf8(form))).toEqual(payload);
      }
    }),
  );
});

it("carries more than one block", () => {
  const payload = noise(isLong ? 300_001 : 30_001);
  expect(zalgoSeal(payload) === oracle.seal(payload)).toBe(true);
  expect(Buffer.compare(zalgoUnseal(zalgoSeal(payload)), payload)).toBe(0);
});

it("seals text and bytes alike around the ends of blocks, with marks to skip anywhere", () => {
  for (const length of [10_225, 10_226, 10_229, 10_230, 10_231, 20_460, ...ifLong(1_200_000)]) {
    for (const text of ["x".repeat(length), `${"x".repeat(length - 2)}\u00e9`]) {
      const cluster = zalgoSeal(text);
      expect(cluster === new TextDecoder().decode(zalgoSealBytes(utf8(text)))).toBe(true);
      const padded = `${cluster.slice(0, 40_000).replace(/\p{M}{30}/gu, "$&\u034f")}${cluster.slice(40_000)}\u034f`;
      expect([zalgoDecode(cluster) === text, zalgoDecode(padded) === text]).toEqual([true, true]);
    }
  }
});

it("notices any changed, lost or added digit", () => {
  const digit = fc.constantFrom("", ...oracle.SEALED_DIGITS);
  fc.assert(
    fc.property(bytes, fc.nat(), fc.nat(1), digit, (payload, at, removed, added) => {
      const cluster = zalgoSeal(payload);
      const damaged = [...cluster]
        .toSpliced(2 + (at % (cluster.length - 2)), removed, added)
        .join("");
      fc.pre(damaged !== cluster);
      expect(thrown(() => zalgoUnseal(damaged)).name).toBe("DecodeError");
    }),
  );
});

const empty = zalgoSeal("");
it.each([
  ["truncated", "E", 1],
  ["truncated", empty.slice(0, -1), 9],
  ["truncated", "E\u0363\u0364", 3],
  ["checksum", empty.replace("\u0300", "\u0301"), 10],
  ["padding", empty.replace("\u0300\u0364", "\u0301\u0364"), 10],
  ["padding", zalgoSeal("Z").replace("\u0364", "\u0300\u0364"), 12],
  ["invalid-character", empty.replace("\u0300", "\u0307"), 2],
  ["invalid-character", `${empty}\u0300`, 10],
  ["unsupported", empty.replace("\u0363", "\u0365"), 1],
  ["not-sealed", "E\u033a", 1],
])("reports %s (%#)", (code, cluster, index) => {
  expect(thrown(() => zalgoUnseal(cluster))).toMatchObject({ code, index });
  expect(thrown(() => zalgoUnsealBytes(utf8(cluster)))).toMatchObject({
    code,
    index: 2 * index - 1,
  });
});

it("needs the E, which may have become lower case", () => {
  expect(zalgoDecode(zalgoSeal("hi").toLowerCase())).toBe("hi");
  for (const open of [zalgoUnseal, zalgoDecode, (text) => zalgoUnsealBytes(utf8(text))])
    expect(thrown(() => open(`x${empty.slice(1)}`))).toMatchObject({
      code: "missing-base",
      index: 0,
    });
  expect(isSealed(0x78, empty.charCodeAt(1))).toBe(false);
  expect(thrown(() => zalgoUnsealBytes(utf8(""))).reason).toContain("is empty");
});

it("opens through zalgoDecode when it holds text, and never makes up U+FFFD", () => {
  expect(zalgoDecode(zalgoSeal("\ufeffna\u00efve\t"))).toBe("\ufeffna\u00efve\t");
  expect(thrown(() => zalgoDecode(zalgoSeal(Uint8Array.of(0xff)))).code).toBe("invalid-utf8");
  expect(thrown(() => zalgoSeal("a\n\ud83d"))).toMatchObject({
    code: "lone-surrogate",
    line: 2,
    column: 1,
  });
});
