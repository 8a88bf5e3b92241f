// Every export of every package, with the ways to hand it a stranger's input. A new export needs a
// row here, or a place in the list of those that take no input.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inMemory } from "@zalgo/carriers/files";
import { zalgoDecodeBytes, ZalgoString } from "@zalgo/common";
import { formats, getFormat } from "@zalgo/formats";
import { CHECKS } from "@zalgo/scan";
import * as msgpackr from "msgpackr";
import SuperJSON from "superjson";
import * as v from "valibot";
import { DOCUMENTS, docxWith, KEY } from "./documents.mjs";

const direct = (run, input, options) => run(input, options);

/**
 * Creates the rows that take one form of input. `call` gets the export, the input and the options.
 * There is a row for each set of options, and the wrong types are tried for each of their keys.
 */
const taking =
  (form) =>
  (call = direct, ...optionSets) =>
    (optionSets.length > 0 ? optionSets : [undefined]).map((options) => ({ form, call, options }));
const [text, bytes, value] = ["text", "bytes", "value"].map(taking);

const halves = (whole) =>
  whole?.length > 1 ? [whole.slice(0, whole.length >> 1), whole.slice(whole.length >> 1)] : [whole];

/** Sends the input through the web stream that the export creates. */
const streamed = (create, input, options) =>
  ReadableStream.from(halves(input)).pipeThrough(create(options));

/** Sends the input through an object with `write` and `end`, and returns what those give. */
const written = (coder, input) => [
  ...halves(input).map((half) => coder?.write(half)),
  coder?.end(),
];

function scanned(Scanner, input, options) {
  const windows = written(new Scanner(options), input).flatMap((some) => [...some]);
  return windows.map((window) => [window.cleaned(), window.revealed(), window.joins?.()]);
}

