// Finds the ext values in a MessagePack message. Containers only count their items, so a message is
// a flat row of tokens, and nesting can be ignored.

/** The header bytes of bin 8 to 32, ext 8 to 32 and str 8 to 32, by the size of their length field. */
const LENGTH_BYTES: Partial<Record<number, number>> = {
  ...{ 0xc4: 1, 0xc5: 2, 0xc6: 4 },
  ...{ 0xc7: 1, 0xc8: 2, 0xc9: 4 },
  ...{ 0xd9: 1, 0xda: 2, 0xdb: 4 },
};

/** The size of the data of floats, integers and fixext, and of the count of arrays and maps. */
const FIXED_BYTES: Partial<Record<number, number>> = {
  ...{ 0xca: 4, 0xcb: 8 },
  ...{ 0xcc: 1, 0xcd: 2, 0xce: 4, 0xcf: 8, 0xd0: 1, 0xd1: 2, 0xd2: 4, 0xd3: 8 },
  ...{ 0xd4: 1, 0xd5: 2, 0xd6: 4, 0xd7: 8, 0xd8: 16 },
  ...{ 0xdc: 2, 0xdd: 4, 0xde: 2, 0xdf: 4 },
};

/** The layout of one token. `typeAt` is the offset of its ext type, if it is an ext value. */
export interface Token {
  readonly typeAt: number | undefined;
  readonly end: number;
}

/** Returns the layout of the token at `at`. If the message is truncated, `end` is past its end. */
export function tokenAt(message: Uint8Array, at: number): Token {
  const header = message[at++] ?? 0;
  const isShortString = header >= 0xa0 && header <= 0xbf;
  let length = isShortString ? header - 0xa0 : (FIXED_BYTES[header] ?? 0);
  for (let i = LENGTH_BYTES[header] ?? 0; i > 0; i--) length = 256 * length + (message[at++] ?? 0);
  const isExt = (header >= 0xc7 && header <= 0xc9) || (header >= 0xd4 && header <= 0xd8);
  return isExt ? { typeAt: at, end: at + 1 + length } : { typeAt: undefined, end: at + length };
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
