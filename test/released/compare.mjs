// Lists the texts that a release read right and this checkout does not:
//   node test/released/compare.mjs BUILT_CHECKOUT [ROUNDS]
// Run it after a change to the reader. It tries far more texts than the recorded ones.
import { join, resolve } from "node:path";
import { generator, texts, tryEncode } from "../support/texts.mjs";

const [checkout, rounds = 1000] = process.argv.slice(2);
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
  number: () => charsFrom(0x30, 10, 8),
  cyrillic: () => charsFrom(0x430, 32, 8),
  han: () => charsFrom(0x4e00, 20000, 5),
  repeated: () => charsFrom(0x61, 26, 2).repeat(1 + random(30)),
  bytes: () => Uint8Array.from(listOf(24, () => random(256))),
  sparse: () => Uint8Array.from(listOf(40, () => (random(4) === 0 ? random(9) : 0))),
};

const READERS = {
  detect: (library, text) => [library.detect(text)].map((each) => [each.format.name, each.payload]),
  scan: (library, text) =>
    library.scan(text).flatMap(({ format, payload }) => (payload ? [[format, payload]] : [])),
};

function answerOf(read, library, text) {
  try {
    return read(library, text)
      .map(([name, payload]) => `${name} ${escape(Buffer.from(payload).toString("latin1"))}`)
      .join();
  } catch (error) {
    return error.code;
  }
}

const totals = { detect: { tried: 0, lost: 0, gained: 0 }, scan: { tried: 0, lost: 0, gained: 0 } };
for (const format of released.formats) {
  for (let round = 0; round < Number(rounds); round++) {
    const kind = pick(Object.keys(KINDS));
    const made = KINDS[kind]();
    const data = Buffer.from(format.carries === "json" ? JSON.stringify(made) : made);
    const hidden = tryEncode(format, data, pick(["", "Two words", cover()]));
    if (hidden === undefined) continue;
    const text = random(3) === 0 ? surroundings() + hidden + surroundings() : hidden;
    const right = `${format.name} ${escape(data.toString("latin1"))}`;
    for (const [reader, read] of Object.entries(READERS)) {
      const [before, now] = [released, current].map((library) => answerOf(read, library, text));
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
        process.env.TEXTS ? escape(text) : "",
      );
    }
  }
}
console.log(totals);
