import { checkWellFormed, encodeErrorAt, toBytes, toText } from "@zalgo/common/internal";
import { encodeBytes } from "../../engine/encode-digits.ts";
import type { PayloadChunk } from "../../engine/plain.ts";
import type { RadixCodec } from "../../engine/radix.ts";
import type { Writer } from "../../engine/writer.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { isBare, valuesOf } from "./parser.ts";
import { bitsOf, isDelimited, type Scheme } from "./scheme.ts";

const SPACE = 0x20;

function unfit(reason: string, text: string, index: number): never {
  const remedy = "Give the scheme a greater width or length, or unit=byte.";
  throw encodeErrorAt({ code: "unencodable", reason, remedy }, text, index);
}

/** Converts `data` to the scheme's units. Throws if a unit does not fit the scheme's width. */
function numbersOf(scheme: Scheme, data: PayloadChunk): ArrayLike<number> & Iterable<number> {
  const { unit, digits, width, isPacked } = scheme;
  const room = Math.min(
    valuesOf(scheme),
    isPacked || isDelimited(scheme) ? Infinity : digits.length ** width,
  );
  if (unit === "byte" && room === 0x100) return toBytes(data);
  const text =
    unit === "byte"
      ? Array.from(toBytes(data), (byte) => String.fromCharCode(byte)).join("")
      : toText(data);
  if (unit !== "byte") checkWellFormed(text);
  const units =
    unit === "code-point" ? codePointsOf(text) : text.split("").map((each) => each.charCodeAt(0));
  const large = units.find((value) => value >= room);
  if (large !== undefined)
    unfit(
      "This character does not fit in a unit of the scheme",
      text,
      text.indexOf(String.fromCodePoint(large)),
    );
  return units;
}

/** Returns the length field for a message of `count` units. */
function lengthUnits(scheme: Scheme, count: number): number[] {
  const bits = bitsOf(scheme);
  const length = count * (scheme.countsBits ? bits : 1);
  const units = Array.from(
    { length: scheme.length },
    (_, i) => Math.floor(length / 2 ** (bits * i)) % 2 ** bits,
  );
  const room =
    scheme.isPacked || isDelimited(scheme) ? Infinity : scheme.digits.length ** scheme.width;
  if (length >= 2 ** (bits * scheme.length) || units.some((value) => value >= room))
    unfit("The message is too long for the scheme's length field", "", 0);
  return units.reverse();
}

/**
 * Creates a writer for `scheme`. If the scheme has a length field, the whole message must be passed
 * in one call.
 */
export function schemeWriter(scheme: Scheme, codec: RadixCodec): Writer<PayloadChunk> {
  const { digits, filler, separator, space, prefix, suffix, isLowFirst, isPacked } = scheme;
  const known = new Map<number, string>();
  let [text, hasBegun, owesSpace] = ["", false, false];
  /** In a packed scheme, the bits that have not been written yet, and their count. */
  let [bits, bitCount] = [0, 0];
  const digitBits = Math.log2(digits.length);

  function digitsOf(value: number): string {
    const places = codec.digitsOf(value).map((place) => String.fromCodePoint(digits[place]!));
    return (isLowFirst ? places.reverse() : places).join(filler);
  }
  function emit(value: number): void {
    if (!known.has(value)) known.set(value, digitsOf(value));
    text += (owesSpace ? space : hasBegun ? separator : prefix) + known.get(value)!;
    [hasBegun, owesSpace] = [true, false];
  }
  function put(value: number): void {
    if (isPacked) {
      bits = ((bits & 0xff) << 8) | value;
      for (bitCount += 8; bitCount >= digitBits;)
        emit((bits >> (bitCount -= digitBits)) % digits.length);
    } else if (space && value === SPACE && hasBegun && !owesSpace) {
      owesSpace = true;
    } else {
      emit(value);
    }
  }
  function flush(): string {
    const written = text;
    text = "";
    return written;
  }

  return {
    write(data) {
      const units = numbersOf(scheme, data);
      if (isBare(scheme) && units instanceof Uint8Array) return encodeBytes(codec, units);
      if (scheme.length > 0) lengthUnits(scheme, units.length).forEach(put);
      for (const value of units) put(value);
      return flush();
    },
    end() {
      if (bitCount > 0) emit((bits << (digitBits - bitCount)) % digits.length);
      // A space marker needs a unit after it, so a trailing space is written as a number.
      if (owesSpace) {
        owesSpace = false;
        emit(SPACE);
      }
      return flush() + (hasBegun ? "" : prefix) + suffix;
    },
  };
}
