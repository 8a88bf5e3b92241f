import { ZalgoError } from "@zalgo/common";
import { base64Encoder, base64Length, crc32, toBytes, through } from "@zalgo/common/internal";
import { base64After, startOfBase64 } from "./base64.ts";
import {
  broken,
  overrun,
  PADDING,
  secondPayload,
  truncated,
  type Carrier,
  type Held,
} from "./carrier.ts";
import {
  blocks,
  latin1,
  occurrences,
  skipping,
  uintAt,
  uintBytes,
  type ByteSource,
} from "./source.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
const PAYLOAD_TYPE = "lpNg";
/** The bytes of a chunk that are not data: its length, its type and its CRC. */
const FRAME = 12;
const LONGEST_CHUNK = 2 ** 31 - 1;

function* withChunk(file: ByteSource, at: number, payload: ByteSource): Generator<Uint8Array> {
  const length = base64Length(payload.length);
  if (length > LONGEST_CHUNK) {
    const reason = "A PNG chunk cannot hold a payload of 1.5 GiB or more";
    throw new ZalgoError({ code: "payload-too-large", reason, remedy: "Use a PDF or a JPEG." });
  }
  yield* blocks(file, 0, at);
  yield uintBytes(length, 4);
  const type = toBytes(PAYLOAD_TYPE);
  let crc = crc32(type);
  yield type;
  for (const block of through(base64Encoder(), blocks(payload))) {
    crc = crc32(block, crc);
    yield block;
  }
  yield uintBytes(crc, 4);
  yield* blocks(file, at);
}

/** Stores the payload as Base64 in one `lpNg` chunk, just before `IEND`. */
export const png: Carrier = {
  type: "png",
  usesBase64: true,
  recognizes: (file) => latin1(file, 0, SIGNATURE.length) === SIGNATURE,
  remains(file) {
    const [at] = occurrences(file, PAYLOAD_TYPE);
    const digits = at === undefined ? undefined : base64After(file, at + PAYLOAD_TYPE.length);
    return digits && { ...digits, head: startOfBase64(file, digits) };
  },
  inspect(file) {
    let held: Held | undefined;
    for (let start = SIGNATURE.length; ;) {
      if (start + FRAME > file.length) throw truncated(file);
      const end = start + FRAME + uintAt(file, start, 4);
      if (end > file.length)
        throw overrun(file, start, latin1(file, file.length - 8, file.length - 4) === "IEND");
      let crc = 0;
      for (const block of blocks(file, start + 4, end - 4)) crc = crc32(block, crc);
      if (crc !== uintAt(file, end - 4, 4))
        throw broken("checksum", "A chunk's CRC is wrong", end - 4);

      const type = latin1(file, start + 4, start + 8);
      if (type === "IEND")
        return {
          held,
          trailing: () => (skipping(file, end, PADDING) < file.length ? end : undefined),
          write: (payload) => withChunk(file, start, payload),
        };
      if (type === PAYLOAD_TYPE) {
        if (held) throw secondPayload(start);
        held = { data: [{ start: start + 8, end: end - 4 }], added: [{ start, end }] };
      }
      start = end;
    }
  },
};
