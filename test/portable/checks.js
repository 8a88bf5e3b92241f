// The vectors, checked with nothing but the language, so that any runtime or browser can run them.
import * as common from "@zalgo/common";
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
    yield [await new Response(stream).text(), encoded];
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
