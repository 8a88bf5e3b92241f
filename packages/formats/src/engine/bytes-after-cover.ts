import { sniffing, toBytes, type Coder } from "@zalgo/common/internal";
import type { CoverOptions, Payload } from "../format.ts";
import { attach, COVER } from "./cover.ts";
import type { Definition } from "./define.ts";
import type { Radix } from "./radix.ts";
import { readAll, readStream, type ReaderFactory } from "./reader.ts";
import { writeStream } from "./writer.ts";

/** Whether a cover can be told from a payload shows in this many of the payload's bytes. */
const TELLING_BYTES = 4;

type Shared = Omit<Definition<CoverOptions>, "origin" | "bytesPerByte" | "encoder" | "decoder"> & {
  readonly encoder: (options?: CoverOptions) => Coder;
  readonly decoder: () => Coder;
};

/** Most of the definition of a format that is nothing but invisible digits for bytes, after a cover. */
export function bytesAfterCover(name: string, radix: Radix, createReader: ReaderFactory): Shared {
  const find = (text: string): Payload[] => readAll(createReader, text);
  const encode = (data: string | Uint8Array, { cover = "" }: CoverOptions = {}): string =>
    attach(find, cover, radix.write(toBytes(data)));
  return {
    name,
    carries: "bytes",
    visible: false,
    checksum: false,
    survivesNormalization: true,
    options: [COVER],
    alphabet: radix.alphabet,
    encode,
    find,
    encoder: (options?: CoverOptions) =>
      sniffing(TELLING_BYTES, (head) => {
        // This throws for a cover that could not be read back.
        encode(head.subarray(0, TELLING_BYTES), options);
        return writeStream({ write: (bytes) => radix.write(bytes), end: () => "" }, options?.cover);
      }),
    decoder: () => readStream(name, createReader),
  };
}
