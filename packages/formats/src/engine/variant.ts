// The types in which a format describes itself to the reader (see docs/internals/reader.md).
import type { Payload, Span } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import type { ParserFactory } from "./parse.ts";

/** A format with specific values for its options. */
export interface Variant {
  /** The characters that this variant writes. */
  readonly alphabet: Alphabet;
  readonly createParser: ParserFactory;
  /** How unlikely these options are, in bits. The default is 0. */
  readonly rarity?: number;
  /**
   * The bits by which this variant must beat a valid reading with more usual options. Users have
   * stored such texts without naming the options.
   */
  readonly handicap?: number;
  /** Whether a separator follows every number, which shows that the last one is complete. */
  readonly isTerminated?: boolean;
  /** Whether this variant always scatters a payload through the cover. */
  readonly isScattered?: boolean;
  /**
   * Set for a variant that can decode almost any digits. It is then accepted only if the payload is
   * text and costs less than this fraction of the digits' capacity in bits.
   */
  readonly textShare?: number | undefined;
  /**
   * For a home-made scheme, its description. Such a variant is accepted only if the payload is
   * text.
   */
  readonly scheme?: string;
  /**
   * Whether the solver fitted this variant to the input. If so, matching digits are no evidence for
   * it.
   */
  readonly isSolved?: boolean;
  /** For a header that looks like text, removes it from what was decoded of a damaged payload. */
  readonly withoutHeader?: (text: string) => string;
  /** For a format without a frame, splits the pieces of a payload if they are clearly those of several. */
  readonly separate?: (text: string, spans: readonly Span[]) => readonly (readonly Span[])[];
  /** Set if the solver found that the input is a damaged message in this variant. */
  readonly damage?: Damage | undefined;
}

/** The place where a message has lost or gained digits, and the text on each side of it. */
export interface Damage {
  /** The approximate offset in UTF-16 units, from the first character that the solver was given. */
  readonly index: number;
  readonly before: string;
  readonly after: string;
  /** The likeliest original message. It is used only for scoring, because it is a guess. */
  readonly text: string;
  /** The cost of saying where the place is and what happened there, in bits. */
  readonly bits: number;
}

/** Returns the variants that are worth trying on a group that contains these characters. */
export type Variants = (characters: readonly number[], isScattered?: boolean) => readonly Variant[];

/** What the solver is told about a group, besides its characters. */
export interface SolverTask {
  /** Whether the characters are the whole group. If false, they are only its start. */
  readonly isWhole: boolean;
  readonly isScattered: boolean;
  /** The most that a variant and its payload may cost, in bits. */
  readonly budget: number;
  /** The fewest units that a message may have. */
  readonly fewestUnits: number;
  /** Pays for some steps of work. If it returns false, the solver gives up and finds nothing. */
  readonly spend: (steps: number) => boolean;
}

/** Describes an invisible format to the reader. */
export interface Recognition {
  readonly name: string;
  readonly variants: Variants;
  /**
   * The bonus in bits that this format gets on a single run that is valid in it. The default is 0.
   */
  readonly headStart?: number;
  /** Whether payloads of this format are often split into several pieces. */
  readonly spreads?: boolean;
  /** The optional characters around a payload. One that has only the first has lost its end. */
  readonly brackets?: readonly [opening: string, closing: string];
  /**
   * For a format with too many variants to try: derives the variants that fit a group's characters.
   */
  readonly solve?: (characters: readonly number[], task: SolverTask) => readonly Variant[];
  /**
   * For a format whose header and checksum prove a payload, even among other invisible characters.
   */
  readonly frame?: {
    /** The first character of a payload. */
    readonly opener: string;
    /** Returns whether the payload that starts with `digits` has a checksum. */
    readonly hasChecksum: (digits: string) => boolean;
    /** Returns the intact payload that begins at `start`, if there is one. */
    readonly payloadAt: (text: string, start: number) => Payload | undefined;
  };
}

/** Describes a visible format to the reader, so that it can be found inside a message. */
export interface VisibleDeclaration extends Pick<Variant, "alphabet" | "createParser"> {
  readonly name: string;
  /** Whether the digits identify this format even if the payload is damaged. */
  readonly isFramed: boolean;
  /** A sticky pattern for the text that is allowed between two digits of one payload. */
  readonly padding: RegExp;
  /** How unlikely one of the digits is in an ordinary message, in bits. */
  readonly digitBits: number;
  /**
   * Returns whether `digits`, which decode to `data`, look like the encoder's output rather than
   * human typing.
   */
  readonly isAsWritten: (digits: readonly string[], data: Uint8Array) => boolean;
}
