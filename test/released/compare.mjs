// Lists the texts that a release read right and this checkout does not:
//   node test/released/compare.mjs BUILT_CHECKOUT [ROUNDS] [FORMAT...]
// Run it after a change to the reader. It tries far more texts than the recorded ones.
import { join, resolve } from "node:path";
import { generator, texts, tryEncode } from "../support/texts.mjs";

const [checkout, rounds = 1000, ...names] = process.argv.slice(2);
const load = async (root) => ({
  ...(await import(join(root, "packages/formats/dist/index.js"))),
  ...(await import(join(root, "packages/scan/dist/index.js"))),
});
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

const READERS = {
  named: (library, text, name) => [[name, library.getFormat(name).decode(text)]],
  detect: (library, text) => [library.detect(text)].map((each) => [each.format.name, each.payload]),
  scan: (library, text) =>
    library.scan(text).flatMap(({ format, payload }) => (payload ? [[format, payload]] : [])),
};

function answerOf(read, library, text, name) {
  try {
    return read(library, text, name)
      .map(([name, payload]) => `${name} ${escape(Buffer.from(payload).toString("latin1"))}`)
      .join();
  } catch (error) {
    return error.code;
  }
}

const totals = Object.fromEntries(
  Object.keys(READERS).map((reader) => [reader, { tried: 0, lost: 0, gained: 0 }]),
);
for (const format of released.formats.filter(
  ({ name }) => names.length === 0 || names.includes(name),
)) {
  for (let round = 0; round < Number(rounds); round++) {
    const kind = pick(Object.keys(KINDS));
    const made = KINDS[kind]();
    const data = Buffer.from(format.carries === "json" ? JSON.stringify(made) : made);
    const options = OPTIONS[format.name]?.();
    const hidden = tryEncode(format, data, pick(["", "Two words", cover()]), options);
    if (hidden === undefined) continue;
    const text = random(3) === 0 ? surroundings() + hidden + surroundings() : hidden;
    const right = `${format.name} ${escape(data.toString("latin1"))}`;
    for (const [reader, read] of Object.entries(READERS)) {
      const [before, now] = [released, current].map((library) =>
        answerOf(read, library, text, format.name),
      );
      totals[reader].tried++;
      if (now === right && before !== right) totals[reader].gained++;
      if (now === right || before !== right) continue;
      totals[reader].lost++;
      console.log(
        reader,
        kind,
        right,
        "is now",
        now || "nothing",
        options ? JSON.stringify(options) : "",
        process.env.TEXTS ? escape(text) : "",
      );
    }
  }
}
console.log(totals);
