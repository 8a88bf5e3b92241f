import { checkString, gathering, through } from "@zalgo/common/internal";
import { attach, COVER } from "../../engine/cover.ts";
import { atLeastOne, defineFormat } from "../../engine/define.ts";
import { compactJson, toJson } from "../../engine/json.ts";
import { parseAll, parseStream } from "../../engine/parse.ts";
import { unencodable } from "../../engine/problems.ts";
import { writingNumbers } from "../../engine/plain.ts";
import { inPieces, writeStream } from "../../engine/writer.ts";
import { encodeBytes, transientBytes } from "../../engine/encode-digits.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { createParser, current, legacy, type Part } from "./parser.ts";
import { PREFIX, splitRuns } from "./runs.ts";

const NAME = "vercel-stega";

function find(text: string): Part[] {
  checkString(text);
  return parseAll(createParser, text) as Part[];
}

/** Writes a value's JSON in zero-width characters. */
export function encode(value: unknown): string {
  return encodeBytes(current, transientBytes(toJson(value)), PREFIX);
}

/** Writes the legacy form, which carries only Latin-1. */
export function encodeLegacy(value: unknown): string {
  const json = toJson(value);
  const index = json.search(/[^\0-\xff]/);
  if (index >= 0) throw unencodable("The legacy form", json, index);
  return encodeBytes(
    legacy,
    Uint8Array.from(json, (char) => char.charCodeAt(0)),
  );
}

/** The first value that is hidden in `text`, in either form. */
export function decode(text: string): unknown {
  return atLeastOne(NAME, find(text))[0]!.value;
}

/** Every value that is hidden in `text`. */
export function decodeAll(text: string): unknown[] {
  return atLeastOne(NAME, find(text)).map(({ value }) => value);
}

/**
 * "Draft: x" and "/ per month" parse as URLs too, so a space counts only where a scheme or a file's
 * name says so.
 */
const URL_LIKE =
  /^\s*(?:[A-Za-z][\w+.-]*:\/\/|(?:mailto|MAILTO|tel|sms|data):\S|[a-z][\w+.-]*:\S+$|\/\S*$|\/[^\s/]+\/.*\.\w+$)/;

/** Whether programs are likely to read `text` as a URL or a date, which a payload would break. */
function isMachineRead(text: string): boolean {
  if (URL_LIKE.test(text.trimEnd()) && URL.canParse(text, "https://example.com")) return true;
  const isProse = /[a-z]/i.test(text) && !/\d[-:/]\d+[-:/]\d/.test(text);
  return Number.isNaN(Number(text)) && !isProse && Boolean(Date.parse(text));
}

/** Hides `value` after `cover`. With `skip` as `"auto"`, a URL or a date comes back as it is. */
export function combine(cover: string, value: unknown, skip: boolean | "auto" = "auto"): string {
  checkString(cover);
  return (skip === "auto" ? isMachineRead(cover) : skip)
    ? cover
    : attach(createParser, cover, encode(value));
}

/**
 * Parts `text` into what is seen, and the characters of its payloads: `""` if it has none. It does
 * not read them, so it also takes off one that was cut short.
 */
export function split(text: string): { cleaned: string; encoded: string } {
  checkString(text);
  return splitRuns(text);
}

/** JSON is checked whole, so the payload is held, but not its digits. */
function* encodeInPasses(
  read: () => Iterable<Uint8Array>,
  { cover = "" }: CoverOptions = {},
): Generator<Uint8Array> {
  const json = [
    ...through(
      gathering((data) => compactJson(NAME, data)),
      read(),
    ),
  ].at(-1)!;
  // This throws for a cover that could not be read back.
  attach(createParser, cover, encode(0));
  yield* through(writeStream(writingNumbers(current), cover + PREFIX), inPieces([json]));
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
  alphabet: legacy.alphabet,
  decoder: () => parseStream(format, createParser),
  encode: (data, options?: CoverOptions) =>
    attach(
      createParser,
      options?.cover ?? "",
      encodeBytes(current, compactJson(NAME, data), PREFIX),
    ),
  encodeInPasses,
  find,
  isCertain: () => true,
});