async function inFiles(convert, input, options) {
  const folder = mkdtempSync(join(tmpdir(), "zalgo-hostile-"));
  const isFile = input instanceof Uint8Array;
  try {
    if (isFile) writeFileSync(join(folder, "in"), input);
    await convert(isFile ? join(folder, "in") : input, join(folder, "out"), options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ignore = () => undefined;
const PHOTO = DOCUMENTS.carrier.find((file) => file[0] === 0x89);
const BARE = [{ bare: false }, { bare: true }];
const READ = { rejectNormalized: true, requireSealed: false };
const SCAN = [
  { strict: false, namedOnly: false },
  { strict: true, also: CHECKS },
  { all: true, maxMarks: 1, allow: [0xad], excludeFormats: ["zw"] },
];
const WINDOWS = [...SCAN, { json: true, allowInline: true, cleanOnly: true, longestPayload: 9 }];
const FILES = [...SCAN, { name: "a.eml", allowInline: true }];
const TYPOS = [
  { seed: 1, wordOffset: 1, keymap: "de-DE_qwertz" },
  { displacementStrategy: "char-offset", charOffset: 1, replacementStrategy: "n-shifter", codepointShift: 7 },
]; // prettier-ignore
const SECRET = { key: KEY, label: "memo" };
const ESSAY = "the quick brown fox jumps over a lazy dog ".repeat(9);

/** A valid value for each option of a format, apart from those whose type is enough. */
const SETTINGS = {
  ...{ cover: "Two words", bits: 4, checksum: 8, symbols: "a,bb,c,|", runtime: "browser" },
  ...{ chars: "200B,200C,200D", scheme: "digits=200B,200D", passphrase: undefined },
};

/** Returns the options of a format for one direction: the fewest that it takes, and all. */
function optionsOf({ name, options }, direction) {
  const entries = options
    .filter(({ only = direction }) => only === direction)
    .map(({ name, type, choices }) => [
      name,
      name in SETTINGS ? SETTINGS[name] : type === "boolean" ? true : (choices?.[0] ?? "binary"),
    ]);
  const fewest = name === "custom" ? { scheme: SETTINGS.scheme } : {};
  return entries.length > 0 ? [fewest, Object.fromEntries(entries)] : [fewest];
}

/** The rows for the exports that the subpaths of formats have in common. */
function rowsOfFormat(format) {
  const [toWrite, toRead] = ["encode", "decode"].map((direction) => optionsOf(format, direction));
  // Each option that is a string can come from a stranger too.
  const asOptions = Object.entries(toWrite.at(-1))
    .filter(([, setting]) => typeof setting === "string")
    .flatMap(([name]) =>
      text(({ encode }, input) => encode("1", { ...toWrite[0], [name]: input })),
    );
  return {
    encode: text(direct, toWrite.at(-1)),
    decode: text(direct, toRead.at(-1)),
    encodeStream: bytes(streamed, toWrite[0]),
    decodeStream: bytes(streamed, toRead[0]),
    format: [
      ...asOptions,
      ...bytes(({ encode }, ...rest) => encode(...rest), toWrite[0]),
      ...text(({ split }, ...rest) => split(...rest), ...toRead),
      ...text(({ mayHold, search }, input) => [mayHold(input), search?.(input)]),
      ...bytes(({ isCertain }, input) => isCertain(input)),
      ...bytes(({ encoder }, input, options) => written(encoder?.(options), input), ...toWrite),
      ...bytes(({ decoder }, input, options) => written(decoder?.(options), input), ...toRead),
    ],
  };
}

const COMBINE = [...text((run, input) => run(input, 1)), ...value((run, input) => run("a", input))];
const VERCEL = { clean: value(), combine: COMBINE, decode: text(), decodeAll: text(), encode: value(), split: text() }; // prettier-ignore

const OWN_EXPORTS = {
  dollcode: { decodeNumber: text(direct, { symbols: "E,a,b,c" }), encodeNumber: value(direct, {}) },
  evapyrate: { condense: text(), evaporate: text() },
  "stega-toolkit": { encode: value(), combine: COMBINE, split: text(), decodeDates: value(), encodeDates: value() },
  unisteg: { add: text((add, input) => [add("a", input), add(input, "a")]), get: text() },
  "vercel-stega": {
    ...VERCEL,
    ...Object.fromEntries(
      Object.entries(VERCEL).map(([name, rows]) => [`vercelStega${name[0].toUpperCase()}${name.slice(1)}`, rows]),
    ),
    encodeLegacy: value(),
    legacyStegaEncode: value(),
  },
  zwc: {
    guessBits: text(direct, { alphabet: undefined }),
    readHeader: text(direct, { alphabet: undefined }),
    maxDecodedLength: value(direct, { bits: 2 }),
    maxEncodedLength: value(direct, { bits: 2 }),
  },
}; // prettier-ignore

const viaTransformer = (method) => (create, input, options) => create(options)[method](input);

/** The rows of each export, by the specifier of its module. */
export const TABLE = {
  "@zalgo/common": {
    looksNormalized: text(),
    zalgoDecode: text(direct, ...BARE),
    zalgoDecodeBytes: bytes(direct, ...BARE),
    zalgoDecodeStream: bytes(streamed, ...BARE),
    zalgoEncode: text(direct, ...BARE),
    zalgoEncodeBytes: bytes(direct, ...BARE),
    zalgoEncodeStream: bytes(streamed, ...BARE),
    zalgoSeal: text(),
    zalgoSealBytes: bytes(),
    zalgoSealStream: bytes(streamed),
    zalgoUnseal: text(),
    zalgoUnsealBytes: bytes(),
    zalgoUnsealStream: bytes(streamed),
    zalgoUnwrapPython: text(),
    zalgoWrapPython: text(),
    ZalgoString: [
      ...text((Class, input) => new Class(input).encodeAndPush(input).toSealed()),
      ...[value, bytes].flatMap((form) => form(({ parse }, ...rest) => parse(...rest), ...BARE, READ)),
      ...["push", "concat", "equals", "get", "slice", "truncate", "reserve", "reserveExact"].flatMap(
        (method) => value((Class, input) => new Class("Hi")[method](input)),
      ),
      ...value(({ is, compare }, input) => [is(input), compare(input, input)]),
      ...value(({ withCapacity }, input) => withCapacity(input)),
    ],
  },
  "@zalgo/common/files": {
    decodeFile: bytes(inFiles, { force: true, onNotice: ignore }),
    encodeFile: bytes(inFiles, { format: "zalgo", onNotice: ignore }),
    wrapPythonFile: bytes(inFiles, { force: true }),
  },
  "@zalgo/embed": { zalgoEmbed: text(), zalgofy: text() },
  "@zalgo/embed/transform": {
    transform: [
      ...text((run, input, options) => run(input, "a.ts", options), { language: "tsx", requireSealed: true, onWarning: ignore }),
      ...text((run, input) => run(input, "a.vue")),
      ...text((run, input) => run('import { zalgofy } from "@zalgo/embed";', input)),
    ],
  },
  "@zalgo/formats": {
    caveatOf: bytes((run, input) => run({ format: formats[0], payload: zalgoDecodeBytes(input), certainty: "guess" })),
    certaintyByHead: bytes((run, input) => run(formats[0], input)),
    decodeInput: text(direct, { hadBom: true, getPassphrase: undefined }, { format: "zwc", options: {} }),
    detect: text(),
    encodingWarnings: text((run, cover) => run("steganographr", { cover })),
    fallbackFor: text(),
    detectByHead: text(),
    detectWithAlternatives: text(),
    getFormat: text(),
    innerText: bytes(),
    readAs: ["zalgo", "base256", getFormat("zw")].flatMap((format) =>
      text((run, ...rest) => run(format, ...rest), {}),
    ),
    recognize: text(),
  },
  ...Object.fromEntries(
    formats.map((format) => [
      `@zalgo/formats/${format.name}`,
      { ...rowsOfFormat(format), ...OWN_EXPORTS[format.name] },
    ]),
  ),
  "@zalgo/carriers/files": {
    blocks: bytes((run, input) => run(inMemory(input))),
    examine: bytes((run, input) => {
      const { carried } = run(inMemory(input)) ?? {};
      return [carried?.payload(), carried?.carrier()];
    }),
    extract: bytes(),
    extractStream: bytes(),
    hasPayload: bytes(),
    ...Object.fromEntries(
      ["hide", "hideStream"].map((name) => [
        name,
        [
          ...bytes((run, input, options) => run(input, "a", options), { conforming: true, onWarning: ignore }),
          ...text((run, input) => run(PHOTO, input)),
        ],
      ]),
    ),
    inMemory: bytes(),
  },
  "@zalgo/carriers/typos": {
    decode: text((run, input, options) => run(input, input?.replace?.(/[Ea]/g, "L"), options), ...TYPOS),
    encode: [
      ...text((run, input, options) => run(input, "a", options), ...TYPOS),
      ...text((run, input) => run(ESSAY, input, TYPOS[1])),
    ],
    encodeStream: bytes((run, ...rest) => streamed((options) => run("a", options), ...rest), ...TYPOS),
    TypoReader: text((Reader, input, options) => {
      const reader = new Reader(options);
      return [reader.write(input, input), reader.end()];
    }, TYPOS[0]),
  },
  "@zalgo/scan": {
    clean: text(direct, ...SCAN),
    cleanDeltas: text(
      (run, ...rest) => streamed((options) => run({ textOf: (event) => event, withText: (_, own) => own }, options), ...rest),
      SCAN[0],
    ),
    cleanStream: text(streamed, ...SCAN),
    cleanValue: value(direct, ...SCAN),
    hiddenSpans: text(direct, SCAN[1]),
    LiveScanner: text(scanned, WINDOWS.at(-1)),
    previewPayload: bytes((run, input) => run(input)),
    reveal: text(direct, ...SCAN),
    scan: text(direct, ...SCAN),
    scanStream: text(streamed, SCAN[0]),
    scanValue: value(direct, ...SCAN),
    WindowScanner: text(scanned, ...WINDOWS),
  },
  "@zalgo/scan/files": {
    FileScanner: [
      ...bytes((Scanner, ...rest) => new Scanner(...rest).cleaned(), ...FILES),
      ...bytes((Scanner, input, options) => {
        const scanner = new Scanner(input, options);
        return [scanner.isCleanByBytes(), [...scanner.findings(), ...scanner.revealed()]];
      }, { name: "a.xml", container: "archive" }),
    ],
    findingsInName: text(direct, SCAN[1]),
    liveCleaner: bytes((run, input, options) => written(run(input, options), input), ...SCAN),
    scanBytes: bytes(direct, ...FILES),
    walkFile: bytes(async (run, input, options) => {
      const visitor = { file: ({ scanner }) => scanner.findings(0), name: () => [], member: () => visitor };
      const all = [];
      const file = { length: input?.length, read: (start, end) => input.subarray(start, end) };
      for await (const finding of run(input instanceof Uint8Array ? () => file : undefined, options, visitor)) all.push(finding);
      return all;
    }, { name: "a.eml" }),
  },
  "@zalgo/serde": {
    zalgoSchema: value((run, input, options) => run(options)["~standard"].validate(input), READ),
  },
  "@zalgo/serde/json": {
    createReplacer: value((run, input, options) => run(options).call({ input }, "input", input), { sealed: true }),
    createReviver: value((run, input, options) => run(options)("", { $zalgo: input }), READ),
    createTransformer: [
      ...text(viaTransformer("parse"), READ),
      ...value(viaTransformer("stringify"), { sealed: true, space: 1 }),
    ],
    deserialize: value(direct, READ),
    fromJSON: value(direct, READ),
    parse: [...bytes(direct, READ), ...text((run, input) => run(input, (_key, item) => item))],
    replacer: value((run, input) => run.call({ input }, "input", input)),
    reviver: value((run, input) => run("", input)),
    serialize: value(direct, { sealed: true }),
    stringify: [...value(direct, { space: 0 }), ...value((run, input) => run(input, ["inner"]))],
  },
  "@zalgo/serde/msgpack": {
    access: bytes(direct, { ...READ, type: 90 }),
    pack: value(direct, { sealed: true, type: 90 }, { moreTypes: true }),
    registerZalgo: bytes((register, input, options) => {
      register(msgpackr, options);
      const data = input instanceof Uint8Array ? input.subarray(0, 255) : [];
      return msgpackr.unpack(Buffer.of(0xc7, data.length, 90, ...data));
    }, READ),
    unpack: bytes(direct, { ...READ, type: 90 }),
  },
  "@zalgo/serde/superjson": {
    registerZalgo: value((register, json, options) => {
      const superjson = new SuperJSON();
      register(superjson, options);
      const { meta } = superjson.serialize(new ZalgoString());
      return superjson.deserialize({ json, meta }, { inPlace: true });
    }, READ),
  },
  "@zalgo/serde/valibot": {
    zalgoString: value((run, input, options) => v.safeParse(run(options), input).success, READ),
  },
  "@zalgo/serde/zod": {
    zalgoString: value((run, input, options) => run(options).safeParse(input).success, READ),
  },
  "@zalgo/watermark": {
    trace: [
      ...text(direct, { ...SECRET, recipients: ["ada"] }),
      ...text((run, input) => run("a", { key: KEY, label: input, recipients: [input] })),
    ],
    watermark: text(
      direct,
      ...["text", "markdown", "html"].map((syntax) => ({ ...SECRET, recipient: "ada", every: 3, syntax })),
    ),
    traceDocuments: text((run, input, options) => run(input, [options]), { ...SECRET, recipients: ["ada"] }),
    watermarker: text((run, input, options) => run(input, options)({ ...SECRET, recipient: "ada" }), { every: 3 }),
  },
  "@zalgo/watermark/docx": {
    docxWatermarker: bytes((run, input, options) => run(input, options)({ ...SECRET, recipient: "ada" }), { every: 3 }),
    watermarkDocx: [
      ...bytes(direct, { ...SECRET, recipient: "ada", every: 3 }),
      ...text((run, input) => run(typeof input === "string" ? docxWith(input) : input, { ...SECRET, recipient: "ada" })),
    ],
  },
}; // prettier-ignore

/**
 * The exports that take no input: constants, classes of errors, and the plugins of the macro, which
 * hand each file to `transform`.
 */
export const WITHOUT_INPUT = {
  "@zalgo/common": ["DecodeError", "EncodeError", "ZalgoError", "MAX_STRING_LENGTH"],
  "@zalgo/common/files": ["FileError"],
  "@zalgo/embed/transform": ["EmbedError"],
  "@zalgo/embed/jest": ["default"],
  "@zalgo/embed/loader": ["default", "raw"],
  ...Object.fromEntries(
    ["bun", "esbuild", "next", "rolldown", "rollup", "rspack", "vite", "webpack"].map((tool) => [
      `@zalgo/embed/${tool}`,
      ["default", "module.exports"],
    ]),
  ),
  "@zalgo/formats": ["formats", "formatGroups"],
  "@zalgo/formats/dollcode": ["SYMBOLS"],
  "@zalgo/carriers/typos": ["CHOICES"],
  "@zalgo/scan": ["CHECKS", "EXTRAS", "KINDS", "CHECK_DESCRIPTIONS"],
};

/** Loads the exports, and returns every row with its `name` and its `exported` value. */
export async function loadRows() {
  const modules = Object.entries(TABLE).map(async ([specifier, exports]) => {
    // The zalgo formats have no subpaths, because their functions are those of @zalgo/common.
    const [, cluster] = /formats\/(zalgo.*)/.exec(specifier) ?? [];
    const module = cluster ? { format: getFormat(cluster) } : await import(specifier);
    return Object.keys(module).flatMap((name) =>
      (exports[name] ?? []).map((row, i) => ({
        ...row,
        name: `${specifier} ${name} (row ${i + 1})`,
        exported: module[name],
      })),
    );
  });
  return (await Promise.all(modules)).flat();
}
