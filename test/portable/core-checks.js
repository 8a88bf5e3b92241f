// The checks of the codec and of JSON, which also run where the other libraries do not.
import * as common from "@zalgo/common";
import * as json from "@zalgo/serde/json";
import { fromHex, utf8 } from "./bytes.js";

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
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

function* jsonPairs(vectors) {
  const wire = json.createTransformer({ sealed: true, requireSealed: true });
  for (const { text, encoded } of vectors.zalgo.cases) {
    const value = new common.ZalgoString(text);
    yield [json.stringify(value), `{"$zalgo":"${encoded}"}`];
    yield [wire.parse(utf8(wire.stringify([value])), (_, item) => item)[0].decode(), text];
    yield [wire.deserialize(wire.serialize({ $zalgo: value })).$zalgo.decode(), text];
    yield [attempt(() => wire.parse(json.stringify({ a: [value] }))).path, ["a", 0]];
  }
}

/** Yields each actual value with the expected one. */
export function* corePairs(vectors) {
  yield* codecPairs(vectors);
  yield* jsonPairs(vectors);
}

/** Compares the pairs of each list. */
export function reportOn(...lists) {
  const report = { checked: 0, failures: [] };
  for (const pairs of lists) {
    for (const [actual, expected] of pairs) {
      if (String(actual) !== String(expected))
        report.failures.push(`check ${report.checked}: ${actual}`);
      report.checked++;
    }
  }
  return report;
}
