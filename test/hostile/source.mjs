// The one source of hostile input. A case is a small recipe, so that a failure can be shrunk and
// printed, and `inputOf` builds it.
import { escapeUnit, losslessText } from "@zalgo/common/internal";
import { pack } from "@zalgo/serde/msgpack";
import fc from "fast-check";
import { generator } from "../support/texts.mjs";
import { DOCUMENTS } from "./documents.mjs";

/** Awkward UTF-16 units. The last is a lone surrogate in a string, and an invalid byte in a file. */
export const UNITS = [
  ...["E", " ", "\n", "\\", "\u0301", "\u034f", "\u200b", "\u200d", "\u2066", "\ufe0f"],
  ...["\udb40", "\udc41", "\udc80"],
];

/** Texts that open something, each with the text that closes it. */
const BRACKETS = [
  ...[["[", "]"], ['{"a":', "}"], ['"', '"'], ["(", ")"], ["[a](", ")"], ["![", "]"]],
  ...[["<a>", "</a>"], ["<a ", ">"], ["<!--", "-->"], ["&#", ";"], ["{\\b ", "}"], ["{", "}"]],
  ...[["*a ", " a*"], ["`", "`"], ["$$", "$$"], ["$a ", "a$"], ["> ", "\n"], ["- ", "\n"]],
  ...[["\u2066word ", "\u2069"], ["\u202eab", "\u202c"], ["\udb40", "\udc41"], ["\\u200", "b"]],
  ...[["\ue200cite\ue202", "\ue201"], ["\x1b[", "m"], ["\x1b]", "\x07"], ["\udc91", "\0"]],
  ["Content-Type: multipart/mixed; boundary=b\n\n--b\n", "\n--b--\n"],
]; // prettier-ignore

/** What is repeated or inserted: those units and brackets, and pieces of other syntax and writing. */
export const PIECES = [
  ...new Set([
    ...UNITS,
    ...BRACKETS.flat(),
    ...["a", "1", "word ", "\t", "\r", " \n", "\t \t\n", "|", "a|\n", "#", "%E2", "\\u200b", "_", "="],
    ...["\\u1", "\\'e9", "&#8203;", "=?a?q?", "a: b\n", "From a 00:00\n", "# /// script\n", "%%EOF\n"],
    ...["\u200c", "\u2060", "\ufeff", "\u200f", "\xad", "\xa0", "\u2003", "\u3164", "\u0363", "\u0e49"],
    ...["a\u200b", "\u200b\u200c", "\u0645\u200c", "\u05d0 ", "\u2764\u200d", "\u{1f3f4}", "\u{e0041}"],
    ...["\u4e00", "p\u0430", "\uf041", "\u2598", "\udcff"],
  ]),
]; // prettier-ignore

/** Starts that select a parser. */
const HEADS = [
  ...["", "E", "E\u0363", "[", '{"a":"', "{\\rtf1 ", "<?xml ", "---\n", "%PDF-", "#!", "b='"],
  ...["From: a@example.org\nSubject: ", "From: a@example.org\nContent-Type: text/html\n\n"],
  "\ufeff",
];

/** Values of the wrong type for any argument or option. */
const JUNK = {
  null: () => null,
  true: () => true,
  negative: () => -1,
  fraction: () => 1.5,
  huge: () => 2 ** 53,
  NaN: () => NaN,
  bigint: () => 1n,
  symbol: () => Symbol("junk"),
  string: () => "junk",
  function: () => () => undefined,
  object: () => ({}),
  bare: () => Object.create(null),
  list: () => [null, {}, 1],
  floats: () => new Float64Array(2),
  undefined: () => undefined,
};

const nest = (count, leaf, wrap) => {
  for (let level = 0; level < count; level++) leaf = wrap(leaf);
  return leaf;
};
const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));

function picksFrom(units, count, seed) {
  const random = generator(Math.imul(seed, 0x9e3779b1));
  return times(count, () => units[random(units.length)]).join("");
}

const packedRegExp = (pattern, flags) => [0xd4, 0x78, 0, ...pack([pattern, flags])];

/** MessagePack values that take long to read. A message is an array of many copies of one. */
const PACKED = {
  "emoji patterns": packedRegExp("\\p{RGI_Emoji}", "vi"),
  "property patterns": packedRegExp("\\p{L}[\\S]", "vi"),
  errors: [0xd4, 0x65, 0, ...pack(["Error", "a"])],
  sets: [0xd4, 0x73, 0, 0x90],
  "object keys": [0x81, 0x90, 0],
  "big integers": [0xc7, 99, 0x42, ...Array(99).fill(7)],
};

function packedList(item, count) {
  const copies = Math.ceil(count / item.length);
  const header = Buffer.of(0xdd, ...[24, 16, 8, 0].map((shift) => copies >> shift));
  return Uint8Array.from(
    Buffer.concat([header, Buffer.alloc(copies * item.length, Buffer.from(item))]),
  );
}

