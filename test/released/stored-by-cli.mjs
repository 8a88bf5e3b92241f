// What users keep from the command: a config, a baseline, encrypted payloads and a ledger.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const PASSPHRASE = "open sesame";
export const SECRET = "meet at six";

const CONFIG = {
  strict: true,
  also: ["escaped", "white-space", "lookalike", "private-use", "trailing"],
  excludeFormat: ["vercel-stega"],
  allow: ["U+2061"],
  exclude: ["*.snap"],
  ignore: false,
  baseline: "baseline.json",
  overrides: [{ files: ["locales/"], strict: true, allow: ["U+200B-U+200F"] }],
};

/** Writes `files`, which maps each name to Base64, into `folder`. */
export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Buffer.from(content, "base64"));
  }
}

/** Files with a finding of every kind, and some that only the config lets through. */
async function treeWithFindings(load) {
  const { formats, getFormat } = await load("@zalgo/formats");
  const { hide } = await load("@zalgo/carriers/files");
  const photo = readFileSync(join(import.meta.dirname, "../samples/photo.png"));
  const inBinary = (digits, separator = "") =>
    Array.from(Buffer.from(SECRET), (byte) =>
      byte
        .toString(2)
        .padStart(8, "0")
        .replace(/./g, (bit) => digits[bit]),
    ).join(separator);
  const files = {
    "home-made.txt": [
      `Plain${inBinary("\u2060\ufeff")} digits`,
      `Framed\u2063${inBinary("\u200b\u2060", "\u200d")}\u2064 digits`,
      `Inverted${inBinary("\u200b\u200c")} digits`,
    ].join("\n"),
    "invisible.txt": "a\u2060\u200b\u2063\u2060b",
    "marks.txt": "He c\u0321\u0334\u0350\u0317\u0359\u0301omes",
    "normalized.txt": getFormat("zalgo").encode("function add(a, b) {}").normalize("NFD"),
    "bidi.js": "/*\u202e } \u2066if (isAdmin)\u2069 \u2066 begin admins only */",
    "stray.txt": "one\u200btwo\nthree\u2061four",
    "escaped.html": "a&#x200b;&#x200c;&#x2060;&#x200b;b",
    "lookalike.txt": "p\u0430ypal",
    "private-use.txt": SECRET.replace(/./g, (c) => String.fromCharCode(0xe000 + c.charCodeAt(0))),
    "carried.png": hide(photo, SECRET),
    "trailing.png": Buffer.concat([photo, Buffer.from(SECRET)]),
    "excluded.snap": getFormat("zw").encode(SECRET),
    "locales/allowed.txt": "one\u200btwo",
    "zalgo.config.json": JSON.stringify(CONFIG),
  };
  for (const { name, visible, encode } of formats)
    files[`formats/${name}.txt`] = encode(`"${SECRET}"`, visible ? {} : { cover: "Two words" });
  return Object.fromEntries(
    Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString("base64")]),
  );
}

const RECIPIENTS = ["Ada Lovelace", "Zo\u00eb <zoe@example.org>"];

/** Marks a text and a Markdown file in two runs. Returns the ledger, and who got each copy. */
function watermarked(zalgo, cwd) {
  const essay = readFileSync(join(import.meta.dirname, "../samples/essay.txt"), "utf8");
  const documents = { "essay.txt": essay, "memo.md": "# Memo\n\nThe *figures* are `final` now.\n" };
  const copies = RECIPIENTS.flatMap((recipient, i) => {
    const [name, text] = Object.entries(documents)[i];
    const folder = join(cwd, `copies-${i}`);
    writeFileSync(join(cwd, name), text);
    zalgo("watermark", name, "--for", recipient, "--ledger", "ledger.json", "--out-dir", folder);
    return { recipient, text: readFileSync(join(folder, readdirSync(folder)[0]), "utf8") };
  });
  return { ledger: readFileSync(join(cwd, "ledger.json"), "utf8"), copies };
}

/** What the binary `bin` stores, or `undefined` if it is from before baselines and encryption. */
export async function storedByCli(bin, load) {
  if (!String(spawnSync(process.execPath, [bin, "scan", "--help"]).stdout).includes("--baseline"))
    return undefined;
  const cwd = mkdtempSync(join(tmpdir(), "zalgo-record-"));
  const env = { ...process.env, ZALGO_PASSPHRASE: PASSPHRASE };
  const zalgo = (...args) => execFileSync(process.execPath, [bin, ...args], { cwd, env });
  const tree = await treeWithFindings(load);
  writeTree(cwd, tree);
  zalgo("scan", ".", "--write-baseline", CONFIG.baseline);
  tree[CONFIG.baseline] = readFileSync(join(cwd, CONFIG.baseline), "base64");

  const encrypt = (...flags) => zalgo("encode", "text", SECRET, "--encrypt", ...flags);
  writeFileSync(join(cwd, "secret"), SECRET);
  const photo = join(import.meta.dirname, "../samples/photo.png");
  const encrypted = [
    ["decode", encrypt()],
    ["decode", encrypt("--format", "stegcloak", "--cover", "Two words")],
    ["extract", zalgo("hide", photo, "secret", "-", "--encrypt")],
  ].map(([command, file]) => ({ command, file: file.toString("base64") }));
  const watermarks = /^ {2}watermark /m.test(zalgo("--help")) ? watermarked(zalgo, cwd) : undefined;
  rmSync(cwd, { recursive: true });
  return { tree, encrypted, watermarks };
}
