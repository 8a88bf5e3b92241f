// Small valid files of every type that some function parses. The source of hostile input damages them.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { hide } from "@zalgo/carriers/files";
import { zalgoEncode, ZalgoString, zalgoWrapPython } from "@zalgo/common";
import { formats, getFormat } from "@zalgo/formats";
import { stringify } from "@zalgo/serde/json";
import { pack } from "@zalgo/serde/msgpack";
import { watermark } from "@zalgo/watermark";
import { zipSync } from "fflate";
import { Packr } from "msgpackr";

/** The key of the watermark in one of the documents. */
export const KEY = "a key of sixteen bytes or more";

const read = (path) => readFileSync(new URL(path, import.meta.url));
const hidden = getFormat("zwc").encode("meet at six");
const escaped = (spell) => hidden.replace(/[^]/g, (unit) => spell(unit.charCodeAt(0)));
const inJson = escaped((unit) => `\\u${unit.toString(16).padStart(4, "0")}`);
const base64 = (data) => Buffer.from(data).toString("base64");

const shared = [1, "two"];
const rich = [shared, shared, new Set([shared]), new Map([[shared, 1]]), /a+/g, 2n ** 70n];
const withErrors = [...rich, new Error("a", { cause: shared }), new AggregateError([], "b")];

const XML = `<?xml version="1.0"?>\n<w:p a="&amp;"><!-- c --><w:t>One${escaped((unit) => `&#${unit};`)}</w:t><w:tab/><![CDATA[x]]></w:p>`;

const EMAIL = `From: a@example.org
Subject: =?utf-8?b?${base64(`Hi${hidden}`)}?=
Content-Type: multipart/mixed; boundary=b

--b
Content-Type: text/html; charset=utf-8
Content-Transfer-Encoding: quoted-printable

<p>One=E2=80=8B two=\n three</p>
--b
Content-Type: message/rfc822

From: b@example.org
Content-Type: text/plain; charset=utf-16; name*=utf-8''a%E2%80%8B.txt
Content-Transfer-Encoding: base64

${base64(Buffer.from(`Two${hidden}`, "utf16le"))}
--b--
`;

const MARKDOWN = `---
title: "A \\u200b"
---
# Title

Some *words* in [a link](a.md), \`code\`, <b>bold</b> and $x$ here.

> - one two
>   1. three four

| a b | c d |
| --- | --- |
| e f | g h |

[a]: b.md
`;

/** Returns a Word document with `text` in its one run. */
export const docxWith = (text) =>
  zipSync(
    {
      "word/document.xml": Buffer.from(
        `<w:document><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:document>`,
      ),
    },
    { level: 0, mtime: 1e12 },
  );

/** Returns a tar archive with one file. */
function tar(name, content) {
  const header = Buffer.alloc(512);
  header.write(name);
  header.write(content.length.toString(8).padStart(11, "0"), 124);
  header.write("        0", 148);
  header.write("ustar\x0000", 257);
  const sum = header.reduce((total, byte) => total + byte);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  return Buffer.concat([header, content, Buffer.alloc(1024 - (content.length % 512))]);
}

const carriers = JSON.parse(read("../vectors/lupin.json")).cases.map(({ carrier }) => carrier);
const zip = zipSync({ "word/document.xml": Buffer.from(XML) }, { mtime: 1e12 });

/** The documents of each type. */
export const DOCUMENTS = Object.fromEntries(
  Object.entries({
    json: [
      stringify({ $zalgo: 1, rows: [new ZalgoString("Hi"), null, 1.5] }),
      stringify([new ZalgoString("Hi")], { sealed: true }),
      `{"a${inJson}": [${JSON.stringify(`{"b": "${inJson}"}`)}], "c": "${hidden}"}`,
    ],
    msgpack: [
      pack(new ZalgoString("Hi")),
      pack([new ZalgoString("Hi"), rich], { moreTypes: true, sealed: true }),
      ...[{}, { bundleStrings: true }].map((options) =>
        new Packr({ structuredClone: true, ...options }).pack([withErrors, { name: "a string" }]),
      ),
    ],
    email: [EMAIL, `From a Thu Jan  1 00:00:00 2026\n${EMAIL}\n`.repeat(2)],
    rtf: [
      `{\\rtf1\\ansicpg1256{\\fonttbl{\\f0\\fcharset128 A;}}\\uc1 One\\'e9${escaped((unit) => `\\u${unit}?`)}\\bin2 ab\\par}`,
    ],
    xml: [XML],
    docx: [docxWith("One &amp; two")],
    markdown: [MARKDOWN, watermark(MARKDOWN, { key: KEY, recipient: "ada", every: 2 })],
    archive: [zip, tar("a.txt", Buffer.from(hidden)), gzipSync(tar("a.docx", zip))],
    carrier: [...new Set(carriers)].map((file) => hide(Buffer.from(file, "base64"), "meet")),
    code: [
      zalgoWrapPython("#!/bin/python\nprint('\u00e9')\n"),
      `import { zalgoEmbed, zalgofy } from "@zalgo/embed";\nf(zalgoEmbed("${zalgoEncode("a + 1")}"), zalgofy("b"));`,
    ],
    payload: formats.map(({ visible, encode }) =>
      encode('"meet at six"', visible ? {} : { cover: "Two words" }),
    ),
  }).map(([type, files]) => [type, files.map((file) => Uint8Array.from(Buffer.from(file)))]),
);
