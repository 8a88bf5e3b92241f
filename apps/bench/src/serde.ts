import assert from "node:assert/strict";
import { ZalgoString } from "@zalgo/common";
import { parse, stringify } from "@zalgo/serde/json";
import { access, pack, unpack } from "@zalgo/serde/msgpack";
import { Packr } from "msgpackr";
import { compare, type Row } from "./measure.ts";
import { asciiText, KIB, MIB, sizeName } from "./samples.ts";

function* rows(): Generator<Row> {
  const texts = asciiText(32_000).match(/[^]{32}/g)!;
  const values = texts.map((text, id) => ({ id, name: new ZalgoString(text) }));
  const plain = values.map(({ id, name }) => ({ id, name: name.toString() }));
  const packr = new Packr({ useRecords: false });
  const [json, plainJson] = [stringify(values), JSON.stringify(plain)];
  const [packed, plainPacked] = [pack(values), Buffer.from(packr.pack(plain))];
  assert.deepEqual([parse(json), unpack(packed)], [values, values]);
  const work: [string, string, number | undefined, () => unknown, () => unknown][] = [
    ["stringify", "JSON with strings", 0.25, () => stringify(values), () => JSON.stringify(plain)],
    ["parse", "JSON with strings", 0.5, () => parse(json), (): unknown => JSON.parse(plainJson)],
    // `parse` starts with this call, so it can never be faster.
    [
      "JSON.parse of the tagged text",
      "JSON with strings",
      undefined,
      (): unknown => JSON.parse(json),
      (): unknown => JSON.parse(plainJson),
    ],
    ["pack", "msgpackr with strings", 0.5, () => pack(values), () => packr.pack(plain)],
    [
      "unpack",
      "msgpackr with strings",
      0.5,
      () => unpack(packed),
      (): unknown => packr.unpack(plainPacked),
    ],
  ];
  for (const [name, baseline, target, ours, theirs] of work)
    yield compare({
      work: `${name}, 1,000 rows of 32 B`,
      baseline,
      target,
      bytes: 32_000,
      ours,
      theirs,
    });
}

/**
 * Compares serialising many small values with the same data as strings, and `access` with `unpack`.
 */
export function* serde(): Generator<Row> {
  yield* rows();
  for (const bytes of [KIB, MIB]) {
    const value = new ZalgoString(asciiText(bytes));
    const packed = pack(value);
    assert.ok(
      value.equals(unpack(packed) as ZalgoString) && value.equals(access(packed).toString()),
    );
    const work = `access, ${sizeName(bytes)}`;
    yield compare({
      work,
      baseline: "unpack",
      bytes,
      ours: () => access(packed),
      theirs: () => unpack(packed),
    });
  }
}
