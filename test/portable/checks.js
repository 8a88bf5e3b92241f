// The vectors, checked with nothing but the language, so that any runtime or browser can run them.
import * as files from "@zalgo/carriers/files";
import * as typos from "@zalgo/carriers/typos";
import * as common from "@zalgo/common";
import { getFormat } from "@zalgo/formats";
import { clean, scan } from "@zalgo/scan";
import * as json from "@zalgo/serde/json";
import * as msgpack from "@zalgo/serde/msgpack";

const fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
const utf8 = (text) => new TextEncoder().encode(text);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

async function readAll(stream) {
  const bytes = [];
  const reader = stream.getReader();
  for (let next; !(next = await reader.read()).done;) bytes.push(...next.value);
  return bytes;
}

async function* pairs(load) {
  const { cases, errors } = await load("zalgo");
  for (const { text, encoded, bare } of cases) {
    yield [common.zalgoEncode(text), encoded];
    yield [common.zalgoDecode(encoded), text];
    yield [common.zalgoDecode(bare, { bare: true }), text];
    yield [
      common.zalgoDecode(common.zalgoEncode(text.repeat(12_000))) === text.repeat(12_000),
      true,
    ];
    const stream = new Blob([text]).stream().pipeThrough(common.zalgoEncodeStream());
    yield [await readAll(stream), utf8(encoded)];
    const value = new common.ZalgoString(text);
    yield [json.parse(json.stringify(value)), encoded];
    yield [msgpack.unpack(msgpack.pack(value)), encoded];
  }
  for (const { text, index } of errors) {
    yield [attempt(() => common.zalgoEncode("x".repeat(20) + text)).index, 20 + index];
  }
  for (const { hex, encoded } of (await load("zalgo-sealed")).cases) {
    yield [common.zalgoSeal(fromHex(hex)), encoded];
    yield [common.zalgoUnseal(encoded), fromHex(hex)];
    yield [common.zalgoUnsealBytes(utf8(encoded)), fromHex(hex)];
  }
  yield* formatPairs(load);
  yield* carrierPairs(load);
}

async function* carrierPairs(load) {
  const fromBase64 = (base64) => Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  for (const { carrier, payload, output } of (await load("lupin")).cases) {
    yield [files.hide(fromBase64(carrier), fromBase64(payload)), fromBase64(output)];
    yield [files.extract(fromBase64(output)), fromBase64(payload)];
  }
  const { cover, cases } = await load("fincher");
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

async function* formatPairs(load) {
  const names = [
    "zw",
    "evapyrate",
    "unisteg",
    "dollcode",
    "zwc",
    "base256",
    "base122",
    "vercel-stega",
    "stega-toolkit",
  ];
  for (const name of names) {
    for (const { text, hex, data, encoded, combined, bits, checksum, cover } of (await load(name))
      .cases) {
      const asText =
        name === "stega-toolkit" && typeof data === "string" ? data : JSON.stringify(data);
      const bytes = hex === undefined ? utf8(text ?? asText) : fromHex(hex);
      yield [getFormat(name).encode(bytes, { bits, checksum, cover }), combined ?? encoded];
      if (!getFormat(name).visible) {
        const text = `a ${combined ?? encoded} b`;
        yield [
          [scan(text).length, clean(text)],
          [1, `a ${cover ?? ""} b`],
        ];
      }
      yield [getFormat(name).decode(combined ?? encoded), bytes];
    }
  }
}

/** Runs every check. `load(name)` gives a vector file. */
export async function checkVectors(load) {
  const report = { checked: 0, failures: [] };
  for await (const [actual, expected] of pairs(load)) {
    if (String(actual) !== String(expected))
      report.failures.push(`check ${report.checked}: ${actual}`);
    report.checked++;
  }
  return report;
}
