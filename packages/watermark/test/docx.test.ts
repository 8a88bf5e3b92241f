import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { installed, scratchFolder, thrown } from "../../../test/support/index.ts";
import { watermarkDocx } from "../src/docx/index.ts";
import { essay, key, namesIn, TAG } from "./support.ts";

const NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const MAIN = "word/document.xml";
const documentOf = (body) =>
  `<w:document xmlns:w="${NAMESPACE}"><w:body>${body}</w:body></w:document>`;
const docxOf = (body, others) => zipSync({ [MAIN]: strToU8(documentOf(body)), ...others });
const mark = (file, options) => watermarkDocx(file, { key, recipient: "ada", ...options });
const xmlOf = (file, part = MAIN) => strFromU8(unzipSync(file)[part]);
const run = (text, properties = "") =>
  `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}<w:t xml:space="preserve">${text}</w:t></w:r>`;
const field = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

it.each([
  ["a word that is split", run("Go") + "<w:proofErr/>" + run("ing on"), "Going^ on^"],
  ["a reference", run("R&amp;D caf&#233;"), "R&D^ caf\xe9^"],
  ["tabs and breaks", "<w:r><w:t>a</w:t><w:tab/><w:t>b</w:t><w:br/><w:t>c</w:t></w:r>", "a^b^c^"],
  ["a link", `${run("See ")}<w:hyperlink>${run("a b")}</w:hyperlink>`, "See^ a b"],
  ["a field", field("begin") + field("separate") + run("a b") + field("end") + run(" c"), "a b c^"],
  ["a simple field", `<w:fldSimple>${run("a b")}</w:fldSimple>${run(" c")}`, "a b c^"],
  ["hidden text", run("a b ", "<w:vanish/>") + run("c", '<w:vanish w:val="0"/>'), "a b c^"],
  [
    "a tracked move",
    `<w:moveFrom>${run("a ")}</w:moveFrom><w:moveTo>${run("b")}</w:moveTo>`,
    "a b^",
  ],
  [
    "a date",
    `<w:sdt><w:sdtPr><w:date/></w:sdtPr><w:sdtContent>${run("In May")}</w:sdtContent></w:sdt>${run(" c")}`,
    "In May c^",
  ],
  ["an equation", `<m:r><m:t>a b</m:t></m:r>${run(" c")}`, "a b c^"],
  [
    "a text box",
    `${run("Go")}<w:r><w:txbxContent><w:p>${run("box")}</w:p></w:txbxContent></w:r>${run("ing")}`,
    "Gobox^ing^",
  ],
])("puts the tags where they belong, with %s", (_, runs, expected) => {
  const xml = xmlOf(mark(docxOf(`<w:p>${runs}</w:p>`), { every: 1 }));
  expect(parseXml(xml).text.replace(TAG, "^")).toBe(expected);
});

it("gives a tag its own run, with its neighbour's formatting and no proofing", () => {
  const [style, ofTag] = [
    '<w:b/><w:color w:val="F00"/>',
    '<w:b/><w:noProof/><w:color w:val="F00"/>',
  ];
  expect(xmlOf(mark(docxOf(run("a b", style)), { every: 1 })).replace(TAG, "^")).toBe(
    documentOf(run("a", style) + run("^", ofTag) + run(" b", style) + run("^", ofTag)),
  );
});

it("keeps ignoring the white space that Word ignores", () => {
  expect(xmlOf(mark(docxOf("<w:r><w:t>a b </w:t></w:r>")))).toContain(" b</w:t><w:t> </w:t>");
});

const paragraphsOf = (split) =>
  essay
    .split("\n\n")
    .map((text) => `<w:p>${split(text.replace(/\s+/g, " ")).join("")}</w:p>`)
    .join("");

