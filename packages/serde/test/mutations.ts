// Valid messages, random damage to them, and a meter for the work that reading one takes.
import { zalgoSealBytes, ZalgoString } from "@zalgo/common";
import fc from "fast-check";
import * as msgpackr from "msgpackr";
import { stringify } from "../src/json.ts";
import { pack, registerZalgo } from "../src/msgpack.ts";

const id = (n) => [0xd6, 0x69, 0, 0, n >> 8, n & 0xff];
const pointer = (n) => [0xd6, 0x70, 0, 0, n >> 8, n & 0xff];
const array = (items) => [0xdc, items.length >> 8, items.length & 0xff, ...items.flat()];
const ext = (type) => [0xd4, type, 0];

/** Builders for the bytes of a message. `objectKey` makes `unpack` read every object as a map. */
export const bytes = {
  id,
  pointer,
  array,
  ext,
  objectKey: [0x81, 0x90, 0x00],
  badCluster: [0xd5, 90, 0x45, 0x78],
  /** Items that each refer twice to the one before. The last has the id `levels`. */
  doubling: (levels) => [
    [...id(0), 0x91, 1],
    ...Array.from({ length: levels }, (_, n) => [...id(n + 1), 0x92, ...pointer(n), ...pointer(n)]),
  ],
};

const hi = new ZalgoString("hi");
const key = fc.constantFrom("a", "name", "$zalgo", "$$zalgo", "__proto__", "7");
const treeOf = (...leaves) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(hi, "some text", 1, 300, null, ...leaves),
      fc.array(tie("tree"), { maxLength: 4 }),
      fc.array(fc.tuple(key, tie("tree")), { maxLength: 3 }).map(Object.fromEntries),
    ),
  })).tree;

const shared = [hi, { a: 1 }];
const url = new URL("a:b");
/** Values with every type that msgpackr has an ext type for, and with shared objects. */
export const richValues = treeOf(
  ...[shared, shared, new Set([shared]), new Map([[shared, hi]]), /a+/g, url, url, 2n ** 70n],
  ...[new Error("oops", { cause: shared }), new AggregateError([new Error("a")], "all")],
  ...[new Date(5), Float32Array.of(1)],
);

registerZalgo(msgpackr);
/** Functions that write a value with each of msgpackr's ways to save space. */
export const writers = [
  (value) => pack(value, { moreTypes: true }),
  ...[{}, { useRecords: false }, { bundleStrings: true }, { maxOwnStructures: 200 }].map(
    (options) => (value) =>
      Uint8Array.from(new msgpackr.Packr({ structuredClone: true, ...options }).pack(value)),
  ),
];

/** Returns `messages` with a few ranges replaced by `pieces` or by copies of other ranges. */
function mutated(messages, pieces) {
  const piece = fc.oneof(pieces, fc.array(fc.nat(255), { maxLength: 2 }), fc.nat());
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 4 });
  return fc.tuple(messages, edits).map(([message, list]) => {
    const result = [...message];
    for (const [place, removed, inserted] of list) {
      const from = inserted % result.length;
      const added = Array.isArray(inserted) ? inserted : result.slice(from, from + 12);
      result.splice(place % (result.length + 1), removed, ...added);
    }
    return Uint8Array.from(result);
  });
}

const last = pointer(40);
const MSGPACK_PIECES = [
  ...[0x65, 0x6d, 0x72, 0x73, 0x78].flatMap((type) => [
    ext(type),
    [...ext(type), ...last],
    [...ext(type), 0x92, ...last, ...last],
  ]),
  ...[last, pointer(1), id(1), bytes.objectKey, bytes.badCluster, [0x81, ...last], [0xc1, ...last]],
  ...[0xc6, 0xc9, 0xdb, 0xdd, 0xdf].map((header) => [header, 0x01, 0xff, 0xff, 0xff]),
  [0xd6, 0x62, 0, 0, 0, 9],
  [0xd5, 0x72, 0x60, 0, 0x91, 0xa1, 0x61],
  [0xc7, 17, 90, ...zalgoSealBytes(Uint8Array.of(0xff))],
];
const msgpackPieces = fc.constantFrom(...MSGPACK_PIECES);

/** MessagePack messages, most of them damaged. */
export const msgpackMessages = mutated(
  fc.oneof(
    fc.tuple(fc.constantFrom(...writers), richValues).map(([write, value]) => write(value)),
    fc
      .array(msgpackPieces, { maxLength: 3 })
      .map((tail) => array([...bytes.doubling(40), ...tail])),
  ),
  msgpackPieces,
);

const JSON_PIECES = ['{"$zalgo":', '"$$zalgo"', "[", "]", "}", ",", "\\u", "\u0301", "1e999"];

/** JSON messages as UTF-8, most of them damaged. */
export const jsonMessages = mutated(
  fc
    .tuple(treeOf(), fc.boolean())
    .map(([value, sealed]) => Buffer.from(stringify(value, { sealed }))),
  fc.constantFrom(...JSON_PIECES.map((piece) => [...Buffer.from(piece)])),
);

/**
 * Returns what `read` returns or throws. Fails as soon as it has done more than `budget` steps of
 * copying, iterating and printing, in our code or in msgpackr's.
 */
export function withinBudget(budget, read) {
  const { stringify: print } = JSON;
  const metered = [
    [Array.prototype, "join"],
    [Array.prototype, "push"],
    [Array.prototype, "map"],
    [Object.getPrototypeOf([].values()), "next"],
    [Map.prototype, "set"],
    [Set.prototype, "add"],
    [Object, "keys"],
  ].map(([owner, name]) => ({ owner, name, original: owner[name] }));
  let steps = 0;
  function step() {
    if (++steps === budget) throw new Error("Over budget");
  }
  metered.forEach(({ owner, name, original }) => {
    owner[name] = function () {
      step();
      // eslint-disable-next-line prefer-rest-params -- Spreading would be counted as a step.
      return Reflect.apply(original, this, arguments);
    };
  });
  JSON.stringify = (value, replacer) =>
    print(value, (key, item) => (step(), replacer ? replacer(key, item) : item));
  let result;
  try {
    result = read();
  } catch (error) {
    result = error;
  }
  JSON.stringify = print;
  metered.forEach(({ owner, name, original }) => (owner[name] = original));
  if (steps >= budget) throw new Error(`Reading took more than ${budget} steps`);
  return result;
}
