// Lists the texts that a release read right and this checkout does not:
//   node test/released/compare.mjs BUILT_CHECKOUT [ROUNDS] [FORMAT...]
// Run it after a change to the reader. It tries far more texts than the recorded ones.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { generator, texts, tryEncode } from "../support/texts.mjs";

const [checkout, rounds = 1000, ...names] = process.argv.slice(2);
const ENTRIES = ["formats/dist", "scan/dist", "scan/dist/files", "watermark/dist"];
/** Loads the entries that a checkout has. */
async function load(root) {
  const files = ENTRIES.map((entry) => join(root, "packages", entry, "index.js"));
  return Object.assign({}, ...(await Promise.all(files.filter(existsSync).map((f) => import(f)))));
}
const [released, current] = [
  await load(resolve(checkout)),
  await load(join(import.meta.dirname, "../..")),
];

const random = generator();
const { pick, message, cover, surroundings } = texts(random);
const listOf = (most, next) => Array.from({ length: 1 + random(most) }, next);
const charsFrom = (first, count, most) =>
  String.fromCodePoint(...listOf(most, () => first + random(count)));
const KINDS = {
  words: () => message(1 + random(4)),
  ascii: () => charsFrom(0x20, 95, 10),
  letters: () => charsFrom(0x61, 26, 12),
  number: () => charsFrom(0x30, 10, 8),
  cyrillic: () => charsFrom(0x430, 32, 8),
  han: () => charsFrom(0x4e00, 20000, 5),
  repeated: () => charsFrom(0x61, 26, 2).repeat(1 + random(30)),
  bytes: () => Uint8Array.from(listOf(24, () => random(256))),
  sparse: () => Uint8Array.from(listOf(40, () => (random(4) === 0 ? random(9) : 0))),
};

const CHARS_330K = ["200B", "200C", "200D", "200E", "202A", "202C", "202D", "2062", "2063", "FEFF"];
const someOf = (list, count) =>
  list
    .map((each) => [random(99), each])
    .sort((a, b) => a[0] - b[0])
    .slice(0, count)
    .map(([, each]) => each);

/** Returns a scheme, often with some of its own digits as a prefix or a suffix. */
function scheme() {
  const digits = someOf(["200B", "200C", "200D", "2060", "FEFF"], pick([2, 2, 2, 3, 4]));
  const frame = (most) => listOf(most, () => pick(digits)).join();
  const unit = pick(["", "", "", "unit=utf-16", "low-first", "length=2"]);
  const ends = [
    "",
    "",
    `prefix=${frame(1)}`,
    `suffix=${frame(1)}`,
    `prefix=${frame(2)} suffix=${frame(2)}`,
  ];
  return `digits=${digits.join()} ${unit} ${pick(ends)}`;
}

/** The options that a decoder has to guess. */
const OPTIONS = {
  "330k": () => ({
    chars: pick([undefined, someOf(CHARS_330K, 2 + random(7)).join()]),
    mode: pick([undefined, "binary"]),
  }),
  "zwsp-steg": () => ({ mode: random(2) }),
  custom: () => ({ scheme: scheme() }),
};

const shown = (name, payload) => `${name} ${escape(Buffer.from(payload).toString("latin1"))}`;
const ofReading = ({ format, payload }) => shown(format.name, payload);
const ofFindings = (findings) =>
  findings.flatMap(({ format, payload }) => (payload ? shown(format, payload) : [])).join();

/** Writes a text as Python's JSON does, with everything outside ASCII as an escape. */
const asciiJson = (value) =>
  JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The ways in which a text is saved, each with the name of its file. */
const FILES = [
  (text) => ["a.txt", Buffer.from(text)],
  (text) => ["a.txt", Buffer.from(`\ufeff${text}`, "utf16le")],
  (text) => ["a.json", Buffer.from(asciiJson({ text }))],
  (text) => {
    const head = "From: a@example.org\nSubject: Hi\nContent-Type: text/plain; charset=utf-8";
    const body = Buffer.from(text).toString("base64");
    return ["a.eml", Buffer.from(`${head}\nContent-Transfer-Encoding: base64\n\n${body}\n`)];
  },
];
const VALUES = [(text) => ({ rows: [text] }), (text) => ({ arguments: asciiJson({ text }) })];

