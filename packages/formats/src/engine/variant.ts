import type { Alphabet } from "./alphabet.ts";
import type { ParserFactory } from "./parse.ts";

/** One way of writing a format, for the reader to try. */
export interface Variant {
  /** The characters that it writes. */
  readonly alphabet: Alphabet;
  readonly createParser: ParserFactory;
  /** How unlikely its settings are, in bits. The default is 0. */
  readonly rarity?: number;
  /** Whether its writer always deals a payload out in pieces. */
  readonly isScattered?: boolean;
  /** Whether it fits so much by chance that only a payload that reads as text counts. */
  readonly needsText?: boolean;
}

/** The variants that are worth trying on a group that has these characters. */
export type Variants = (characters: readonly number[]) => readonly Variant[];
