// Seeded mixtures of real writing, hidden data and debris, with any options for cleaning them.
import { glitched, texts, WRITING } from "./texts.mjs";

/** The values of `also` that apply to a text. */
export const TEXT_CHECKS = [
  ...["escaped", "white-space", "lookalike", "private-use", "control", "citations", "spaces"],
];

const PLAIN = [
  ...["a", "t", "E", "12", " ", " ", " ", "\n", "\n", "\r\n", "\t", ".", ";", "(", '"', "|"],
  ...["word ", "two words", "x = a - b;", "\u05e9\u05dc\u05d5\u05dd", "\u0645", "\u0e44\u0e17"],
  ...["\u914d\u5408\u3002", "\ud55c", "\u{1f600}", "\u{1f3f4}", "caf\u00e9", "e\u0301"],
];
const DEBRIS = [
  ..."\u200b\u200b\u200c\u200c\u200d\u2060\u2062\ufeff\u00ad\u034f\ufe0f\ufe00\u3164\u180e",
  ..."\u200e\u200f\u061c\u202a\u202b\u202c\u202e\u2066\u2067\u2069",
  ..."\u0301\u0302\u0351\u0317\u0e49\u{e0041}\u{e007f}\u{e0100}",
];
const FOR_OPTIONS = [
  ..."\u2028\u2029\x85\v\u2800\u00a0\u2003\u202f\x07\x1b\x9b\ue200\ue201\uf041&%\\",
  ...["\x1b[1m", "\x1b]0;a title\x07", "&#8203;", "&zwj;", "\\u200b", "%E2%80%8B", "\\u202e"],
  ...["p\u0430ss", "\ue200cite\ue202turn0 x\ue201", "\uf068\uf065\uf06c\uf06c\uf06f\uf020\uf074"],
  ...[" ".repeat(210), "\t  \t   \t \t     \t\n", "\u2003\u2002 \u2004\u2003 \u2002\u2002\u2005 "],
];

/** Creates generators of texts and of options from `random`. `formats` write the payloads. */
export function mixtures(random, formats) {
  const { pick, message } = texts(random);
  const listOf = (most, next) => Array.from({ length: 1 + random(most) }, next);
  const sometimes = (odds, value) => (random(odds) === 0 ? value : undefined);
  const payload = () => pick(formats).encode(JSON.stringify(message(1 + random(2))));
  const kinds = [
    ...Array(9).fill(() => pick(PLAIN)),
    ...Array(7).fill(() => pick(DEBRIS)),
    ...Array(3).fill(() => pick(FOR_OPTIONS)),
    () => pick(WRITING),
    () => message(1 + random(pick([3, 3, 12, 80]))),
    () => pick([payload, () => glitched(message(1), random), () => pick(DEBRIS).repeat(3)])(),
  ];
  return {
    /** Returns the parts of a text. */
    parts: () => listOf(pick([6, 12, 30]), () => pick(kinds)()),
    options: () => ({
      strict: sometimes(3, true),
      all: sometimes(5, true),
      maxMarks: sometimes(4, random(3)),
      also: sometimes(
        2,
        TEXT_CHECKS.filter(() => random(3) === 0),
      ),
      excludeFormats: sometimes(8, [pick(["tags", "zw", "zalgo"])]),
      allow: sometimes(8, [pick([0x200b, 0xad, 0x202a, 0xa0])]),
      namedOnly: sometimes(8, true),
    }),
  };
}
