import { Reusable, type Coder } from "@zalgo/common/internal";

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
