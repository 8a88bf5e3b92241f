import type { Coder } from "@zalgo/common/internal";

/** A range of a text, in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One payload in a text. */
export interface Payload<Data = Uint8Array> {
  readonly data: Data;
  /**
   * The positions of the payload's characters, in order. There are several if it is scattered
   * through its cover.
   */
  readonly spans: readonly Span[];
}

/** Describes an option of a format, so that a CLI or a form can offer it. */
export interface OptionSpec {
  readonly name: string;
  readonly description: string;
  readonly type: "boolean" | "number" | "string";
  /** The allowed values, if there are only a few. */
  readonly choices?: readonly number[];
  /**
   * The option is a passphrase, or is used only with one. Do not offer it as a flag or a plain text
   * field.
   */
  readonly confidential?: boolean;
  /** Set if the option applies only to encoding or only to decoding. */
  readonly only?: "encode" | "decode";
}

/** Values for a format's options, by name. */
export type OptionValues = Readonly<Record<string, string | number | boolean | undefined>>;

/** The properties of a format. */
export interface FormatFacts {
  readonly name: string;
  /** The person or program that invented the format. */
  readonly origin: string;
  /**
   * What the format can encode. `printable-ascii` includes line feeds, and `json` means JSON text.
   */
  readonly carries: "printable-ascii" | "ascii" | "text" | "json" | "bytes";
  /**
   * The least and most UTF-8 bytes that one byte of printable ASCII encodes to, with default
   * options.
   */
  readonly bytesPerByte: readonly [least: number, most: number];
  readonly visible: boolean;
  readonly checksum: boolean;
  /** Whether encoded text still decodes after NFC, NFD, NFKC and NFKD. */
  readonly survivesNormalization: boolean;
  readonly options: readonly OptionSpec[];
}

/** The interface that every format implements. A string passed as data is encoded as UTF-8. */
export interface Format<Options = OptionValues> extends FormatFacts {
  /**
   * Encodes `data`.
   * @throws EncodeError if the format cannot encode the data, or the payload could not be decoded
   * from this cover.
   */
  encode(data: string | Uint8Array, options?: Options): string;
  /**
   * Decodes and concatenates all payloads in `text`. JSON payloads are separated by line feeds.
   * @throws DecodeError if there is no payload, or one is damaged.
   */
  decode(text: string, options?: Options): Uint8Array;
  /** Like {@link decode}, but also returns the text with the payloads removed. */
  split(text: string, options?: Options): { cover: string; payload: Uint8Array };
  /**
   * Returns each payload in `text` with its position. The list may be empty.
   * @throws DecodeError if a payload is damaged.
   */
  find(text: string, options?: Options): Payload[];
  /** Whether decoding skips other characters, so that a payload can be scattered through a text. */
  readonly spreads?: boolean;
  /**
   * Returns the intact payloads in a text that may also contain damaged ones. Only some formats
   * have this.
   * @deprecated Use `scan` from `@zalgo/scan`, which does this for every format.
   */
  search?(text: string): Payload[];
  /** Returns whether the format writes this character, with its default options. */
  isDigit(codePoint: number): boolean;
  /** Returns whether detection should try this format on `text`. */
  mayHold(text: string): boolean;
  /**
   * Returns whether a payload that decoded without error has too much structure to be chance.
   * @deprecated Use `decodeInput`, or `scan` from `@zalgo/scan`, which also score the payload's content.
   */
  isCertain(payload: Uint8Array): boolean;
  /**
   * Creates a streaming encoder that outputs UTF-8. It uses constant memory unless the format has
   * {@link encodeInPasses}. The method is missing, or returns `undefined`, if streaming is
   * impossible.
   */
  encoder?(options?: Options): Coder | undefined;
  /**
   * Encodes to UTF-8 chunks, for a format whose header depends on the whole payload. `read`
   * supplies the payload, and may be called twice. Each chunk is valid until the next one is
   * requested.
   */
  encodeInPasses?(read: () => Iterable<Uint8Array>, options?: Options): Iterable<Uint8Array>;
  /**
   * Creates a streaming decoder of UTF-8. It uses constant memory, except that it buffers each JSON
   * payload. Error indices count bytes.
   */
  decoder?(options?: Options): Coder;
}

/** The options of every format that can hide a payload in visible text. */
export interface CoverOptions {
  /** The visible text to hide the payload in. */
  readonly cover?: string | undefined;
}
