import { DecodeError } from "@zalgo/common";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { installed, noise, thrown, vectors } from "../../../test/support/index.ts";
import { extract, hasPayload, hide } from "../src/files/index.ts";
import { findCarried } from "../src/files/operations.ts";
import { inMemory } from "../src/files/source.ts";
import { chunk, JPEGS, PDFS, PNGS, run } from "./samples.ts";

const cases = vectors("lupin").cases.map(({ type, ...fields }) => ({
  type,
  ...Object.fromEntries(
    Object.entries(fields).map(([name, base64]) => [name, Buffer.from(base64, "base64")]),
  ),
}));
const [pdf, png, jpg] = ["pdf", "png", "jpg"].map((type) =>
  cases.find((each) => each.type === type),
);
const same = (a, b) => Buffer.compare(a, b) === 0;
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const changed = (bytes, at, value) => Uint8Array.from(bytes).with(at, value);
const without = (file) => join(...findCarried(inMemory(file)).carrier());

it.each(cases)("writes and reads a $type as lupin does (%#)", ({ carrier, payload, output }) => {
  expect([same(hide(carrier, payload), output), same(extract(output), payload)]).toEqual([
    true,
    true,
  ]);
  expect([hasPayload(carrier), hasPayload(output), hasPayload(payload)]).toEqual([
    false,
    true,
    false,
  ]);
});

describe.runIf(installed("qpdf", "pngcheck", "cjpeg", "djpeg", "pdftoppm", "pngtopnm"))(
  "real files",
  () => {
    const large = noise(300_000);

    it.each(Object.keys(PDFS))("a PDF stays valid and looks the same: %s", (kind) => {
      const carrier = PDFS[kind]();
      for (const [payload, conforming] of [
        [noise(40), false],
        [noise(40), true],
        [large, true],
      ]) {
        const file = hide(carrier, payload, { conforming });
        expect(same(extract(file), payload)).toBe(true);
        expect(String(run("qpdf --check FILE", file))).toContain(
          "No syntax or stream encoding errors",
        );
        expect(same(run("pdftoppm FILE", file), run("pdftoppm FILE", carrier))).toBe(true);
        if (conforming) expect(same(without(file), carrier)).toBe(true);
      }
      expect(same(extract(hide(carrier, large)), large)).toBe(true);
    });

    it("a long payload needs the conforming layout to pass qpdf", () => {
      expect(() => run("qpdf --check FILE", hide(PDFS.plain(), large))).toThrow(/startxref/);
    });

    it.each(Object.keys(PNGS))("a PNG stays valid and has the same pixels: %s", (kind) => {
      const carrier = PNGS[kind]();
      const file = hide(carrier, large);
      expect([same(extract(file), large), same(without(file), carrier)]).toEqual([true, true]);
      expect(String(run("pngcheck FILE", file))).toMatch(/^OK/);
      expect(same(run("pngtopnm FILE", file), run("pngtopnm FILE", carrier))).toBe(true);
    });

    it.each(Object.keys(JPEGS))("a JPEG stays valid and has the same pixels: %s", (kind) => {
      const carrier = JPEGS[kind]();
      expect(hasPayload(carrier)).toBe(false);
      for (const payload of [large, noise(65_527), noise(65_528)]) {
        const file = hide(carrier, payload);
        expect(file.length - carrier.length).toBe(
          payload.length + 10 * Math.ceil(payload.length / 65_527),
        );
        expect([same(extract(file), payload), same(without(file), carrier)]).toEqual([true, true]);
        expect(same(run("djpeg -strict FILE", file), run("djpeg FILE", carrier))).toBe(true);
      }
    });
  },
);

it("allows white space around a PDF's payload, and an update after a conforming one", () => {
  expect(
    same(extract(join(pdf.carrier, pdf.payload.toString("base64"), "\r\n")), pdf.payload),
  ).toBe(true);
  const updated = join(
    hide(pdf.carrier, pdf.payload, { conforming: true }),
    "5 0 obj\n1\nendobj\n%%EOF\n",
  );
  expect(same(extract(updated), pdf.payload)).toBe(true);
});

const withChunks = (...chunks) => join(png.carrier.subarray(0, -12), ...chunks, chunk("IEND"));
const conforming = hide(pdf.carrier, "hi", { conforming: true });

it.each([
  ["unknown-type", join("GIF89a")],
  ["unknown-type", join()],
  ...[pdf, png, jpg].flatMap(({ carrier, output }) => [
    ["no-payload", carrier],
    ["truncated", output.subarray(0, -1)],
    ["truncated", output.subarray(0, 30)],
  ]),
  ["truncated", PDFS.updated().subarray(0, -20)],
  ["truncated", conforming.subarray(0, -9)],
  ["bad-length", changed(png.output, 33, 0x7f)],
  ["bad-length", changed(jpg.output, 22, 0x7f)],
  ["checksum", changed(png.output, png.output.length - 20, 0x41)],
  ["invalid-base64", withChunks(chunk("lpNg", join("aG!=")))],
  ["invalid-base64", join(pdf.carrier, "aGl=")],
  ["empty-payload", withChunks(chunk("lpNg"))],
  ["multiple-payloads", withChunks(chunk("lpNg", join("aGk=")), chunk("lpNg", join("aGk=")))],
  ["multiple-payloads", join(conforming, "aGk=")],
])("extract reports %s (%#)", (code, file) => {
  expect(thrown(() => extract(file))).toMatchObject({ name: "DecodeError", code });
});

it.each([pdf, png, jpg, { carrier: pdf.carrier, output: conforming }])(
  "hide refuses a second payload, an empty one and a cut carrier (%#)",
  ({ carrier, output }) => {
    expect(thrown(() => hide(output, "x")).code).toBe("already-holds-payload");
    expect(thrown(() => hide(carrier, "")).code).toBe("empty-payload");
    expect(thrown(() => hide(carrier.subarray(0, -4), "x")).code).toBe("truncated");
  },
);

it("throws nothing but a DecodeError, whatever the damage", () => {
  fc.assert(
    fc.property(fc.constantFrom(pdf, png, jpg), fc.nat(), fc.nat(255), ({ output }, at, value) => {
      try {
        extract(changed(output, at % output.length, value));
      } catch (error) {
        expect(error).toBeInstanceOf(DecodeError);
      }
    }),
    { numRuns: 2000 },
  );
});
