import { DecodeError } from "@zalgo/common";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { installed, noise, thrown, vectors } from "../../../test/support/index.ts";
import {
  examine,
  extract,
  extractStream,
  hasPayload,
  hide,
  hideStream,
} from "../src/files/index.ts";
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

const UPDATE = "12 0 obj\n1\nendobj\nstartxref\n9\n%%EOF\n";

it.each([
  [true, ""],
  [false, ""],
  [false, "\n"],
])("blanks a payload that an update follows (%#)", (conforming, gap) => {
  for (const payload of [noise(30), noise(31), join("hi")]) {
    const file = join(hide(pdf.carrier, payload, { conforming }), gap, UPDATE);
    const cleaned = without(file);
    expect([same(extract(file), payload), hasPayload(cleaned)]).toEqual([true, false]);
    expect([cleaned.length, cleaned.indexOf(UPDATE)]).toEqual([file.length, file.indexOf(UPDATE)]);
  }
});

it.each([
  ["\ufeff", ""],
  ["Content-Type: application/pdf\r\n\r\n", ""],
  ["", "\x1a"],
  ["", "% made by a script\n"],
  ["", "done"],
  ["", "done\n"],
])("takes a PDF between %j and %j, and loses none of it", (before, after) => {
  const carrier = join(before, PDFS.plain(), after);
  expect(hasPayload(carrier)).toBe(false);
  for (const conforming of [false, true]) {
    const file = hide(carrier, "hi", { conforming });
    expect(String(join(extract(file)))).toBe("hi");
    expect(String(without(file)).trimEnd()).toBe(String(carrier).trimEnd());
  }
});

it("extracts a short payload that looks like a word, and keeps a signed file whole", () => {
  const done = Buffer.from("done", "base64");
  const file = hide(pdf.carrier, done);
  expect([same(extract(file), done), hasPayload(file)]).toEqual([true, false]);
  const signed = join(String(PDFS.CRLF()).replace("/Type/Catalog", "/ByteRange[0]"));
  expect(same(hide(signed, "hi"), join(signed, "aGk="))).toBe(true);
  expect(same(without(hide(signed, "hi")), signed)).toBe(true);
});

it("warns when a PDF's tail grows too long", () => {
  const warnings = [];
  for (const [length, conforming] of [
    [700, false],
    [800, true],
    [800, false],
  ])
    hide(PDFS.plain(), noise(length), {
      conforming,
      onWarning: (message) => warnings.push([length, message]),
    });
  expect(warnings).toEqual([[800, expect.stringContaining("--conforming")]]);
});

/** Two pictures, of which the first lists both. */
function twoPictures() {
  const list = Buffer.alloc(8 + 58);
  list.write(
    "\xff\xe2\0\x40MPF\0MM\0*\0\0\0\x08\0\x01\xb0\x02\0\x07\0\0\0\x20\0\0\0\x1a",
    "latin1",
  );
  const first = join(jpg.carrier.subarray(0, 2), list, jpg.carrier.subarray(2));
  first.writeUInt32BE(first.length, 40);
  first.writeUInt32BE(first.length - 10, 60);
  return join(first, jpg.carrier);
}

it("keeps the offsets of a JPEG's further pictures right", () => {
  const carrier = twoPictures();
  const file = join(hide(carrier, noise(70_000)));
  const second = file.length - jpg.carrier.length;
  expect([file.readUInt32BE(40), 10 + file.readUInt32BE(60)]).toEqual([second, second]);
  const asLupin = join(carrier.subarray(0, 68), file.subarray(68));
  expect([same(without(file), carrier), same(without(asLupin), carrier)]).toEqual([true, true]);
});

it("keeps the size in a list of one picture right", () => {
  const carrier = twoPictures().subarray(0, -jpg.carrier.length);
  carrier.writeUInt32BE(16, 24);
  const file = join(hide(carrier, "hi"));
  const asLupin = join(carrier.subarray(0, 68), file.subarray(68));
  expect(file.readUInt32BE(40)).toBe(file.length);
  expect([same(without(file), carrier), same(without(asLupin), carrier)]).toEqual([true, true]);
});

it("takes no listed picture for trailing data, even after a gap", () => {
  const first = twoPictures().subarray(0, -jpg.carrier.length);
  first.writeUInt32BE(first.readUInt32BE(60) + 3, 60);
  const carrier = join(first, "gap", jpg.carrier);
  const carrying = join(hide(carrier, "hi"));
  const asLupin = join(carrier.subarray(0, 68), carrying.subarray(68));
  for (const file of [carrier, carrying, asLupin]) {
    expect(examine(inMemory(file)).trailing).toBeUndefined();
    expect(examine(inMemory(join(file, "PK"))).trailing.start).toBe(file.length);
  }
});

it.each([
  "<</Length 40>>\nstream\n%!PS\n%%EOF\nEPSFsave restore\nendstream",
  `<<>>stream\n${hide(PDFS.plain(), "inner")}\n${PDFS.updated()}\nendstream`,
  "(a string that says\n%%EOF\nEPSFsave restore)",
])("takes nothing after a %%%%EOF in a PDF's content for a payload (%#)", (object) => {
  const carrier = join(String(PDFS.plain()).replace("xref", `5 0 obj\n${object}\nendobj\nxref`));
  expect(hasPayload(carrier)).toBe(false);
  const updated = join(hide(carrier, "outer"), "\n6 0 obj\n1\nendobj\nstartxref\n9\n%%EOF\n");
  expect(String(join(extract(updated)))).toBe("outer");
  expect(examine(inMemory(carrier.subarray(0, -8))).remains).toBeUndefined();
});

it.each(["\r\n0\r\n\r\n", "0", "\r\n1f4\r\n", "200\n", "HTTP/1.1 200 OK\r\n"])(
  "hides in a PDF that a web server has ended with %j",
  (junk) => {
    const carrier = join(PDFS.plain(), junk);
    const file = hide(carrier, "hi");
    expect([String(join(extract(file))), same(without(file), carrier)]).toEqual(["hi", true]);
  },
);

it("takes padding between a JPEG's segments", () => {
  const carrier = join(jpg.carrier.subarray(0, 20), "\0\0\0", jpg.carrier.subarray(20));
  const file = hide(carrier, "hi");
  expect([String(join(extract(file))), same(without(file), carrier)]).toEqual(["hi", true]);
});

it("tells trailing data from what cameras add", () => {
  const video = "\0\0\0\x0cftypmp42\0\0\0\x09mdatx";
  const trailing = (...parts) => examine(inMemory(join(...parts))).trailing?.start;
  expect([trailing(twoPictures(), "\0\0", video), trailing(png.carrier, "\0\n")]).toEqual([
    undefined,
    undefined,
  ]);
  expect([trailing(jpg.carrier, video, "PK"), trailing(png.carrier, "PK")]).toEqual([
    jpg.carrier.length + video.length,
    png.carrier.length,
  ]);
});

it.each([pdf, png, jpg])("streams a $type", async ({ carrier, payload, output }) => {
  const all = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());
  expect(await all(hideStream(inMemory(carrier), payload))).toEqual(output);
  expect(await all(extractStream(output))).toEqual(payload);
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
