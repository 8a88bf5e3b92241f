// Refuses a message that would make msgpackr do far more work than its size.
//
// msgpackr trusts lengths, and its own ext types copy or print the value after them. If that value
// is a reference, a few bytes can stand for any amount of work. msgpackr never writes such a
// message, so each of those types is held to the operands that it does write.
import { latin1Of } from "@zalgo/common/internal";
import { unpack } from "msgpackr";
import { fromParser, malformed } from "../faults.ts";
import { isReplaced, MAP_TYPE } from "./registry.ts";
import { findExtType, isArrayHeader, isIntegerHeader, isStringHeader, tokenAt } from "./tokens.ts";

const UNDEFINED = 0x00;
const BIG_INT = 0x42;
const STRING_BUNDLE = 0x62;
const ERROR = 0x65;
const REFERENCE_TARGET = 0x69;
const REFERENCE = 0x70;
const RECORD_DEFINITION = 0x72;
const SET = 0x73;
const REGEXP = 0x78;

/** The header of a string in a bundle. Its length follows, as the next value. */
const BUNDLED_STRING = 0xc1;

/**
 * V8 takes up to 40 microseconds to compile a byte of a pattern with Unicode properties or the flag
 * `v`, so one message may have only this much of them.
 */
const MOST_PATTERN_BYTES = 2 ** 15;
/** A property such as `RGI_Emoji` stands for thousands of strings, and so counts as more bytes. */
const EMOJI_LIST = { pattern: /\\p\{RGI_/, weight: 1000 };

/** Errors may together copy this many items for each byte of the message. */
const COPIES_PER_BYTE = 16;

/** A value that msgpackr converts to a string. Of one in a bundle, only the length is known. */
interface Operand {
  readonly text?: string;
  readonly length: number;
}

/** Reads the tokens of one message in order, and knows what the earlier ones have turned on. */
class Screening {
  /** Whether the result can be larger than the message, through references or records. */
  repeats = false;
  readonly #message: Uint8Array;
  #hasRecords = false;
  #hasReferences: boolean | undefined;
  #bundledBytes: number | undefined;
  #patternWeight = 0;
  #copies = 0;
  #emojiWeight: number | undefined;

  constructor(message: Uint8Array) {
    this.#message = message;
  }

  run(): void {
    const message = this.#message;
    let [announced, longest] = [0, 0];
    for (let at = 0; at < message.length;) {
      const { typeAt, end, items } = tokenAt(message, at);
      announced += items;
      longest = Math.max(longest, items, end - at);
      if (end > message.length || announced >= message.length)
        throw malformed("A length in the input is larger than the input", at);
      const isUsual =
        typeAt === undefined
          ? !this.#isBundledString(at) || this.#afterScalars(at, 1) >= 0
          : this.#hasUsualOperands(typeAt, end) || this.#isReplaced(typeAt);
      if (!isUsual || this.#copies * longest > COPIES_PER_BYTE * message.length)
        throw malformed("The input uses an ext type of msgpackr in a way that is not safe", at);
      at = end;
    }
  }

  #hasUsualOperands(typeAt: number, next: number): boolean {
    const message = this.#message;
    switch (message[typeAt]) {
      case SET:
      case MAP_TYPE:
        return isArrayHeader(message[next]);
      case REGEXP:
        return this.#afterArrayOfScalars(next, 2) >= 0 && this.#addPattern(next);
      case ERROR:
        return this.#isUsualError(next);
      case REFERENCE_TARGET: {
        this.repeats = true;
        const type = this.#typeOf(this.#afterBundles(next));
        return type !== REFERENCE_TARGET && type !== BIG_INT;
      }
      case RECORD_DEFINITION:
        return this.#defineRecord(typeAt, next);
      case STRING_BUNDLE:
        return this.#addBundle(typeAt + 1);
      default:
        return true;
    }
  }

  /** Counts a RegExp, which is an array of its pattern and its flags, if it is slow to compile. */
  #addPattern(at: number): boolean {
    const { end: patternAt } = tokenAt(this.#message, at);
    const [pattern, flags] = [patternAt, this.#afterScalars(patternAt, 1)].map((start) =>
      this.#operandAt(this.#afterBundles(start)),
    ) as [Operand, Operand];
    const hasSets = /v/.test(flags.text ?? "v");
    if (hasSets || (/u/.test(flags.text!) && /\\p/i.test(pattern.text ?? "\\p")))
      this.#patternWeight += pattern.length;
    // A pattern can be in a bundle, so the whole message is searched.
    if (hasSets)
      this.#emojiWeight ??=
        EMOJI_LIST.weight * (latin1Of(this.#message).split(EMOJI_LIST.pattern).length - 1);
    if (this.#patternWeight + (this.#emojiWeight ?? 0) <= MOST_PATTERN_BYTES) return true;
    const reason = "The input has regular expressions that would take too long to compile";
    throw malformed(reason, at, "Send such patterns as strings.");
  }

  #operandAt(at: number): Operand {
    const isBundled = this.#message[at] === BUNDLED_STRING;
    const start = at + Number(isBundled);
    const token = this.#message.subarray(start, tokenAt(this.#message, start).end);
    try {
      const text = String(unpack(token));
      return isBundled ? { length: Math.abs(Number(text)) } : { text, length: text.length };
    } catch (error) {
      throw fromParser(error, "MessagePack");
    }
  }

  /** An error is its name, its message and its cause. An `AggregateError` adds its errors. */
  #isUsualError(at: number): boolean {
    this.#hasReferences ??= findExtType(this.#message, REFERENCE).length > 0;
    // Programs do give errors other messages than strings. That is harmless if nothing is shared.
    if (!this.#hasReferences) return this.#afterArrayOfScalars(at, 1) >= 0;
    if (this.#afterArrayOfScalars(at, 2) < 0) return false;
    // The errors are copied. If they are not plainly an array, they could be any list in the message.
    if (
      tokenAt(this.#message, at).items > 3 &&
      !isArrayHeader(this.#message[this.#afterArrayOfScalars(at, 3)])
    )
      this.#copies++;
    return true;
  }

  #defineRecord(typeAt: number, keysAt: number): boolean {
    // Any other form of this type is an ordinary ext value.
    if (![0xd4, 0xd5].includes(this.#message[typeAt - 1]!)) return true;
    const hasKeys = this.#afterArrayOfScalars(keysAt, tokenAt(this.#message, keysAt).items) >= 0;
    this.repeats = this.#hasRecords = true;
    // Each use of the record repeats a second byte. From 0x80, that could hide the next tokens.
    return hasKeys && (keysAt - typeAt < 3 || this.#message[keysAt - 1]! < 0x80);
  }

  /** A bundle points to two strings. All bundles together must fit in the message. */
  #addBundle(dataAt: number): boolean {
    const message = this.#message;
    const distance = message
      .subarray(dataAt, dataAt + 4)
      .reduce((sum, byte) => (sum << 8) | byte, 0);
    const first = dataAt + distance;
    const second = tokenAt(message, first).end;
    if (!isStringHeader(message[first]) || !isStringHeader(message[second])) return false;
    this.#bundledBytes = (this.#bundledBytes ?? 0) + tokenAt(message, second).end - first;
    return this.#bundledBytes <= message.length;
  }

  #isReplaced(typeAt: number): boolean {
    const type = this.#message[typeAt]!;
    // msgpackr reads the definition of a record itself, before it looks for an extension.
    return type !== RECORD_DEFINITION && isReplaced(type);
  }

  #typeOf(at: number): number | undefined {
    const { typeAt } = tokenAt(this.#message, at);
    return typeAt === undefined ? undefined : this.#message[typeAt];
  }

  #isBundledString(at: number): boolean {
    return this.#message[at] === BUNDLED_STRING && this.#bundledBytes !== undefined;
  }

  #afterBundles(at: number): number {
    while (this.#typeOf(at) === STRING_BUNDLE) at = tokenAt(this.#message, at).end;
    return at;
  }

  /** Returns the offset after the first `count` items of an array, or -1 unless all are scalars. */
  #afterArrayOfScalars(at: number, count: number): number {
    const { end } = tokenAt(this.#message, at);
    return isArrayHeader(this.#message[at]) ? this.#afterScalars(end, count) : -1;
  }

  /** Returns the offset after `count` values that contain no others, or -1 if they do. */
  #afterScalars(at: number, count: number): number {
    for (; count > 0; count--) {
      at = this.#afterBundles(at);
      if (this.#message[at] === BUNDLED_STRING && !isIntegerHeader(this.#message[++at])) return -1;
      const header = this.#message[at];
      if (header === undefined) return -1;
      const { end, items } = tokenAt(this.#message, at);
      const isRecord = this.#hasRecords && header >= 0x40 && header < 0x80;
      const isExt = (this.#typeOf(at) ?? UNDEFINED) !== UNDEFINED;
      if (items > 0 || isRecord || isExt) return -1;
      at = end;
    }
    return at;
  }
}

/**
 * Throws a `DecodeError` unless msgpackr reads `message` in time and memory that are linear in its
 * size. Returns whether the result can repeat parts of the message.
 */
export function screen(message: Uint8Array): { readonly repeats: boolean } {
  const screening = new Screening(message);
  screening.run();
  return screening;
}
