import { readFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg/lib/utils.js";
import SuperJSON from "superjson";

const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const read = (path) => readFileSync(join(import.meta.dirname, "..", path), "utf8");

const DATA = ["x", "42", "Hi", "meet at six", '{"id":7}', "caf\u00e9 \u516d \u{1f600}"]
  .map((text) => Buffer.from(text))
  .concat(Buffer.of(0x0f, 0xff), Buffer.of(0, 200, 31, 129, 7, 254, 90));
const COVERS = [
  "Two words",
  "I \u2764\ufe0f",
  "\u{1f600}",
  "\u0645\u06cc\u200c\u062e",
  "\u0d28\u0d4d\u200d",
  "\u845b\u{e0100}",
  "a\u200b",
  "a\u2060\u2060",
];
const OPTIONS = {
  zwc: [
    { bits: 2, checksum: 0 },
    { bits: 4, checksum: 32 },
    { checksum: 0, spread: true, cover: "\u0645\u06cc\u200c\u062e and a longer cover" },
  ],
  "330k": [{ mode: "binary" }, { chars: "200B,200C,200D" }],
  subliminal: [{ runtime: "browser" }],
  "zwsp-steg": [{ mode: 0 }],
  tags: [{ framed: true }],
  dollcode: [{ symbols: "a,bb,c,|" }, { number: true }],
  // Between them, these lines use every word of the scheme syntax.
  custom: [
    "digits=2060,200B separator=FEFF width=8",
    "digits=200B-200D,FEFF length=2",
    "digits=U+200C,U+200D unit=utf-16 low-first",
    "digits=200B,200C unit=code-point separator=200D space=2060",
    "digits=2061,2062 unit=latin-1 width=9 filler=2063",
    "digits=FE00-FE0F prefix=2063,2063 suffix=2064",
    "digits=200B,200C separator=200B suffix=200B",
    "digits=2060-2064,200B-200D packed",
    "digits=200C,200D length=4 length-in-bits",
    "digits=3164,FFA0 scattered",
  ].map((scheme) => ({ scheme })),
};

const isTriedInFull = (name) => name === "dollcode" || name === "custom";

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Values in every stored form, as the packages that `load` gives write them. */
export async function storedValues(load) {
  const { formats, detect } = await load("@zalgo/formats");
  const texts = formats.flatMap(({ name, visible, encode }) => {
    const covers = visible ? [] : COVERS.map((cover) => ({ cover }));
    return [{}, ...covers, ...(OPTIONS[name] ?? [])].flatMap((options, i) =>
      // Every kind of data with no cover, and some with each.
      DATA.filter((_, j) => i === 0 || isTriedInFull(name) || (i + j) % 3 === 0).flatMap((data) => {
        const text = attempt(() => encode(data, options));
        const reading = attempt(() => detect(text));
        const detected = reading?.format.name === name && data.equals(reading.payload);
        return text ? [{ name, options, data: base64(data), text, detected }] : [];
      }),
    );
  });

  const { ZalgoString, zalgoWrapPython } = await load("@zalgo/common");
  const python = ["#!/usr/bin/env python3\nprint('hi')\n", "if 1:\r\n\tprint('h\u00ed')\r\n"].map(
    (source) => ({ source, wrapped: zalgoWrapPython(source) }),
  );

  const { hide } = await load("@zalgo/carriers/files");
  const carriers = [...new Set(JSON.parse(read("vectors/lupin.json")).cases.map((c) => c.carrier))];
  const files = carriers.flatMap((carrier) =>
    [false, true].flatMap((conforming) =>
      ["vote", "a", "v\u0089\u00de"].flatMap((payload) => {
        const file = attempt(() => hide(Buffer.from(carrier, "base64"), payload, { conforming }));
        const isNew = file && (!conforming || file[0] === 0x25);
        return isNew ? [{ payload, file: base64(file) }] : [];
      }),
    ),
  );

  const typos = await load("@zalgo/carriers/typos");
  const value = { $zalgo: 1, rows: [new ZalgoString("Hi\n"), new ZalgoString()] };
  const superjson = new SuperJSON();
  (await load("@zalgo/serde/superjson")).registerZalgo(superjson);
  return {
    texts,
    python,
    files,
    typos: typos.encode(read("samples/essay.txt"), "meet", { wordOffset: 3, seed: 1 }).text,
    json: (await load("@zalgo/serde/json")).stringify(value),
    plainJson: JSON.stringify(value.rows[0]),
    postgresText: pg.prepareValue(value.rows[0]),
    superjson: superjson.stringify(value),
    msgpack: base64((await load("@zalgo/serde/msgpack")).pack(value)),
  };
}
