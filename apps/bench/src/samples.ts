/** 1,024 bytes. */
export const KIB = 2 ** 10;
/** 1,024 KiB. */
export const MIB = 2 ** 20;

/** A size as the report shows it. */
export function sizeName(bytes: number): string {
  return bytes >= MIB ? `${bytes / MIB} MiB` : bytes >= KIB ? `${bytes / KIB} KiB` : `${bytes} B`;
}

/** Repeatable bytes with no pattern. */
export function randomBytes(length: number): Uint8Array {
  let state = 1;
  return new Uint8Array(length).map(
    () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24,
  );
}

/** Repeatable printable ASCII, in lines of about 85 characters. */
export function asciiText(length: number): string {
  const codes = randomBytes(length).map((byte) => (byte < 3 ? 0x0a : 0x20 + (byte % 95)));
  return Buffer.from(codes).toString("latin1");
}

/** Node's own copies between strings and memory. They are public, but its types leave them out. */
export interface RawBuffer extends Buffer {
  latin1Write(text: string, offset: number): number;
  ucs2Write(text: string, offset: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

/** Memory for a floor to copy through. */
export function rawBuffer(length: number): RawBuffer {
  return Buffer.alloc(length) as RawBuffer;
}
