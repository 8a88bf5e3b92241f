import { checkString, through } from "@zalgo/common/internal";
import { gathering } from "../../engine/gathering.ts";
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

/** Encodes a value as JSON in zero-width characters. */
export function encode(value: unknown): string {
  return encodeBytes(current, transientBytes(toJson(value)), PREFIX);
}

/** Encodes a value in the legacy form, which supports only Latin-1. */
export function encodeLegacy(value: unknown): string {
  const json = toJson(value);
  const index = json.search(/[^\0-\xff]/);
  if (index >= 0) throw unencodable("The legacy form", json, index);
  return encodeBytes(
    legacy,
    Uint8Array.from(json, (char) => char.charCodeAt(0)),
  );
}

/** Returns the first value that is hidden in `text`, in the current or the legacy form. */
export function decode(text: string): unknown {
  return atLeastOne(NAME, find(text))[0]!.value;
}

/** Returns every value that is hidden in `text`. */
export function decodeAll(text: string): unknown[] {
  return atLeastOne(NAME, find(text)).map(({ value }) => value);
}

/**
 * "Draft: x" and "/ per month" also parse as URLs, so text with a space counts only if it has a
 * known scheme or a file name.
 */
const URL_LIKE =
  /^\s*(?:[A-Za-z][\w+.-]*:\/\/|(?:mailto|MAILTO|tel|sms|data):\S|[a-z][\w+.-]*:\S+$|\/\S*$|\/[^\s/]+\/.*\.\w+$)/;

/** Without `URL.canParse`, as in QuickJS, every text that looks like a URL counts as one. */
function parsesAsUrl(text: string): boolean {
  const host = globalThis as { URL?: { canParse?: (url: string, base: string) => boolean } };
  return host.URL?.canParse?.(text, "https://example.com") ?? true;
}

/** Returns whether `text` is probably a URL or a date, which a payload would make unparsable. */
function isMachineRead(text: string): boolean {
  if (URL_LIKE.test(text.trimEnd()) && parsesAsUrl(text)) return true;
  const isProse = /[a-z]/i.test(text) && !/\d[-:/]\d+[-:/]\d/.test(text);
  return Number.isNaN(Number(text)) && !isProse && Boolean(Date.parse(text));
}

/**
 * Appends `value` to `cover`. If `skip` is `"auto"`, a cover that is a URL or a date is returned
 * unchanged.
 */
export function combine(cover: string, value: unknown, skip: boolean | "auto" = "auto"): string {
  checkString(cover);
  return (skip === "auto" ? isMachineRead(cover) : skip)
    ? cover
    : attach(createParser, cover, encode(value));
}

/**
 * Splits `text` into its visible part and the characters of its payloads, which are `""` if it has
 * none. The payloads are not decoded, so a truncated one is also removed.
 */
export function split(text: string): { cleaned: string; encoded: string } {
  checkString(text);
  return splitRuns(text);
}

/** The JSON must be validated whole, so it is buffered. Its encoded form is not. */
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
  // This call throws if the cover is unusable.
  attach(createParser, cover, encode(0));
  yield* through(writeStream(writingNumbers(current), cover + PREFIX), inPieces([json]));
}

/** `vercel-stega` as a `Format`. Its data is JSON text, not a value. */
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