/** Builds a value of each shape from a size and a string. */
const SHAPES = {
  "deep arrays": (count, leaf) => nest(count, leaf, (inner) => [inner]),
  "deep objects": (count, leaf) => nest(count, 0, (inner) => ({ [leaf]: inner })),
  "deep maps": (count, leaf) => nest(count, leaf, (inner) => new Map([[leaf, inner]])),
  "wide array": (count, leaf) => times(count, (index) => leaf + index),
  "wide object": (count, leaf) => Object.fromEntries(times(count, (index) => [index + leaf, 0])),
  "noisy strings": (count, leaf) =>
    times(count >> 5, (index) => leaf + picksFrom("\u200b\u200c\u200d\u2060\ufeff", 25, index)),
  "deep and wide": (count, leaf) =>
    nest(Math.min(count, 1000), SHAPES["wide array"](count, leaf), (inner) => [inner]),
  shared: (count, leaf) => nest(Math.min(count, 100), [leaf], (inner) => [inner, { inner }]),
  cyclic(count, leaf) {
    const list = SHAPES["wide array"](count, leaf);
    list.unshift(list);
    return list;
  },
  "JSON in strings": (count, leaf) =>
    nest(Math.log2(count), leaf, (inner) => JSON.stringify([inner])),
};

/** Yields every string of at most `length` awkward units. */
export function* shortStrings(length, start = "") {
  yield start;
  if (length > 0) for (const unit of UNITS) yield* shortStrings(length - 1, start + unit);
}

/** Returns a case for each piece, bracket and shape, with about `count` units or items. */
export const longCases = (count) => [
  ...PIECES.map((open) => ({ repeat: { open }, count })),
  ...BRACKETS.map(([open, close]) => ({ repeat: { open, middle: "\u200b", close }, count })),
  ...HEADS.map((head) => ({ repeat: { head, open: "some words\n", middle: "\u200b" }, count })),
  { repeat: { open: "word\u200b " }, count },
  ...Object.keys(PACKED).map((packed) => ({ packed, count })),
  ...Object.keys(SHAPES).map((shape) => ({ shape, leaf: "a\u200b\u2060\u200c", count })),
];

/** Returns a case for each value of the wrong type, as the input and as each option in turn. */
export const wrongTypes = () =>
  Object.keys(JUNK).flatMap((junk) => [{ junk }, { junk, asOption: true }]);

const piece = fc.constantFrom(...PIECES);
const phrase = (most) => fc.array(piece, { maxLength: most }).map((pieces) => pieces.join(""));

/** Random cases of each kind. A long one has about `count` units or items. */
export const arbitraries = (count) => ({
  "short texts": fc.record({ text: phrase(12) }),
  repetitions: fc.record({
    repeat: fc.record({
      head: fc.constantFrom(...HEADS),
      open: phrase(3),
      middle: phrase(2),
      close: phrase(2),
    }),
    count: fc.constant(count),
  }),
  "damaged documents": fc.record({
    document: fc.tuple(fc.constantFrom(...Object.keys(DOCUMENTS)), fc.nat()),
    // An edit is a place, a number of bytes to remove, and a piece, a byte or the place of a copy.
    edits: fc.array(
      fc.tuple(fc.nat(), fc.nat(6), fc.oneof(piece, fc.tuple(fc.nat(255)), fc.nat())),
      { maxLength: 4 },
    ),
  }),
  values: fc.record({
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    leaf: phrase(6),
    count: fc.constantFrom(3, count >> 3),
  }),
});

/** Like UTF-8, but a lone surrogate becomes the invalid byte that it stands for, or three of them. */
function bytesOf(text) {
  const parts = text.split(/(\p{Cs})/u).map((part, i) => {
    if (i % 2 === 0) return Buffer.from(part);
    const unit = part.charCodeAt(0);
    return unit >> 7 === 0xdc80 >> 7
      ? Buffer.of(unit & 0xff)
      : Buffer.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  });
  return Uint8Array.from(Buffer.concat(parts));
}

function damaged([type, index], edits) {
  const bytes = [...DOCUMENTS[type][index % DOCUMENTS[type].length]];
  for (const [place, removed, inserted] of edits) {
    const added =
      typeof inserted === "number"
        ? bytes.slice(inserted % bytes.length).slice(0, 12)
        : typeof inserted === "string"
          ? bytesOf(inserted)
          : inserted;
    bytes.splice(place % (bytes.length + 1), removed, ...added);
  }
  return Uint8Array.from(bytes);
}

function repeated({ head = "", open, middle = "", close = "" }, count) {
  const copies = Math.ceil(count / Math.max(1, open.length + close.length));
  return head + open.repeat(copies) + middle + close.repeat(copies);
}

/** Returns a case as a line that is safe to print. */
export const printed = (recipe) => JSON.stringify(recipe).replace(/[^ -~]/g, escapeUnit);

/** Builds a case, as a `text`, as `bytes` and as a `value`. Some cases have only one of these forms. */
export function inputOf({ text, repeat, count, document, edits, shape, leaf, packed, junk }) {
  if (junk) return { text: JUNK[junk](), bytes: JUNK[junk](), value: JUNK[junk]() };
  if (shape) return { value: SHAPES[shape](count, leaf) };
  if (packed) return { bytes: packedList(PACKED[packed], count) };
  const bytes = document ? damaged(document, edits) : bytesOf((text ??= repeated(repeat, count)));
  text ??= losslessText(bytes);
  return { text, bytes, value: text };
}
