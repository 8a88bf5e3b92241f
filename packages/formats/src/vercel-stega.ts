import { checkString, encodeErrorAt, toBytes, toText, tryUtf8 } from "@zalgo/common/internal";
import { Alphabet, range } from "./engine/alphabet.ts";
import { attach, COVER, coverOf } from "./engine/cover.ts";
import { atLeastOne, defineFormat } from "./engine/define.ts";
import { mapLeaves, toJson, tryJson } from "./engine/json.ts";
import { damaged, unspellable } from "./engine/problems.ts";
import { Radix } from "./engine/radix.ts";
import { sourceOf } from "./engine/reader.ts";
import { byteRunReader, payloadAt, readRuns } from "./engine/runs.ts";
import type { CoverOptions, Format, Payload } from "./format.ts";

const NAME = "vercel-stega";
/** The digits of a zero byte, which no JSON has. */
const PREFIX = "\u200b".repeat(4);
const current = new Radix(new Alphabet([0x200b, 0x200c, 0x200d, 0xfeff]), 2);
const alphabet = new Alphabet([
  0x200b,
  0x200c,
  0x200d,
  0x2062,
  0x2063,
  0x2060,
  0xfeff,
  0x2061,
  ...range(0x1d173, 0x1d17a),
]);
const legacy = new Radix(alphabet, 4);

interface Part extends Payload<string> {
  readonly value: unknown;
}

function partOf(json: string | undefined, start: number, end: number): Part {
  const value = json === undefined ? undefined : tryJson(json);
  if (value === undefined) throw damaged("invalid-json", "The payload is not whole JSON", end);
  return { data: json!, value, spans: [{ start, end }] };
}

/** Payloads that stand together are parted by their prefixes. */
function currentParts(bytes: Uint8Array, start: number): Part[] {
  const whole = tryUtf8(bytes);
  const texts = whole?.slice(1).split("\0") ?? [undefined];
  return texts.map((json) => {
    const length = texts.length === 1 ? bytes.length : 1 + toBytes(json!).length;
    return partOf(json, start, (start += current.width * length));
  });
}

/** Legacy payloads have no prefix, so those that stand together are parted where a value closes. */
function legacyParts(bytes: Uint8Array, text: string, start: number): Part[] {
  const parts: Part[] = [];
  let json = "";
  let depth = 0;
  let state: "outside" | "string" | "escape" = "outside";
  for (const [index, byte] of bytes.entries()) {
    const char = String.fromCharCode(byte);
    json += char;
    if (state === "escape") state = "string";
    else if (char === "\\") state = "escape";
    else if (char === '"') state = state === "string" ? "outside" : "string";
    else if (state === "outside")
      depth += Number("[{".includes(char)) - Number("]}".includes(char));
    const closes = depth === 0 && state === "outside" && ']}"'.includes(char);
    if (!closes && index < bytes.length - 1) continue;
    parts.push(
      partOf(json, start, (start = alphabet.skip(text, start, legacy.width * json.length))),
    );
    json = "";
  }
  return parts;
}

function readRunsWith<Found extends Payload<unknown>>(
  text: string,
  read: (start: number) => Found[],
): Found[] {
  return readRuns(text, {
    alphabet,
    shortest: 4,
    coversPart: (start) => Number(endsCover(text, start)),
    read,
  });
}

function find(text: string): Part[] {
  checkString(text);
  const readRun = byteRunReader(sourceOf(text));
  return readRunsWith(text, (start) =>
    text.startsWith(PREFIX, start)
      ? currentParts(readRun(current, start).bytes, start)
      : legacyParts(readRun(legacy, start).bytes, text, start),
  );
}

/** Whether the digit at `start` is the cover's last character, just before a prefix. */
function endsCover(text: string, start: number): boolean {
  if (!text.startsWith(PREFIX, start + 1)) return false;
  // Five U+200B can also be a prefix and the top of a byte from 0x20 to 0x3F, whose next digit is high.
  return text[start] !== PREFIX[0] || current.alphabet.valueAt(text, start + 5) < 2;
}

const encoder = new TextEncoder();
const SHORT_JSON = 1 << 12;
let scratch: Uint8Array | undefined;

