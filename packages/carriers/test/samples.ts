// Real files of the kinds that people have, made by the programs that also check them.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { crc32 } from "@zalgo/common/internal";
import { noise, scratchFolder } from "../../../test/support/index.ts";

const latin1 = (text) => Buffer.from(text, "latin1");
const uint32 = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();

/** Runs a program on `bytes`, saved as the file that stands for "FILE" among its arguments. */
export function run(command, bytes) {
  const path = join(scratchFolder(), "file");
  writeFileSync(path, bytes);
  const [program, ...args] = command.split(" ").map((word) => (word === "FILE" ? path : word));
  return execFileSync(program, args, { stdio: "pipe", maxBuffer: 1e8 });
}

function pdf(eol = "\n", updated = false) {
  const content = "1 0 0 rg 10 10 30 40 re f";
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 72 72]/Resources<<>>/Contents 4 0 R>>",
    `<</Length ${content.length}>>stream\r\n${content}${eol}endstream`,
  ];
  const entry = (offset, kind = "00000 n") =>
    `${String(offset).padStart(10, "0")} ${kind}${eol.padStart(2)}`;
  let text = `%PDF-1.4${eol}`;
  const add = (number, body) =>
    [entry(text.length), (text += `${number} 0 obj${eol}${body}${eol}endobj${eol}`)][0];
  const finish = (table, extra) =>
    (text += `xref${eol}${table}trailer${eol}<</Size 5/Root 1 0 R${extra}>>${eol}startxref${eol}${text.length}${eol}%%EOF${eol}`);
  const entries = objects.map((body, i) => add(i + 1, body)).join("");
  const first = text.length;
  finish(`0 5${eol}${entry(0, "65535 f")}${entries}`, "");
  if (updated) finish(`3 1${eol}${add(3, objects[2].replace("72 72", "90 90"))}`, `/Prev ${first}`);
  return latin1(text);
}

export const PDFS = {
  plain: () => pdf(),
  CR: () => pdf("\r"),
  CRLF: () => pdf("\r\n"),
  updated: () => pdf("\n", true),
  "NUL padding": () => Buffer.concat([pdf(), Buffer.alloc(300)]),
  "cross-reference streams": () => run("qpdf --object-streams=generate FILE -", pdf()),
  linearised: () => run("qpdf --linearize FILE -", pdf()),
};

export function chunk(type, ...data) {
  const body = Buffer.concat([latin1(type), ...data]);
  return Buffer.concat([uint32(body.length - 4), body, uint32(crc32(body))]);
}

// One grey pixel is the same interlaced or not. With more, each pass has its own rows.
const rows = (widths) =>
  deflateSync(Buffer.concat(widths.map((width, i) => Buffer.from([0, ...noise(width, i)]))));
const PLAIN_ROWS = Array(8).fill(8);
const ADAM7_ROWS = [1, 1, 2, 2, 2, 4, 4, 4, 4, 4, 4, 8, 8, 8, 8];
const frame = (number) =>
  chunk("fcTL", uint32(number, 8, 8, 0, 0), Buffer.from([0, 1, 0, 2, 0, 0]));
const png = (interlaced, ...chunks) =>
  Buffer.concat([
    latin1("\x89PNG\r\n\x1a\n"),
    chunk("IHDR", uint32(8, 8), Buffer.from([8, 0, 0, 0, interlaced])),
    ...chunks,
    chunk("IEND"),
  ]);

export const PNGS = {
  plain: () => png(0, chunk("IDAT", rows(PLAIN_ROWS))),
  interlaced: () => png(1, chunk("IDAT", rows(ADAM7_ROWS))),
  animated: () =>
    png(
      0,
      chunk("acTL", uint32(2, 0)),
      frame(0),
      chunk("IDAT", rows(PLAIN_ROWS)),
      frame(1),
      chunk("fdAT", uint32(2), rows(PLAIN_ROWS)),
    ),
  "a text that says IEND": () =>
    png(0, chunk("tEXt", latin1("Comment\0IEND lpNg")), chunk("IDAT", rows(PLAIN_ROWS))),
};

const jpeg = (flags = "") =>
  run(`cjpeg ${flags}FILE`, Buffer.concat([latin1("P6 64 64 255\n"), noise(64 * 64 * 3)]));

function withSegment(marker, ...data) {
  const body = Buffer.concat(data);
  return Buffer.concat([
    Buffer.from([0xff, 0xd8, 0xff, marker]),
    uint32(body.length + 2).subarray(2),
    body,
    jpeg().subarray(2),
  ]);
}

export const JPEGS = {
  plain: () => jpeg(),
  progressive: () => jpeg("-progressive "),
  "restart markers": () => jpeg("-restart 1 "),
  "an EXIF thumbnail": () =>
    withSegment(0xe1, latin1("Exif\0\0MM\0*\0\0\0\x08\0\0\0\0\0\0"), jpeg()),
  "Photoshop's APP13": () => withSegment(0xed, latin1("Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0\0")),
};
