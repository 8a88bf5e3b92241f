// The vectors, checked with nothing but the language, so that any runtime or browser can run them.
import * as files from "@zalgo/carriers/files";
import * as typos from "@zalgo/carriers/typos";
import * as common from "@zalgo/common";
import { kernel } from "@zalgo/common/internal";
import { formats, getFormat, innerText } from "@zalgo/formats";
import { combine } from "@zalgo/formats/vercel-stega";
import { clean, scan } from "@zalgo/scan";
import * as json from "@zalgo/serde/json";
import * as msgpack from "@zalgo/serde/msgpack";
import { registerZalgo } from "@zalgo/serde/superjson";
import SuperJSON from "superjson";
import { fromBase64, fromHex, utf8 } from "./bytes.js";
import { casesOf } from "./vector-cases.js";

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

async function through(stream, bytes) {
  const writer = stream.writable.getWriter();
  void writer.write(bytes).then(() => writer.close());
  const [reader, output] = [stream.readable.getReader(), []];
  for (let next; !(next = await reader.read()).done;) output.push(...next.value);
  return output;
}

function* codecPairs(vectors) {
  const { cases, errors } = vectors.zalgo;
  for (const { text, encoded, bare } of cases) {
    yield [common.zalgoEncode(text), encoded];
    yield [common.zalgoDecode(encoded), text];
    yield [common.zalgoDecode(bare, { bare: true }), text];
    yield [common.zalgoEncodeBytes(utf8(text)), utf8(encoded)];
    yield [common.ZalgoString.parse(utf8(encoded)).encodeAndPush("!").decode(), `${text}!`];
  }
  // Each of these lengths takes another path. The last is more than the kernel's memory holds.
  for (const length of [1, 33, 400, 3000, 70_000, 1_900_000]) {
    const text = "Zalgo\n".repeat(length / 6 + 1).slice(0, length);
    const marks = "\u033a\u0341\u034c\u0347\u034f\u036f".repeat(length / 6 + 1).slice(0, length);
    yield [common.zalgoEncode(text) === `E${marks}`, true];
    yield [common.zalgoDecode(`E${marks}`) === text, true];
    const start = text.slice(0, 70_000);
    for (const sealed of [start, `\ufeff${start}\u00e9\u{1f600}`])
      yield [common.zalgoDecode(common.zalgoSeal(sealed)) === sealed, true];
  }
  for (const { text, index } of errors) {
    for (const start of [0, 50, 5000])
      yield [attempt(() => common.zalgoEncode("x".repeat(start) + text)).index, start + index];
  }
  for (const { hex, encoded } of vectors["zalgo-sealed"].cases) {
    yield [common.zalgoSeal(fromHex(hex)), encoded];
    yield [common.zalgoUnseal(encoded), fromHex(hex)];
    yield [common.zalgoUnsealBytes(utf8(encoded)), fromHex(hex)];
  }
  yield [attempt(() => common.zalgoDecode(common.zalgoSeal(fromHex("ff")))).code, "invalid-utf8"];
  const source = "print('\u00e9')\n";
  yield [common.zalgoUnwrapPython(common.zalgoWrapPython(source)), source];
}

function* serdePairs(vectors) {
  registerZalgo(SuperJSON);
  for (const { text, encoded } of vectors.zalgo.cases) {
    const value = new common.ZalgoString(text);
    yield [json.stringify(value), `{"$zalgo":"${encoded}"}`];
    yield [json.parse(json.stringify(value, { sealed: true })).decode(), text];
    yield [SuperJSON.parse(SuperJSON.stringify([value]))[0].decode(), text];
    yield [msgpack.unpack(msgpack.pack(value)).decode(), text];
  }
}

function* carrierPairs(vectors) {
  for (const { carrier, payload, output } of vectors.lupin.cases) {
    yield [files.hide(fromBase64(carrier), fromBase64(payload)), fromBase64(output)];
    yield [files.extract(fromBase64(output)), fromBase64(payload)];
  }
  const { cover, cases } = vectors.fincher;
  for (const { displacement, offset, shift, message, encoded } of cases) {
    const options = {
      displacementStrategy: displacement,
      replacementStrategy: "n-shifter",
      charOffset: offset,
      wordOffset: offset,
      codepointShift: shift,
    };
    yield [typos.encode(cover, message, options).text, encoded];
  }
}

function* formatPairs(vectors) {
  for (const format of formats.filter(({ name }) => name in vectors)) {
    for (const { payload, encoded, toRead, toWrite } of casesOf(
      format.name,
      vectors[format.name],
    )) {
      if (toWrite) yield [format.encode(payload, toWrite), encoded];
      yield [format.decode(encoded, toRead), payload];
    }
  }
  // snow hides in white space, which `scan` reports only on request.
  for (const format of formats.filter(({ name, visible }) => !visible && name !== "snow")) {
    const text = format.encode('"meet me at six"', { cover: "Two words" });
    yield [scan(text).map(({ payload }) => payload), utf8('"meet me at six"')];
    yield [clean(text), "Two words"];
  }
  const flag = "\u{1f1f8}\u{1f1ea}";
  yield [
    getFormat("zwc")
      .encode("a", { cover: flag + flag })
      .indexOf("\u034f"),
    flag.length,
  ];
  yield [
    getFormat("dollcode")
      .encode("a", { symbols: `${flag}bc|` })
      .includes(flag),
    true,
  ];
  yield [innerText(utf8("bWVldCBtZSBhdCBzaXg="))?.text, "meet me at six"];
  yield [combine("https://example.com/a", 1), "https://example.com/a"];
}

/** Runs every check. `vectors` has the content of each vector file, by its name. */
export async function checkVectors(vectors) {
  const hasStreams = typeof TransformStream === "function";
  const report = { checked: 0, failures: [], engine: kernel().engine, hasStreams };
  function check([actual, expected]) {
    if (String(actual) !== String(expected))
      report.failures.push(`check ${report.checked}: ${actual}`);
    report.checked++;
  }
  for (const pairs of [codecPairs, serdePairs, formatPairs, carrierPairs])
    for (const pair of pairs(vectors)) check(pair);
  for (const { text, encoded } of hasStreams ? vectors.zalgo.cases : [])
    check([await through(common.zalgoEncodeStream(), utf8(text)), utf8(encoded)]);
  return report;
}