it("is traced from any 12 words, wherever the runs are split", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99 }), (length) => {
      const body = paragraphsOf((text) =>
        text.match(new RegExp(`.{1,${length}}`, "g")).map((each) => run(each)),
      );
      const text = parseXml(xmlOf(mark(docxOf(body))).replaceAll("</w:p>", " </w:p>")).text;
      const words = text.match(/\S+/g);
      expect(words.join(" ").replace(TAG, "")).toBe(essay.match(/\S+/g).join(" "));
      for (let first = 0; first + 12 <= words.length; first++)
        expect(namesIn(words.slice(first, first + 12).join(" "))).toEqual(["ada"]);
    }),
    { numRuns: sampleOf(40) },
  );
});

it("changes only the main part, whatever its name", () => {
  const others = {
    "_rels/.rels": strToU8('<R><R Type="a/officeDocument" Target="/word/document2.xml"/></R>'),
    [MAIN]: strToU8(documentOf(run("Not this"))),
    "word/media/a.png": Uint8Array.of(1, 2, 3),
  };
  const file = zipSync({ ...others, "word/document2.xml": strToU8(documentOf(run("Go"))) });
  expect(unzipSync(mark(file))).toMatchObject(others);
  expect(namesIn(xmlOf(mark(file), "word/document2.xml"))).toEqual(["ada"]);
  expect(mark(file)).toEqual(mark(file));
});

it.each([
  ["text", strToU8("Two words"), "not-docx"],
  ["another ZIP file", zipSync({ a: strToU8("a") }), "not-docx"],
  ["a workbook", zipSync({ [MAIN]: strToU8("<workbook/>") }), "not-docx"],
  ["invalid XML", docxOf("<w:p>"), "not-docx"],
  ["deep XML", docxOf("<a>".repeat(99_999) + "</a>".repeat(99_999)), "not-docx"],
  [
    "a damaged picture",
    Buffer.from(
      Buffer.from(docxOf(run("Go"), { a: [strToU8("pixels"), { level: 0 }] }))
        .toString("latin1")
        .replace("pixels", "pixies"),
      "latin1",
    ),
    "not-docx",
  ],
  ["a document without prose", docxOf(run("12")), "no-place"],
  ["a copy", mark(docxOf(run("Go"))), "already-marked"],
])("refuses %s", (_, file, code) => {
  expect(thrown(() => mark(file)).code).toBe(code);
});

slowIt.runIf(installed("soffice") && installed("pdftotext"))(
  "has the same text, lines and pages in LibreOffice",
  () => {
    const cwd = scratchFolder();
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
    const convert = (type, ...files) =>
      execFileSync("soffice", [profile, "--headless", "--convert-to", type, ...files], {
        cwd,
        stdio: "ignore",
      });
    const styled = essay.replaceAll("\n\n", "<p>").replace(/\b(?:the|of)\b/g, "<b>$&</b>");
    writeFileSync(
      join(cwd, "memo.html"),
      `<h1>The plan</h1><a href="https://a.example">A link</a>${styled.repeat(6)}<table><tr><td>One cell<td>And two</table>`,
    );
    convert("docx:MS Word 2007 XML", "memo.html");
    writeFileSync(join(cwd, "copy.docx"), mark(readFileSync(join(cwd, "memo.docx"))));
    convert("pdf", "memo.docx", "copy.docx");
    convert("txt:Text (encoded):UTF8", "memo.docx", "copy.docx");

    const [text, marked] = ["memo.txt", "copy.txt"].map((name) =>
      readFileSync(join(cwd, name), "utf8"),
    );
    expect([marked.replace(TAG, ""), namesIn(marked)]).toEqual([text, ["ada"]]);
    const pagesOf = (name) =>
      String(execFileSync("pdftotext", ["-layout", name, "-"], { cwd }))
        .replace(/[ \p{DI}]/gu, "")
        .replace(/\n+/g, "\n")
        .split("\f");
    expect(pagesOf("memo.pdf").length).toBeGreaterThan(3);
    expect(pagesOf("copy.pdf")).toEqual(pagesOf("memo.pdf"));
  },
);
