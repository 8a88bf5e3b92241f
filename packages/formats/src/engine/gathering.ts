import { checkLength, concatBytes, copyBytes, EMPTY, type Coder } from "@zalgo/common/internal";

/** Buffers the whole input, up to the maximum string length, and calls `convert` at the end. */
export function gathering(convert: (input: Uint8Array) => Uint8Array): Coder {
  const chunks: Uint8Array[] = [];
  let length = 0;
  return {
    write(chunk) {
      checkLength((length += chunk.length));
      chunks.push(copyBytes(chunk));
      return EMPTY;
    },
    end: () => convert(concatBytes(chunks.splice(0))),
  };
}
