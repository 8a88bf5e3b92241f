// Builds texts for the reader's fixed cases, and shows its answers in a form that is easy to compare.
import { printable } from "@zalgo/common/internal";
import { noise, vectors } from "../../../../test/support/index.ts";
import { detectWithAlternatives, getFormat } from "../../src/index.ts";
import { alternativesIn, BEST_GUESS, CERTAINTY, isCertain, readText } from "../../src/internal.ts";

export const [ZWSP, ZWNJ, ZWJ, LRM, WJ, BOM] = "\u200b\u200c\u200d\u200e\u2060\ufeff";
export const [TIMES, COMMA, PLUS] = "\u2062\u2063\u2064";

/** Words that need their invisible characters: a ZWNJ, a ZWJ at the end, a ZWSP, a ZWJ and a selector. */
export const PERSIAN = "\u0645\u06cc\u200c\u062e";
export const MALAYALAM = "\u0d28\u0d4d\u200d";
export const THAI = "\u0e44\u0e17\u200b\u0e22";
export const ASTRONAUT = "\u{1f469}\u200d\u{1f680}";
export const HEART = "\u2764\ufe0f";
/** A word with a soft hyphen, which could be needed but could also be data. */
export const HYPHENATED = "co\xadop";

/** An encrypted payload, from the original program. */
export const STEGCLOAK = vectors("stegcloak")
  .cases.find(({ options }) => options.encrypt)
  .encoded.replace(/\P{DI}/gu, "");

export { CERTAINTY };
export const hide = (name, data, options) => getFormat(name).encode(data, options);
export const zw = (data) => hide("zw", data);
export const inScheme = (scheme, data) => hide("custom", data, { scheme });
export const bytes = (hex) => Uint8Array.from(Buffer.from(hex, "hex"));
/** Returns `length` random characters, from "0" to "m". They are printable in both kinds of selectors. */
export const gibberish = (length) =>
  String.fromCharCode(...noise(length).map((byte) => 48 + (byte % 62)));

/** Writes each digit of `pattern` as the character at that index of `characters`. */
export const spell = (pattern, characters = ZWSP + ZWNJ + ZWJ + WJ + BOM) =>
  pattern.replace(/\d/g, (digit) => [...characters][digit]);

/** Puts `gap` after every `size` characters of `digits`, except at the end. */
export const scatter = (digits, size, gap = "x") =>
  digits.match(new RegExp(`.{1,${size}}`, "gsu")).join(gap);

/** Removes `count` characters of `digits` at index `at`, and inserts `added` there. */
export const edit = (digits, at, count, added = "") =>
  [...digits].toSpliced(at, count, added).join("");

const shorten = (text) => (text.length > 40 ? `${text.slice(0, 24)}... (${text.length})` : text);
const brief = (text) => text.replace(/"([^"]*)"/g, (_, quote) => `"${shorten(quote)}"`);
const label = (name, data) => `${name}: ${shorten(printable(data))}`;
const inAscii = (text) =>
  text.replace(/[^\n -~]/gu, (char) =>
    /\p{DI}/u.test(char) ? `<${char.codePointAt(0).toString(16)}>` : "~",
  );
const labelOf = ({ format, variant, payloads, rest }, i = 0) =>
  rest
    ? `${format}, unfinished from ${rest.shift}`
    : label(variant?.scheme ?? format, payloads[i].data);

/** Returns the parts of a verdict, each with its spans and its name. */
function partsOf({ kind, spans, candidates }) {
  if (kind !== "payload") return [[spans, kind]];
  const [best] = candidates;
  const others = alternativesIn(candidates)
    .map((other) => `, or ${labelOf(other)}`)
    .join("");
  return (best.rest ? [best] : best.payloads).map((part, i) => [
    part.spans,
    labelOf(best, i) + others,
  ]);
}

/**
 * Returns `text` as `scan` sees it. Each verdict is in brackets, and `_` stands for a later piece of
 * one. An invisible character that is kept shows its number, and any other non-ASCII character is `~`.
 */
export function scanned(text, policy) {
  const pieces = readText(text, { ...CERTAINTY, wantsStrays: true, ...policy })
    .flatMap(partsOf)
    .flatMap(([spans, name]) =>
      spans.map((span, i) => ({ ...span, mark: i === 0 ? `[${name}]` : "_" })),
    );
  let [shown, at] = ["", 0];
  for (const { start, end, mark } of pieces.sort((a, b) => a.start - b.start))
    [shown, at] = [shown + text.slice(at, start) + mark, end];
  // A long repetition is shown once, with its count.
  return inAscii(shown + text.slice(at)).replace(
    /(.{1,12}?)\1{5,}/gs,
    (all, unit) => `(${unit})*${all.length / unit.length}`,
  );
}

/** Returns the readings of `detect`, or its error's code and index, and what that says it could read. */
export function detected(text) {
  try {
    const readings = detectWithAlternatives(text);
    return inAscii(
      readings
        .map(({ format, scheme, payload }) => label(scheme ?? format.name, payload))
        .join(", or "),
    );
  } catch ({ code, index, reason, remedy }) {
    const details = [
      /\(read as .*\)/.exec(reason),
      /readable parts? (?:is|are) .*"|best guess.*"|may be encrypted/.exec(remedy),
    ];
    return inAscii(
      [code, "at", index, ...details.flatMap((match) => match ?? []).map(brief)].join(" "),
    );
  }
}

/** Returns the format of the first best candidate, and says if that is damaged or may be chance. */
export function winner(text) {
  const [best] = readText(text, BEST_GUESS).flatMap(({ candidates }) => candidates);
  return `${best.format}${best.fault ? " damaged" : ""}${isCertain(best) ? "" : ", uncertain"}`;
}
