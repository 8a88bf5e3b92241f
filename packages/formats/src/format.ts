import type { Coder } from "@zalgo/common/internal";

/** A range of a text, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One payload in a text. */
export interface Payload<Data = Uint8Array> {
  readonly data: Data;
  /** Where its characters are, in order. There are several if it is spread through its cover. */
  readonly spans: readonly Span[];
}

/** An option of a format, described so that a CLI or a form can offer it. */
export interface OptionSpec {
  readonly name: string;
  readonly description: string;
  readonly type: "boolean" | "number" | "string";
  /** The values that it may have, if they are few. */
  readonly choices?: readonly number[];
  /** It is, or goes with, a passphrase. Offer it neither as a flag nor as a plain field. */
  readonly confidential?: boolean;
  /** The one direction in which it applies. Absent if it applies in both. */
  readonly only?: "encode" | "decode";
}

/** Values for a format's options, by name. */
export type OptionValues = Readonly<Record<string, string | number | boolean | undefined>>;

/** What is known of a format. */
export interface FormatFacts {
  readonly name: string;
  /** The person or the program that defined it. */
  readonly origin: string;
  /** `printable-ascii` includes LF. `json` is JSON text. */
  readonly carries: "printable-ascii" | "ascii" | "text" | "json" | "bytes";
  /** The least and the most UTF-8 that one more byte of printable ASCII takes, by default. */
  readonly bytesPerByte: readonly [least: number, most: number];
  readonly visible: boolean;
  readonly checksum: boolean;
  /** Whether it still decodes after NFC, NFD, NFKC and NFKD. */
  readonly survivesNormalization: boolean;
  readonly options: readonly OptionSpec[];
}

/** The shape that every format has. A string given as data means its UTF-8. */
export interface Format<Options = OptionValues> extends FormatFacts {
  /** @throws EncodeError for data that it cannot carry, or a cover that it could not be read from. */
  encode(data: string | Uint8Array, options?: Options): string;
  /**
   * The payloads in `text`, joined. JSON texts get a line each.
   * @throws DecodeError if there is none, or one is damaged.
   */
  decode(text: string, options?: Options): Uint8Array;
  /** Like {@link decode}, and also gives the text without the payloads. */
  split(text: string, options?: Options): { cover: string; payload: Uint8Array };
  /**
   * Each payload in `text`, and where it is. There may be none.
   * @throws DecodeError if one is damaged.
   */
  find(text: string, options?: Options): Payload[];
  /** Whether its reader skips other characters, so that a payload may be spread through a text. */
  readonly spreads?: boolean;
  /**
   * The intact payloads in a text that may hold damaged ones too, if the format's frame allows that.
   * @deprecated Use `scan` from `@zalgo/scan`, which does this for every format.
   */
  search?(text: string): Payload[];
  /** Whether it writes this character, with its default options. */
  isDigit(codePoint: number): boolean;
  /** Whether `text` is worth trying in this format when nobody has named one. */
  mayHold(text: string): boolean;
  /**
   * Whether a valid reading with this payload has too much structure to be chance.
   * @deprecated Use `detect`, or `scan` from `@zalgo/scan`, which weigh the payload too.
   */
  isCertain(payload: Uint8Array): boolean;
  /**
   * Encodes to UTF-8, in constant memory unless the format has {@link encodeInPasses}. Absent, or
   * gives `undefined`, where that cannot be.
   */
  encoder?(options?: Options): Coder | undefined;
  /**
   * For a frame that depends on all of the payload: encodes to UTF-8 without holding the result.
   * `read` gives the payload, and may be called twice. Each chunk lasts until the next.
   */
  encodeInPasses?(read: () => Iterable<Uint8Array>, options?: Options): Iterable<Uint8Array>;
  /**
   * Decodes from UTF-8 in constant memory, or a payload of JSON at a time. An error's index counts
   * bytes.
   */
  decoder?(options?: Options): Coder;
}

/** The option of every format that can hide in a text. */
export interface CoverOptions {
  /** The visible text that the payload goes with. */
  readonly cover?: string | undefined;
}
