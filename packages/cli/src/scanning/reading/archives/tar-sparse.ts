// A sparse file is stored without its holes, together with a map of where its data belongs. GNU tar
// has four layouts for that map, and bsdtar uses the last of them.
import type { Chunks } from "@zalgo/common/files/internal";
import { pastLimit, tarNumberAt } from "@zalgo/common/internal";
import { asBuffer } from "../../../io/lossless.ts";
import type { Budget } from "./limits.ts";

/** The description of a sparse file. */
export interface SparseFile {
  /** The real name, if the header has a stand-in. */
  readonly name?: string | undefined;
  /** The size with the holes. */
  readonly size: number;
  /** The offset and the length of each piece of data, one after the other. */
  readonly map: readonly number[];
}

type NextBlock = () => Promise<Uint8Array>;

const MOST_PIECES = 100_000;
const NUMBER_LENGTH = 12;

function checkMapLength(numbers: number): void {
  if (numbers > 2 * MOST_PIECES) throw pastLimit("A sparse file has more than 100,000 pieces");
}

/** Reads the old layout: four pieces in the header, and 21 in each block that follows it. */
export async function gnuSparseFile(header: Uint8Array, nextBlock: NextBlock): Promise<SparseFile> {
  const map: number[] = [];
  for (
    let [block, start, end] = [header, 386, 482];
    ;
    [block, start, end] = [await nextBlock(), 0, 504]
  ) {
    for (let at = start; at < end && block[at] !== 0; at += NUMBER_LENGTH)
      map.push(tarNumberAt(block, at));
    checkMapLength(map.length);
    // The byte after the pieces says whether another block follows.
    if (block[end] === 0) return { size: tarNumberAt(header, 483), map };
  }
}

/** Reads the map that precedes the data in version 1.0: a count, and then the numbers, one on each line. */
async function mapInData(nextBlock: NextBlock): Promise<number[]> {
  const numbers: number[] = [];
  for (let rest = ""; numbers.length <= 2 * (numbers[0] ?? 0);) {
    const lines = (rest + asBuffer(await nextBlock()).toString("latin1")).split("\n");
    if (lines.length === 1) throw new Error("the map of a sparse file is invalid");
    rest = lines.pop()!;
    checkMapLength(numbers.push(...lines.map(Number)));
  }
  return numbers.slice(1, 1 + 2 * numbers[0]!);
}

/** Reads the three layouts that use extended headers. Returns `undefined` for an ordinary file. */
export async function paxSparseFile(
  records: string,
  nextBlock: NextBlock,
): Promise<SparseFile | undefined> {
  const fields = [...records.matchAll(/(?<=^|\n)\d+ GNU\.sparse\.(\w+)=([^\n]*)/g)];
  const valuesOf = (...keys: string[]): string[] =>
    fields.filter(([, key]) => keys.includes(key!)).map(([, , value]) => value!);
  const [size] = valuesOf("realsize", "size");
  if (size === undefined) return undefined;
  const map =
    valuesOf("major")[0] === "1"
      ? await mapInData(nextBlock)
      : valuesOf("map", "offset", "numbytes").flatMap((list) => list.split(",").map(Number));
  return { name: valuesOf("name")[0], size: Number(size), map };
}

function* zeros(length: number): Generator<Uint8Array> {
  const block = new Uint8Array(Math.min(length, 1 << 16));
  for (let left = length; left > 0; left -= block.length) yield block.subarray(0, left);
}

/** Yields the whole file. `take` reads its data, of which the archive has `stored` bytes. */
export async function* withHoles(
  { size, map }: SparseFile,
  stored: number,
  take: (length: number) => Chunks,
  budget: Budget,
): AsyncGenerator<Uint8Array> {
  let position = 0;
  for (let i = 0; i <= map.length; i += 2) {
    const [offset = size, length = 0] = map.slice(i, i + 2);
    stored -= length;
    const isValid =
      offset >= position && length >= 0 && (i < map.length ? stored >= 0 : stored === 0);
    if (!isValid) throw new Error("the map of a sparse file is invalid");
    yield* budget.metered(zeros(offset - position));
    yield* take(length);
    position = offset + length;
  }
}
