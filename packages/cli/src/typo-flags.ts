import type { TypoOptions } from "@zalgo/carriers/typos";

const NUMBERS = ["charOffset", "wordOffset", "codepointShift", "seed"] as const;

/** The typo flags as commander parses them. */
export type TypoFlags = Omit<TypoOptions, (typeof NUMBERS)[number]> &
  Partial<Record<(typeof NUMBERS)[number], string>>;

/** The flags of `zalgo typos`, which are the same as fincher's. */
export const TYPO_FLAGS = [
  [
    "--displacement-strategy <name>",
    "matching-char-offset (default: on the message's own letters), char-offset or word-offset",
  ],
  [
    "--replacement-strategy <name>",
    "keymap (default: neighbouring keys) or n-shifter (shifted letters)",
  ],
  ["--char-offset <n>", "char-offset: the characters between typos (default: 130)"],
  ["--word-offset <n>", "the other two: the words between typos (default: 38)"],
  ["--codepoint-shift <n>", "n-shifter: how far to shift (default: 7)"],
  ["--keymap <name>", "en-US_qwerty (default), de-DE_qwertz or fr-FR_azerty"],
  ["--seed <n>", "keymap: gives the same typos again (default: a random one)"],
] as const;

/** Converts `flags` to the library's options. The library validates them. */
export function typoOptions(flags: TypoFlags): TypoOptions {
  const toNumber = (text: string): number => (/^-?\d+$/.test(text) ? Number(text) : NaN);
  const numbers = NUMBERS.map((name) => [
    name,
    flags[name] === undefined ? undefined : toNumber(flags[name]),
  ]);
  return { ...flags, ...Object.fromEntries(numbers) } as TypoOptions;
}
