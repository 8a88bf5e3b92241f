import assert from "node:assert/strict";
import {
  zalgoDecode,
  zalgoDecodeBytes,
  zalgoEncode,
  zalgoEncodeBytes,
  zalgoSeal,
  ZalgoString,
} from "@zalgo/common";
import { compare, type Row } from "./measure.ts";
import { asciiText, KIB, MIB, sizeName } from "./samples.ts";

/** Compares the codec's other entry points with its two main functions, or with a plain copy. */
export function* entryPoints(): Generator<Row> {
  for (const bytes of [32, KIB, MIB]) {
    const text = asciiText(bytes);
    const [cluster, sealed] = [zalgoEncode(text), Buffer.from(zalgoSeal(text)).toString()];
    const ascii = new TextEncoder().encode(text);
    const utf8 = zalgoEncodeBytes(ascii);
    assert.ok(zalgoDecode(sealed) === text && ZalgoString.parse(utf8).equals(cluster));
    const memory = new Uint8Array(utf8.length);
    const copy = (input: Uint8Array, length: number) => () => (
      memory.set(input),
      memory.slice(0, length)
    );
    const [encode, decode] = [(): string => zalgoEncode(text), (): string => zalgoDecode(cluster)];
    const work: [string, string, number, () => unknown, () => unknown][] = [
      [
        "new ZalgoString, toString",
        "zalgoEncode",
        0.33,
        () => new ZalgoString(text).toString(),
        encode,
      ],
      [
        "ZalgoString.parse, decode",
        "zalgoDecode",
        0.25,
        () => ZalgoString.parse(cluster).decode(),
        decode,
      ],
      ["zalgoEncodeBytes", "a copy", 0.5, () => zalgoEncodeBytes(ascii), copy(ascii, utf8.length)],
      ["zalgoDecodeBytes", "a copy", 0.4, () => zalgoDecodeBytes(utf8), copy(utf8, bytes)],
      ["zalgoSeal", "zalgoEncode", 0.25, () => zalgoSeal(text), encode],
      ["zalgoDecode, sealed", "zalgoDecode", 0.2, () => zalgoDecode(sealed), decode],
    ];
    for (const [name, baseline, target, ours, theirs] of work)
      yield compare({ work: `${name}, ${sizeName(bytes)}`, baseline, target, bytes, ours, theirs });
  }
}