/** Most payloads are short, and allocating their bytes would take longer than spelling them. */
function transientUtf8(json: string): Uint8Array {
  if (json.length > SHORT_JSON) return encoder.encode(json);
  scratch ??= new Uint8Array(3 * SHORT_JSON);
  return scratch.subarray(0, encoder.encodeInto(json, scratch).written);
}

/** Writes a value's JSON in zero-width characters. */
export function encode(value: unknown): string {
  return current.write(transientUtf8(toJson(value)), PREFIX);
}

/** Writes the legacy form, which carries only Latin-1. */
export function encodeLegacy(value: unknown): string {
  const json = toJson(value);
  const index = json.search(/[^\0-\xff]/);
  if (index >= 0) throw unspellable("The legacy form", json, index);
  return legacy.write(Uint8Array.from(json, (char) => char.charCodeAt(0)));
}

/** The first value that is hidden in `text`, in either form. */
export function decode(text: string): unknown {
  return atLeastOne(NAME, find(text))[0]!.value;
}

/** Every value that is hidden in `text`. */
export function decodeAll(text: string): unknown[] {
  return atLeastOne(NAME, find(text)).map(({ value }) => value);
}

/** Whether programs are likely to read `text` as a URL or a date, which a payload would break. */
function isMachineRead(text: string): boolean {
  if (URL.canParse(text, text.startsWith("/") ? "https://example.com" : undefined)) return true;
  const isProse = /[a-z]/i.test(text) && !/\d[-:/]\d+[-:/]\d/.test(text);
  return Number.isNaN(Number(text)) && !isProse && Boolean(Date.parse(text));
}

/** Hides `value` after `cover`. With `skip` as `"auto"`, a URL or a date comes back as it is. */
export function combine(cover: string, value: unknown, skip: boolean | "auto" = "auto"): string {
  checkString(cover);
  return (skip === "auto" ? isMachineRead(cover) : skip)
    ? cover
    : attach(find, cover, encode(value));
}

/**
 * Parts `text` into what is seen, and the characters of its payloads: `""` if it has none. It does
 * not read them, so it also takes off one that was cut short.
 */
export function split(text: string): { cleaned: string; encoded: string } {
  checkString(text);
  const runs = readRunsWith(text, (start) => {
    const end = alphabet.skip(text, start);
    return [payloadAt(text.slice(start, end), start, end)];
  });
  return { cleaned: coverOf(text, runs), encoded: runs.map(({ data }) => data).join("") };
}

/** A copy of a JSON value, with the payloads taken out of all its strings and keys. */
export function clean<T>(value: T): T {
  const cleaned = (text: string): string => split(text).cleaned;
  return mapLeaves(
    value,
    (leaf) => (typeof leaf === "string" ? cleaned(leaf) : leaf),
    cleaned,
  ) as T;
}

export {
  clean as vercelStegaClean,
  combine as vercelStegaCombine,
  decode as vercelStegaDecode,
  decodeAll as vercelStegaDecodeAll,
  encode as vercelStegaEncode,
  encodeLegacy as legacyStegaEncode,
  split as vercelStegaSplit,
};

/** Drops the white space between tokens, and unlike a parse keeps every digit of a large number. */
function compact(json: string): string {
  let inString = false;
  return json.replace(/\\.|"|\s/g, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' ? token : "";
  });
}

function encodeJsonText(data: string | Uint8Array, { cover = "" }: CoverOptions = {}): string {
  const json = toText(data);
  try {
    JSON.parse(json);
  } catch (error) {
    const index = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
    const problem = { code: "invalid-json", reason: `${NAME} carries JSON, and this is not JSON` };
    throw encodeErrorAt(
      { ...problem, remedy: "Correct it. Plain text needs double quotes." },
      json,
      index,
    );
  }
  return attach(find, cover, current.write(toBytes(compact(json)), PREFIX));
}

/** `vercel-stega`, on JSON text, in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  name: NAME,
  origin: "Vercel",
  carries: "json",
  bytesPerByte: [12, 12],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet,
  encode: encodeJsonText,
  find,
  isCertain: () => true,
});