const totals = {};

/** Counts whether `read` gives the `right` answer in both libraries, and prints a loss. */
async function compare(reader, read, right, ...details) {
  // An early release lacks the later functions.
  if (!released[reader]) return;
  const answerOf = async (library) => read(library);
  const [before, now] = await Promise.all(
    [released, current].map((library) => answerOf(library).catch(({ code }) => code)),
  );
  const total = (totals[reader] ??= { tried: 0, right: 0, lost: 0, gained: 0 });
  total.tried++;
  if (before === right) total.right++;
  if (now === right && before !== right) total.gained++;
  if (now === right || before !== right) return;
  total.lost++;
  console.log(reader, right, "is now", now || "nothing", ...details);
}

const withText = (text) => (process.env.TEXTS ? escape(text) : "");

async function compareReaders(format) {
  const kind = pick(Object.keys(KINDS));
  const made = KINDS[kind]();
  const data = Buffer.from(format.carries === "json" ? JSON.stringify(made) : made);
  const [options, own] = [OPTIONS[format.name]?.(), pick(["", "Two words", cover()])];
  const hidden = tryEncode(format, data, own, options);
  if (hidden === undefined) return;
  const [before, after] = random(3) === 0 ? [surroundings(), surroundings()] : ["", ""];
  const text = before + hidden + after;
  const [[name, file], valueOf] = [pick(FILES)(text), pick(VALUES)];
  const details = [kind, options ? JSON.stringify(options) : "", withText(text)];
  const named = pick([{}, { format: format.name }]);
  const readers = {
    getFormat: ({ getFormat }) => shown(format.name, getFormat(format.name).decode(text)),
    detect: ({ detect }) => ofReading(detect(text)),
    decodeInput: async ({ decodeInput }) => ofReading(await decodeInput(text, named)),
    scan: ({ scan }) => ofFindings(scan(text)),
    scanBytes: async ({ scanBytes }) => ofFindings((await scanBytes(file, { name })).findings),
  };
  for (const [reader, read] of Object.entries(readers))
    await compare(reader, read, shown(format.name, data), ...details);
  const cleaned = JSON.stringify(valueOf(before + (format.visible ? "" : own) + after));
  const clean = ({ cleanValue }) => JSON.stringify(cleanValue(valueOf(text)));
  await compare("cleanValue", clean, cleaned, ...details);
}

const LEAKS = [
  (copy) => copy,
  (copy) => copy.slice(random(copy.length >> 1), -random(copy.length >> 2) || undefined),
  (copy) => asciiJson({ quote: copy }),
  (copy) => copy.replace(/[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`),
  (copy) => encodeURIComponent(copy),
];

/** Traces a part of a copy that the release marked. */
async function compareTracing() {
  const secret = { key: "a key of sixteen bytes or more", label: pick([undefined, "memo"]) };
  const recipients = ["ada", "bob", "cy"];
  const [recipient, syntax] = [pick(recipients), pick(["text", "markdown"])];
  const text = `${cover()} ${message(5 + random(40))}`;
  const copy = released.watermark(text, { ...secret, recipient, syntax });
  const leak = surroundings() + pick(LEAKS)(copy) + surroundings();
  const read = ({ trace }) =>
    trace(leak, { ...secret, recipients })
      .matches.map((match) => match.recipient)
      .join();
  await compare("trace", read, recipient, withText(leak));
}

const chosen = released.formats.filter(({ name }) => names.length === 0 || names.includes(name));
for (let round = 0; round < Number(rounds); round++) {
  for (const format of chosen) await compareReaders(format);
  if (released.watermark && names.length === 0) await compareTracing();
}
console.table(totals);
if (Object.values(totals).some(({ lost }) => lost > 0)) process.exitCode = 1;
