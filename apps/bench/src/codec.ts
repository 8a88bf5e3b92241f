import assert from "node:assert/strict";
import { zalgoDecode, zalgoEncode } from "@zalgo/common";
import { compare, type Row } from "./measure.ts";
import { plainLoop, SHORT_LENGTHS } from "./plain-loop.ts";
import { asciiText, KIB, MIB, rawBuffer, sizeName } from "./samples.ts";

/** Compares the codec with Node's Base64, from string to string. */
export function* base64(): Generator<Row> {
  const text = asciiText(MIB);
  const [cluster, encoded] = [zalgoEncode(text), Buffer.from(text).toString("base64")];
  assert.ok(zalgoDecode(cluster) === text && Buffer.from(encoded, "base64").toString() === text);
  const common = { bytes: MIB, baseline: "Base64 of Buffer" };
  yield compare({
    ...common,
    work: "zalgoEncode, 1 MiB",
    ours: () => zalgoEncode(text),
    theirs: () => Buffer.from(text).toString("base64"),
  });
  yield compare({
    ...common,
    work: "zalgoDecode, 1 MiB",
    ours: () => zalgoDecode(cluster),
    theirs: () => Buffer.from(encoded, "base64").toString(),
  });
}

/** Compares the codec with a plain loop, on short strings. */
export function* short(): Generator<Row> {
  const loop = plainLoop();
  for (const bytes of SHORT_LENGTHS) {
    const text = asciiText(bytes);
    const cluster = zalgoEncode(text);
    assert.ok(loop.zalgoEncode(text) === cluster && loop.zalgoDecode(cluster) === text);
    const common = { bytes, baseline: "a plain loop", target: 0.95 };
    yield compare({
      ...common,
      work: `zalgoEncode, ${sizeName(bytes)}`,
      ours: () => zalgoEncode(text),
      theirs: () => loop.zalgoEncode(text),
    });
    yield compare({
      ...common,
      work: `zalgoDecode, ${sizeName(bytes)}`,
      ours: () => zalgoDecode(cluster),
      theirs: () => loop.zalgoDecode(cluster),
    });
  }
}

/** Compares the codec with its floor: the same string copies, with no conversion between them. */
export function* codec(): Generator<Row> {
  for (const bytes of [32, KIB, MIB, 16 * MIB]) {
    const text = asciiText(bytes);
    const cluster = zalgoEncode(text);
    assert.ok(zalgoDecode(cluster) === text);
    const narrow = rawBuffer(bytes);
    const wide = rawBuffer(2 * cluster.length);
    narrow.latin1Write(text, 0);
    wide.ucs2Write(cluster, 0);
    const common = { bytes, baseline: "floor", target: 0.4 };
    yield compare({
      ...common,
      work: `zalgoEncode, ${sizeName(bytes)}`,
      ours: () => zalgoEncode(text),
      theirs: () => (narrow.latin1Write(text, 0), wide.ucs2Slice(0, wide.length)),
    });
    yield compare({
      ...common,
      work: `zalgoDecode, ${sizeName(bytes)}`,
      ours: () => zalgoDecode(cluster),
      theirs: () => (wide.ucs2Write(cluster, 0), narrow.latin1Slice(0, bytes)),
    });
  }
}
