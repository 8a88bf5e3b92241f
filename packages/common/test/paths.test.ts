// The codec picks a loop by the host and by the length of the input. Every choice must give the
// oracle's answer.
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { noise, textOf, thrown, utf8 } from "../../../test/support/index.ts";
import { SPARE, STEP } from "../src/kernel/layout.ts";
import * as oracle from "./oracle.ts";

const PAST_THE_MEMORY = SPARE + 2 ** 17;

const textFor = (length) => "".padEnd(length, `${oracle.ALPHABET}x`);

describe.each([
  ["with WebAssembly and Buffer", []],
  ["without them", ["WebAssembly", "Buffer"]],
])("%s", (_, hidden) => {
  let zalgo;
  beforeAll(async () => {
    // The host is chosen on first use, so each one needs a fresh copy of the package.
    vi.resetModules();
    zalgo = await import("../src/index.ts");
    for (const name of hidden) vi.stubGlobal(name, undefined);
    zalgo.zalgoEncode(textFor(STEP));
    vi.unstubAllGlobals();
  });
  afterAll(() => vi.resetModules());

  it.each([0, 1, 33, 63, 64, 300, 200, 385, 2049, STEP / 4, STEP, 2 * STEP + 5, PAST_THE_MEMORY])(
    "converts %i characters",
    (length) => {
      const text = textFor(length);
      const [unit, part] = [textFor(97), textFor(length % 97)].map((each) =>
        oracle.encode(each).slice(1),
      );
      const marks = unit.repeat(Math.floor(length / 97)) + part;
      const cluster = `E${marks}`;
      const results = {
        encode: zalgo.zalgoEncode(text) === cluster,
        decode: zalgo.zalgoDecode(cluster) === text,
        decodeBare: zalgo.zalgoDecode(marks, { bare: true }) === text,
        encodeBytes: textOf(zalgo.zalgoEncodeBytes(utf8(text))) === cluster,
        decodeBytes: textOf(zalgo.zalgoDecodeBytes(utf8(cluster))) === text,
        toBytes: textOf(zalgo.ZalgoString.parse(cluster).toBytes()) === cluster,
        parseBytes: zalgo.ZalgoString.parse(utf8(cluster)).toString() === cluster,
      };
      expect(Object.keys(results).filter((name) => !results[name])).toEqual([]);
      expect(thrown(() => zalgo.ZalgoString.parse(`${cluster}x`)).index).toBe(length + 1);
      expect(thrown(() => zalgo.ZalgoString.parse(`x${marks}`)).code).toBe("missing-base");
    },
  );

  it.each([0, 1, 2, 3, 4, 5, 11, 12_000])("seals %i bytes", (length) => {
    const payload = noise(length);
    const cluster = oracle.seal(payload);
    expect(zalgo.zalgoSeal(payload) === cluster).toBe(true);
    expect(zalgo.zalgoUnseal(cluster).join()).toBe(payload.join());
    const foreign = `${cluster.slice(0, 4)}\u0307${cluster.slice(5)}`;
    expect(thrown(() => zalgo.zalgoUnseal(foreign))).toMatchObject({
      code: "invalid-character",
      index: 4,
    });
  });

  it("seals more than the kernel's memory holds", () => {
    const text = textFor(PAST_THE_MEMORY);
    expect(zalgo.zalgoDecode(zalgo.zalgoSeal(text)) === text).toBe(true);
  });
});
