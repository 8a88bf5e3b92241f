import assert from "node:assert/strict";
import { vercelStegaClean, vercelStegaDecode, vercelStegaEncode } from "@vercel/stega";
import { formats, getFormat } from "@zalgo/formats";
import * as vercel from "@zalgo/formats/vercel-stega";
import { compare, type Row } from "./measure.ts";
import { asciiText, KIB, MIB, randomBytes, rawBuffer, sizeName } from "./samples.ts";

const words = (length: number): string => asciiText(length).replace(/["\\\n]/g, " ");

/** Compares each format with its floor: creating or reading the same string with no conversion. */
export function* eachFormat(): Generator<Row> {
  for (const format of formats.filter(({ name }) => !name.startsWith("zalgo"))) {
    for (const bytes of [KIB, MIB]) {
      const data = format.carries === "bytes" ? randomBytes(bytes) : `"${words(bytes - 2)}"`;
      const encoded = format.encode(data);
      assert.ok(Buffer.from(data).equals(format.decode(encoded)));
      const memory = rawBuffer(2 * encoded.length);
      memory.ucs2Write(encoded, 0);
      const common = { bytes, baseline: "floor" };
      yield compare({
        ...common,
        work: `${format.name} encode, ${sizeName(bytes)}`,
        ours: () => format.encode(data),
        theirs: () => memory.ucs2Slice(0, memory.length),
      });
      yield compare({
        ...common,
        work: `${format.name} decode, ${sizeName(bytes)}`,
        ours: () => format.decode(encoded),
        theirs: () => memory.ucs2Write(encoded, 0),
      });
    }
  }
}

/** Times the five most common formats at 64 KiB, where the SIMD loops do nearly all the work. */
export function* simd(): Generator<Row> {
  const bytes = 64 * KIB;
  for (const format of ["zw", "sneaky-bits", "tags", "selectors", "zwc"].map((name) =>
    getFormat(name),
  )) {
    const payload = format.carries === "bytes" ? randomBytes(bytes) : Buffer.from(words(bytes));
    const data = format.carries === "bytes" ? payload : String(payload);
    const encoded = format.encode(data);
    assert.ok(Buffer.from(payload).equals(format.decode(encoded)));
    const memory = rawBuffer(2 * encoded.length);
    memory.ucs2Write(encoded, 0);
    yield compare({
      work: `${format.name} encode, 64 KiB`,
      baseline: "ucs2Slice",
      bytes,
      target: 0.5,
      ours: () => format.encode(data),
      theirs: () => memory.ucs2Slice(0, memory.length),
    });
    yield compare({
      work: `${format.name} decode, 64 KiB`,
      baseline: "ucs2Write and a copy",
      bytes,
      target: format.name === "zwc" ? 0.04 : 0.1,
      ours: () => format.decode(encoded),
      theirs: () => [memory.ucs2Write(encoded, 0), new Uint8Array(payload)],
    });
  }
}

/** Compares base122 with Base64, which it is meant to replace. */
export function* base122(): Generator<Row> {
  const format = getFormat("base122");
  const data = randomBytes(KIB);
  const encoded = format.encode(data);
  const common = { bytes: KIB, baseline: "Base64 of Buffer" };
  const base64 = Buffer.from(data).toString("base64");
  assert.deepEqual(format.decode(encoded), data);
  yield compare({
    ...common,
    work: "base122 encode, 1 KiB",
    ours: () => format.encode(data),
    theirs: () => Buffer.from(data.buffer).toString("base64"),
  });
  yield compare({
    ...common,
    work: "base122 decode, 1 KiB",
    ours: () => format.decode(encoded),
    theirs: () => Buffer.from(base64, "base64"),
  });
}

/** Compares vercel-stega with the original package. */
export function* stega(): Generator<Row> {
  const titles = Array.from({ length: 100 }, (_, i) => `The title of article ${i}`);
  const tagged = titles.map((title, i) => vercel.combine(title, { href: `/edit/${i}` }));
  for (const [kind, strings] of Object.entries({ plain: titles, tagged })) {
    assert.deepEqual([strings.map(vercel.clean), strings.map(vercelStegaClean)], [titles, titles]);
    yield compare({
      work: `vercel-stega clean, 100 ${kind} strings`,
      bytes: Buffer.byteLength(strings.join("")),
      baseline: "@vercel/stega",
      target: 1,
      ours: () => strings.map(vercel.clean),
      theirs: () => strings.map(vercelStegaClean),
    });
  }
  for (const bytes of [KIB, MIB]) {
    const value = { text: words(bytes - 11) };
    const encoded = vercel.encode(value);
    assert.ok(encoded === vercelStegaEncode(value));
    assert.deepEqual([vercel.decode(encoded), vercelStegaDecode(encoded)], [value, value]);
    const common = { bytes, baseline: "@vercel/stega", target: 10 };
    yield compare({
      ...common,
      work: `vercel-stega encode, ${sizeName(bytes)}`,
      ours: () => vercel.encode(value),
      theirs: () => vercelStegaEncode(value),
    });
    yield compare({
      ...common,
      work: `vercel-stega decode, ${sizeName(bytes)}`,
      ours: () => vercel.decode(encoded),
      theirs: () => vercelStegaDecode(encoded),
    });
  }
}
