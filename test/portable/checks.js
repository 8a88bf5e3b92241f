// The vectors, checked with nothing but the language, so that any runtime or browser can run them.
import * as files from "@zalgo/carriers/files";
import * as typos from "@zalgo/carriers/typos";
import * as common from "@zalgo/common";
import { kernel } from "@zalgo/common/internal";
import { formats, getFormat, innerText } from "@zalgo/formats";
import { combine } from "@zalgo/formats/vercel-stega";
import { clean, scan } from "@zalgo/scan";
import * as msgpack from "@zalgo/serde/msgpack";
import { registerZalgo } from "@zalgo/serde/superjson";
import { trace, watermark } from "@zalgo/watermark";
import SuperJSON from "superjson";
import { fromBase64, utf8 } from "./bytes.js";
import { corePairs, reportOn } from "./core-checks.js";
import { casesOf } from "./vector-cases.js";

async function through(stream, bytes) {
  const writer = stream.writable.getWriter();
  void writer.write(bytes).then(() => writer.close());
  const [reader, output] = [stream.readable.getReader(), []];
  for (let next; !(next = await reader.read()).done;) output.push(...next.value);
  return output;
}

function* serdePairs(vectors) {
  registerZalgo(SuperJSON);
  for (const { text } of vectors.zalgo.cases) {
    const value = new common.ZalgoString(text);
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

function* watermarkPairs(vectors) {
  for (const { text, copy, key: hex, ...rest } of vectors.watermark.cases) {
    const options = {
      ...rest,
      key: Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16)),
    };
    yield [watermark(text, options), copy];
    yield [
      trace(copy, { ...options, recipients: [rest.recipient] }).matches[0].recipient,
      rest.recipient,
    ];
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
  const streamed = [];
  for (const { text, encoded } of hasStreams ? vectors.zalgo.cases : [])
    streamed.push([await through(common.zalgoEncodeStream(), utf8(text)), utf8(encoded)]);
  const lists = [corePairs, serdePairs, formatPairs, carrierPairs, watermarkPairs].map((pairs) =>
    pairs(vectors),
  );
  return { ...reportOn(...lists, streamed), engine: kernel().engine, hasStreams };
}
