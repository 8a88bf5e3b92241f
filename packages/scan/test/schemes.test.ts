// Home-made schemes from public code, randomly generated schemes, and noise.
import { runCoder } from "@zalgo/common/internal";
import { detect, getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { cut, textOf, utf8, vectors } from "../../../test/support/index.ts";
import { generator, texts } from "../../../test/support/texts.mjs";
import { clean, LiveScanner, scan } from "../src/index.ts";

const custom = getFormat("custom");
const withoutInvisibles = (text) => text.replace(/\p{DI}/gu, "");
const payloadsIn = (findings) =>
  findings.flatMap(({ payload }) => (payload ? textOf(payload) : []));

function detected(text) {
  try {
    return detect(text);
  } catch {
    return undefined;
  }
}

/** These cases are not decoded: one is not text, one is LEB128 in base 4096, and one is unary. */
const UNREAD = [16, 24, 40];
/** This case's length field includes a signature, so the signature is part of the payload. */
const WITH_SIGNATURE = { 34: "NH01" };

describe.each(vectors("schemes").cases)("scheme $id: $scheme", ({ id, text, message }) => {
  it("is removed whole", () => expect(clean(text)).toBe(withoutInvisibles(text)));

  if (UNREAD.includes(id)) {
    it("gives no payload", () =>
      expect([detected(text), payloadsIn(scan(text))]).toEqual([undefined, []]));
    return;
  }

  it("is read, and written in the scheme that was found", () => {
    const expected = (WITH_SIGNATURE[id] ?? "") + message;
    const { format, payload, scheme } = detect(text);
    const live = new LiveScanner();
    const windows = [...cut(text, [50]).flatMap((piece) => [...live.write(piece)]), ...live.end()];
    expect(textOf(payload)).toBe(expected);
    expect(scan(text)).toMatchObject([{ format: format.name, payload, ...(scheme && { scheme }) }]);
    expect(payloadsIn(windows.flatMap(({ findings }) => findings))).toEqual([expected]);
    if (format !== custom) return;
    expect(textOf(custom.decode(text, { scheme }))).toBe(expected);
    expect(custom.encode(payload, { scheme })).toBe(text.replace(/\P{DI}/gu, ""));
  });
});

/** A scheme made of the parts that public encoders use, in about their proportions. */
function madeUp(random) {
  const { pick } = texts(random);
  const pool = ["200B", "200C", "200D", "FEFF", "2060", "2063", "200E", "200F", "2062", "180E"];
  const take = () => pool.splice(random(random(3) ? Math.min(4, pool.length) : pool.length), 1)[0];
  const kind = pick(["2", "2", "2", "2", "2", "4", "4", "3", "5", "nibbles", "bytes", "base64"]);
  const block = { nibbles: "FE00-FE0F", bytes: "E0000-E00FF", base64: "E0100-E013F packed" }[kind];
  const words = [`digits=${block ?? Array.from({ length: Number(kind) }, take)}`];
  if (!block) {
    const between = pick(["", "", "", "", "separator", "separator", "padded", "filler"]);
    if (between) words.push(`separator=${take()}`);
    if (between === "filler") words.push(`filler=${take()}`);
    if (between === "padded" && kind === "2") words.push("width=8");
    if (random(3) === 0) words.push(`unit=${between ? "code-point" : "utf-16"}`);
    if (random(10) === 0) words.push("low-first");
    if (!between && random(8) === 0) words.push("length=2");
  }
  const frame = take();
  words.push(
    pick([
      "",
      "",
      "",
      `prefix=${frame}`,
      `prefix=${frame} suffix=${frame}`,
      `prefix=${frame},${frame} suffix=${take()}`,
    ]),
  );
  return words.join(" ");
}

const MESSAGES = [
  "user-587789",
  "mira.s15@example.com",
  "flag{quiet_moth_498}",
  "sess_8f3d376da3d9",
  "Ma\u00f1ana ser\u00e1 otro d\u00eda",
  "\u0412\u0441\u0442\u0440\u0435\u0447\u0430 \u0432 \u0448\u0435\u0441\u0442\u044c",
  "See you at six \u{1f600}",
  "\u4eca\u665a\u516d\u70b9\u5728\u8001\u5730\u65b9\u89c1\u9762\u5427",
];

it("writes, reads and streams any scheme, and works it out", () => {
  const random = generator();
  const { pick, message: english } = texts(random);
  const [missed, wrong] = [[], []];
  const rounds = sampleOf(600);
  for (let round = 0; round < rounds; round++) {
    const [scheme, message] = [madeUp(random), random(2) ? english(5) : pick(MESSAGES)];
    const options = { scheme, cover: "Nothing to see." };
    const text = custom.encode(message, options);
    expect(textOf(runCoder(custom.encoder(options), utf8(message))), scheme).toBe(text);
    const decoder = custom.decoder({ scheme });
    const streamed = [
      ...cut(utf8(text), [7]).map((chunk) => decoder.write(chunk).slice()),
      decoder.end(),
    ];
    expect(textOf(Buffer.concat(streamed)), scheme).toBe(message);

    const [finding] = scan(text);
    const readings = payloadsIn([finding, ...(finding.alternatives ?? [])]);
    if (readings[0] !== message)
      (readings.includes(message) || !finding.payload ? missed : wrong).push(
        `${scheme}: ${message} is ${readings[0]}`,
      );
    if (finding.scheme)
      expect(custom.encode(finding.payload, { ...options, scheme: finding.scheme }), scheme).toBe(
        text,
      );
  }
  expect(wrong).toEqual([]);
  expect(missed).toEqual([]);
});

describe.each(["even", "skewed", "repeated"])("noise that is %s", (kind) => {
  const POOLS = [
    [..."\u200b\u200c\u200d\ufeff\u2060"],
    [..."\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\u2064\ufeff\u180e"],
    Array.from({ length: 16 }, (_, i) => String.fromCodePoint(0xfe00 + i)),
    Array.from({ length: 256 }, (_, i) => String.fromCodePoint(0xe0000 + i)),
  ];

  slowIt("gets a scheme at most once in 4,000 tries", () => {
    const random = generator();
    const rounds = Number(process.env.ROUNDS ?? 4000);
    const invented = [];
    for (let round = 0; round < rounds; round++) {
      const pool = [...POOLS[random(2) ? random(2) : random(4)]];
      const variety = pool.length > 12 && random(2) ? pool.length : 2 + random(4);
      const symbols = Array.from({ length: variety }, () => pool.splice(random(pool.length), 1)[0]);
      const next = () =>
        symbols[
          kind === "skewed"
            ? random(1 + random(1 + random(variety + 2))) % variety
            : random(variety)
        ];
      const length = random(2) ? 8 * (2 + random(30)) : 16 + random(200);
      const pattern = Array.from({ length: kind === "repeated" ? 2 + random(30) : length }, next);
      const text = `Some${Array.from({ length }, (_, i) => pattern[i % pattern.length]).join("")} words`;
      const found = [...scan(text), detected(text)].find((each) => each?.scheme);
      if (found) invented.push(`${found.scheme} ${length} ${textOf(found.payload)}`);
    }
    if (process.env.ROUNDS) console.log(`${kind}: ${invented.length} of ${rounds}`);
    expect(invented.length, invented.slice(0, 8).join("\n")).toBeLessThanOrEqual(rounds / 4000);
  });
});

it("leaves Morse undecoded, and schemes alone on request", () => {
  const morse = "-- . . - / .- - / ... .. -..- / -... -.-- / - .... . / --. .- - .";
  const digits = { ".": "\u200c", "-": "\u200d", " ": "\u200b", "/": "\u2060" };
  expect(payloadsIn(scan(`a${morse.replace(/./g, (sign) => digits[sign])}`))).toEqual([]);
  const text = custom.encode("meet at six", { scheme: "digits=2060,FEFF", cover: "a" });
  expect(scan(text, { namedOnly: true })).toMatchObject([{ kind: "invisible" }]);
});
