// Parses the text form of a scheme.
import { checkString, invalidArgument, printable } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import { widthFor } from "../../engine/radix.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { valuesOf } from "./parser.ts";
import { DEFAULT_SCHEME, FLAGS, isDelimited, MARK_KEYS, type Scheme } from "./scheme.ts";

const UNITS = ["byte", "latin-1", "utf-16", "code-point"] as const;
const KEYS = ["digits", "width", "unit", "length", ...MARK_KEYS];

const MOST = { digits: 4096, marks: 256, width: 32, length: 4 };

function refuse(reason: string, remedy: string): never {
  throw invalidArgument(`The scheme ${reason}`, remedy);
}

function charactersIn(key: string, list: string, most: number): number[] {
  const characters: number[] = [];
  for (const item of list.split(",")) {
    const [, from, to = from] =
      /^(?:U\+)?([\da-f]{2,6})(?:-(?:U\+)?([\da-f]{2,6}))?$/i.exec(item) ?? [];
    const [first, last] = [parseInt(from ?? "", 16), parseInt(to ?? "", 16)];
    if (!(first <= last && last <= 0x10ffff && (last < 0xd800 || first > 0xdfff)))
      refuse(
        `has "${printable(item)}" in ${key}`,
        "Give code points in hexadecimal, as in 200B,200C or FE00-FE0F.",
      );
    if (characters.length + last - first >= most)
      refuse(`has too many characters in ${key}`, `Give at most ${most}.`);
    characters.push(...range(first, last));
  }
  return characters;
}

function numberIn(key: "width" | "length", value: string): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= MOST[key]) return Number(value);
  return refuse(`has an invalid ${key}`, `Give a whole number from 1 to ${MOST[key]}.`);
}

/** Throws if a scheme is ambiguous or contradictory. */
function checkReadable(scheme: Scheme): void {
  const { digits, filler, separator, space, isPacked, width, unit } = scheme;
  if (digits.length < 2 || new Set(digits).size < digits.length)
    refuse("needs two or more different digits", "Give them as in digits=200B,200C.");
  if (codePointsOf(filler + space).some((char) => digits.includes(char)))
    refuse("has a digit in its filler or its space", "Use other characters for those.");
  if (space && (!isDelimited(scheme) || space === separator || space === filler))
    refuse("has an ambiguous space", "Give a separator too, and different characters for each.");
  if (
    isPacked &&
    (Math.log2(digits.length) % 1 !== 0 ||
      digits.length > 256 ||
      width > 1 ||
      unit !== "byte" ||
      space ||
      scheme.isLowFirst)
  )
    refuse(
      "cannot be packed",
      "Give 2, 4, 8 and so on up to 256 digits, and no width, unit, space or order.",
    );
  if (scheme.countsBits && scheme.length === 0)
    refuse("has no length to count in bits", "Add one, as in length=4.");
}

/** Parses a scheme. Keys that `line` omits get their default values. */
export function parseScheme(line = ""): Scheme {
  checkString(line);
  const given = new Map<string, string>();
  for (const word of line.match(/\S+/g) ?? []) {
    const [, key = "", value] = /^([^=]*)(?:=(.*))?$/.exec(word)!;
    if (!(value === undefined ? Object.hasOwn(FLAGS, key) : KEYS.includes(key)))
      refuse(
        `has the unknown word "${printable(word)}"`,
        `Use ${KEYS.map((each) => `${each}=`).join(", ")}, ${Object.keys(FLAGS).join(", ")}.`,
      );
    if (given.has(key)) refuse(`has ${key} twice`, "Give it once.");
    given.set(key, value ?? "");
  }
  const read = <T>(key: string, parse: (value: string) => T): T | undefined =>
    given.has(key) ? parse(given.get(key)!) : undefined;

  const scheme = { ...DEFAULT_SCHEME };
  scheme.digits =
    read("digits", (list) => charactersIn("digits", list, MOST.digits)) ?? scheme.digits;
  scheme.unit =
    read(
      "unit",
      (name) =>
        UNITS.find((unit) => unit === name) ??
        refuse("has an invalid unit", `Use ${UNITS.join(", ")}.`),
    ) ?? "byte";
  scheme.length = read("length", (value) => numberIn("length", value)) ?? 0;
  for (const key of MARK_KEYS)
    scheme[key] = String.fromCodePoint(
      ...(read(key, (list) => charactersIn(key, list, MOST.marks)) ?? []),
    );
  for (const [name, key] of Object.entries(FLAGS)) scheme[key] = given.has(name);
  const isOneDigitEnough =
    scheme.isPacked === true || isDelimited(scheme) || scheme.digits.length < 2;
  scheme.width =
    read("width", (value) => numberIn("width", value)) ??
    (isOneDigitEnough ? 1 : widthFor(scheme.digits.length, valuesOf(scheme)));
  checkReadable(scheme);
  return scheme;
}
