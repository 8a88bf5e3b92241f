import assert from "node:assert/strict";
import { detect, formats } from "@zalgo/formats";
import { scan } from "@zalgo/scan";
import { compare, type Row } from "./measure.ts";
import { MIB, prose } from "./samples.ts";

/** Compares `detect` and `scan` on one long payload with decoding it in the named format. */
export function* reader(): Generator<Row> {
  const bytes = MIB / 4;
  const data = `"${prose(bytes - 2)}"`;
  for (const format of formats.filter(({ name }) => !["base122", "snow"].includes(name))) {
    const encoded = format.encode(data, format.visible ? {} : { cover: "A cover" });
    const text = Buffer.from(encoded).toString();
    assert.equal(detect(text).format, format);
    assert.ok(format.visible || scan(text)[0]?.format === format.name);
    const common = { bytes, baseline: "the named decode", theirs: () => format.decode(text) };
    yield compare({
      ...common,
      work: `detect, ${format.name}`,
      target: 0.5,
      ours: () => detect(text),
    });
    yield compare({
      ...common,
      work: `scan, ${format.name}`,
      target: 0.33,
      ours: () => scan(text),
    });
  }
}
