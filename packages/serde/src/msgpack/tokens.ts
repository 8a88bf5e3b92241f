// Reads the layout of a MessagePack message. Containers only count their items, so a message is
// a flat row of tokens, and nesting can be ignored.

/** The header bytes of bin, ext, str, array and map, by the size of their length field. */
const LENGTH_BYTES: Partial<Record<number, number>> = {
  ...{ 0xc4: 1, 0xc5: 2, 0xc6: 4 },
  ...{ 0xc7: 1, 0xc8: 2, 0xc9: 4 },
  ...{ 0xd9: 1, 0xda: 2, 0xdb: 4 },
  ...{ 0xdc: 2, 0xdd: 4, 0xde: 2, 0xdf: 4 },
};

/** The size of the data of floats, integers and fixext. */
const FIXED_BYTES: Partial<Record<number, number>> = {
  ...{ 0xca: 4, 0xcb: 8 },
  ...{ 0xcc: 1, 0xcd: 2, 0xce: 4, 0xcf: 8, 0xd0: 1, 0xd1: 2, 0xd2: 4, 0xd3: 8 },
  ...{ 0xd4: 1, 0xd5: 2, 0xd6: 4, 0xd7: 8, 0xd8: 16 },
};

/** The layout of one token. `typeAt` is the offset of its ext type, if it is an ext value. */
export interface Token {
  readonly typeAt: number | undefined;
  readonly end: number;
  /** The number of values that an array or a map announces. A map's keys count too. */
  readonly items: number;
}

/** Returns whether `header` is the first byte of an array. */
export function isArrayHeader(header = 0): boolean {
  return header >> 4 === 0x9 || header === 0xdc || header === 0xdd;
}

/** Returns whether `header` is the first byte of an integer. */
export function isIntegerHeader(header = 0xc0): boolean {
  return header < 0x80 || header >= 0xe0 || (header >= 0xcc && header <= 0xd3);
}

/** Returns whether `header` is the first byte of a string. */
export function isStringHeader(header = 0): boolean {
  return header >> 5 === 0x5 || (header >= 0xd9 && header <= 0xdb);
}

/** Returns the layout of the token at `at`. If the message is truncated, `end` is past its end. */
export function tokenAt(message: Uint8Array, at: number): Token {
  const header = message[at++] ?? 0;
  if (header < 0x80 || header >= 0xe0) return { typeAt: undefined, end: at, items: 0 };
  // A short map, array or string has its length in the header.
  let length = header < 0xc0 ? header & (header < 0xa0 ? 0x0f : 0x1f) : (FIXED_BYTES[header] ?? 0);
  for (let i = LENGTH_BYTES[header] ?? 0; i > 0; i--) length = 256 * length + (message[at++] ?? 0);
  if (header < 0xa0 || header >= 0xdc)
    return { typeAt: undefined, end: at, items: isArrayHeader(header) ? length : 2 * length };
  const isExt = (header >= 0xc7 && header <= 0xc9) || (header >= 0xd4 && header <= 0xd8);
  return { typeAt: isExt ? at : undefined, end: at + (isExt ? 1 : 0) + length, items: 0 };
}

/** Returns the offset of the type byte of each ext value of the given type. */
export function findExtType(message: Uint8Array, type: number): number[] {
  const offsets: number[] = [];
  for (let at = 0; at < message.length;) {
    const { typeAt, end } = tokenAt(message, at);
    if (typeAt !== undefined && message[typeAt] === type) offsets.push(typeAt);
    at = end;
  }
  return offsets;
}

/** Returns a copy of `message` in which each ext value of type `from` has the type `to`. */
export function withExtType(
  message: Uint8Array,
  from: number,
  to: number,
): Uint8Array<ArrayBuffer> {
  const copy = new Uint8Array(message);
  for (const offset of findExtType(message, from)) copy[offset] = to;
  return copy;
}
