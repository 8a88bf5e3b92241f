import { Reusable, sniffing, type Coder } from "@zalgo/common/internal";

/** Encodes bytes to text, a chunk at a time. */
export interface Writer {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** Encodes a stream to UTF-8. `before` opens the output, however little input there is. */
export function writeStream(writer: Writer, before = ""): Coder {
  const encoder = new TextEncoder();
  const buffer = new Reusable();
  function emit(text: string): Uint8Array {
    const output = buffer.take(3 * (before.length + text.length));
    const { written } = encoder.encodeInto(before + text, output);
    before = "";
    return output.subarray(0, written);
  }
  return { write: (chunk) => emit(writer.write(chunk)), end: () => emit(writer.end()) };
}

/** Whether a cover can be told from a payload shows in this many of the payload's bytes. */
const TELLING_BYTES = 4;

/** Encodes a stream after a cover, which `check` gets to refuse once it sees how the data begins. */
export function writeAfterCover(
  write: (bytes: Uint8Array) => string,
  cover: string,
  check: (head: Uint8Array) => unknown,
): Coder {
  return sniffing(TELLING_BYTES, (head) => {
    check(head.subarray(0, TELLING_BYTES));
    return writeStream({ write, end: () => "" }, cover);
  });
}
