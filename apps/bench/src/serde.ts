import assert from "node:assert/strict";
import { ZalgoString } from "@zalgo/common";
import { access, pack, unpack } from "@zalgo/serde/msgpack";
import { compare, type Row } from "./measure.ts";
import { asciiText, KIB, MIB, sizeName } from "./samples.ts";

/** Viewing a packed value beside unpacking it. */
export function* serde(): Generator<Row> {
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
