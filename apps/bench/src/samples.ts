/** 1,024 bytes. */
export const KIB = 2 ** 10;
/** 1,024 KiB. */
export const MIB = 2 ** 20;

/** Formats a size for the report. */
export function sizeName(bytes: number): string {
  return bytes >= MIB ? `${bytes / MIB} MiB` : bytes >= KIB ? `${bytes / KIB} KiB` : `${bytes} B`;
}

/** Returns deterministic pseudo-random bytes. */
export function randomBytes(length: number): Uint8Array {
  let state = 1;
  return new Uint8Array(length).map(
    () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24,
  );
}

/** Returns deterministic printable ASCII, in lines of about 85 characters. */
export function asciiText(length: number): string {
  const codes = randomBytes(length).map((byte) => (byte < 3 ? 0x0a : 0x20 + (byte % 95)));
  return Buffer.from(codes).toString("latin1");
}

const WORDS =
  "the of and to in is that it was for on are as with his they at be this from have or by one had not but what all were when we there can an your which their said if do will each about how up out them then she many some so these would other into has more her two like him see time could no make than first been its who now people my made over did down only way find use may water long little very after words called just where most know".split(
    " ",
  );

/** Returns a deterministic sequence of common English words. */
export function prose(length: number): string {
  return Array.from(randomBytes(length / 2), (byte) => WORDS[byte % WORDS.length])
    .join(" ")
    .slice(0, length);
}

/**
 * Node's methods that copy between strings and memory. They are public, but missing from its types.
 */
export interface RawBuffer extends Buffer {
  latin1Write(text: string, offset: number): number;
  ucs2Write(text: string, offset: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

/** Allocates the buffer that a floor benchmark copies through. */
export function rawBuffer(length: number): RawBuffer {
  return Buffer.alloc(length) as RawBuffer;
}
