import { checkNotNull, invalidArgument } from "@zalgo/common/internal";
import { KEYMAPS, type KeymapName } from "./keymaps.ts";

/** The allowed values of each enumerated option. The first value is the default. */
export const CHOICES = {
  displacementStrategy: ["matching-char-offset", "char-offset", "word-offset"],
  replacementStrategy: ["keymap", "n-shifter"],
  keymap: KEYMAPS,
} as const;

/** The options of fincher. The defaults are the same as fincher's. */
export interface Settings {
  /** How the positions of the typos are chosen. The default is `matching-char-offset`. */
  readonly displacementStrategy: (typeof CHOICES.displacementStrategy)[number];
  /** How the replacement characters are chosen. The default is `keymap`. */
  readonly replacementStrategy: (typeof CHOICES.replacementStrategy)[number];
  /** For `char-offset`: the characters between typos. The default is 130. */
  readonly charOffset: number;
  /** For the other displacement strategies: the words between typos. The default is 38. */
  readonly wordOffset: number;
  /** For `n-shifter`: the amount added to each code point. The default is 7. */
  readonly codepointShift: number;
  /** The keyboard layout. The default is `en-US_qwerty`. */
  readonly keymap: KeymapName;
  /** For `keymap`: the random seed, from 0 to 2^32 - 1. The default is a new random number. */
  readonly seed: number;
}

/** The options of the typo functions. All are optional. */
export type TypoOptions = { readonly [Name in keyof Settings]?: Settings[Name] | undefined };

function oneOf<T extends string>(what: string, choices: readonly T[], value = choices[0]!): T {
  if (choices.includes(value)) return value;
  throw invalidArgument(`Unknown ${what}`, `Use one of ${choices.join(", ")}.`);
}

function within(
  what: string,
  value: number,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : `, ${least} or more`;
  throw invalidArgument(`The ${what} is not valid`, `Use a whole number${range}.`);
}

/** Validates `options` and fills in the defaults. */
export function settingsOf(options: TypoOptions = {}): Settings {
  checkNotNull(options);
  const displacementStrategy = oneOf(
    "displacement strategy",
    CHOICES.displacementStrategy,
    options.displacementStrategy,
  );
  return {
    displacementStrategy,
    replacementStrategy: oneOf(
      "replacement strategy",
      CHOICES.replacementStrategy,
      options.replacementStrategy,
    ),
    charOffset: within("number of characters between typos", options.charOffset ?? 130, 0),
    wordOffset: within(
      "number of words between typos",
      options.wordOffset ?? 38,
      displacementStrategy === "word-offset" ? 1 : 0,
    ),
    codepointShift: within("shift", options.codepointShift ?? 7, -0x10ffff, 0x10ffff),
    keymap: oneOf("keymap", CHOICES.keymap, options.keymap),
    seed: within("seed", options.seed ?? Math.floor(Math.random() * 2 ** 32), 0, 2 ** 32 - 1),
  };
}

/** Why settings for which {@link isDecodable} is false lose the message. */
export const UNDECODABLE = {
  reason: "A neighbouring key can be read back only with typos on the message's own letters",
  remedy: "Put the typos on those letters, or replace them with shifted letters.",
};

/**
 * Returns whether these settings can be decoded. A neighbouring key does not identify the intended
 * key, so `keymap` works only if the cover's own character is the message character.
 */
export function isDecodable({ displacementStrategy, replacementStrategy }: Settings): boolean {
  return replacementStrategy === "n-shifter" || displacementStrategy === "matching-char-offset";
}
