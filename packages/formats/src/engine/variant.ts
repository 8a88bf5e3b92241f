// What a format tells the reader about itself.
import type { Payload } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import type { ParserFactory } from "./parse.ts";

/** A format with one choice of its options. */
export interface Variant {
  /** The characters that it writes. */
  readonly alphabet: Alphabet;
  readonly createParser: ParserFactory;
  /** How unlikely its options are, in bits. The default is 0. */
  readonly rarity?: number;
  /** Whether its writer always scatters a payload through the cover. */
  readonly isScattered?: boolean;
  /**
   * For a variant that fits almost any digits: it counts only if the payload is text, and costs less
   * than this share of the bits that the digits could hold.
   */
  readonly textShare?: number | undefined;
  /** For a home-made scheme: the line that describes it. Such a variant counts only for text. */
  readonly scheme?: string;
  /** Whether it was made to fit the group, so that its digits being there is no evidence. */
  readonly isSolved?: boolean;
}

/** Gives the variants that are worth trying on a group that has these characters. */
export type Variants = (characters: readonly number[], isScattered?: boolean) => readonly Variant[];

/**
 * The head start of a format that `detect` knew before its rivals existed. Users have stored such
 * texts, so another reading must be 2 ** 16 times as likely to replace theirs.
 */
export const ESTABLISHED = 16;

/** What a solver is told about a group. */
export interface SolverTask {
  /** Whether it gets all of the group's characters, and not only the first. */
  readonly isWhole: boolean;
  readonly isScattered: boolean;
  /** The most that a variant and its payload may cost, in bits. */
  readonly budget: number;
}

/** What the reader must know of an invisible format. */
export interface Recognition {
  readonly name: string;
  readonly variants: Variants;
  /** The bits by which it is preferred, on one run that is valid in it. The default is 0. */
  readonly headStart?: number;
  /** Whether its payloads are often in several pieces. */
  readonly spreads?: boolean;
  /** For a format with too many variants to try: works out those that fit a group's characters. */
  readonly solve?: (characters: readonly number[], task: SolverTask) => readonly Variant[];
  /** For a format whose frame and checksum prove a payload, among whatever other characters. */
  readonly frame?: {
    /** The character that opens a payload. */
    readonly opener: string;
    /** The intact payload that opens at `start`, if there is one. */
    readonly payloadAt: (text: string, start: number) => Payload | undefined;
  };
}

/** What the reader must know of a visible format, to find it inside a message. */
export interface VisibleDeclaration extends Pick<Variant, "alphabet" | "createParser"> {
  readonly name: string;
  /** Whether its digits identify the format even where they are damaged. */
  readonly isFramed: boolean;
  /** A sticky pattern for what may stand between two digits of one payload. */
  readonly padding: RegExp;
  /** How surprising one of its digits is in a message, in bits. */
  readonly digitBits: number;
  /** Whether `digits`, which spell `data`, are as its writer writes them, and not as people do. */
  readonly isAsWritten: (digits: readonly string[], data: Uint8Array) => boolean;
}
