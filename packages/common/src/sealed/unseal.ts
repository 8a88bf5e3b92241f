import { Reusable } from "../bytes/buffers.ts";
import { byCharacters, sniffing, type Coder } from "../bytes/coder.ts";
import { DecodeError } from "../errors.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, OUTPUT_ROOM } from "../kernel/layout.ts";
import { BASE, opensSeal, SEAL_OPEN } from "../kernel/marks.ts";
import { tryUtf8, utf8CodePointAt } from "../text/utf8.ts";
import { foreignMark, missingBase } from "../zalgo/problems.ts";
import { writeMarks } from "../zalgo/strings.ts";
import { damaged, DigitReader, MOST_MARKS } from "./digit-reader.ts";
import { BYTES } from "./loops.ts";

const LOWER_CASE_BASE = 0x65;

/** Returns whether two code points are the header of a sealed cluster. */
export function isSealed(first: number, second: number): boolean {
  return (first === BASE || first === LOWER_CASE_BASE) && opensSeal(second);
}

function checkOpening(first: number | undefined, second: number | undefined): void {
  if (first !== BASE && first !== LOWER_CASE_BASE) throw missingBase(first);
  if (second === SEAL_OPEN) return;
  if (second === undefined) throw damaged("truncated", 1);
  const problem = opensSeal(second)
    ? {
        code: "unsupported",
        reason: "The cluster uses a newer version of the sealed format",
        remedy: "Update zalgo-codec, or the @zalgo packages that you use.",
      }
    : {
        code: "not-sealed",
        reason: "The cluster is not sealed: it lacks the opening mark",
        remedy: "Decode it as plain zalgo.",
      };
  throw new DecodeError(problem, 1);
}

/**
 * Decodes a sealed cluster. A short result is a view of the kernel's memory, and is valid only
 * until the next call.
 */
export function unsealInPlace(encoded: string): Uint8Array<ArrayBuffer> {
  checkOpening(encoded.codePointAt(0), encoded.codePointAt(1));
  const { bytes } = kernel();
  const reader = new DigitReader();
  const room = Math.ceil((5 * encoded.length) / 8);
  const overflow = room > 2 * OUTPUT_ROOM ? new Uint8Array(room) : undefined;
  let length = 0;
  for (let at = 2, isLast = false; !isLast; at += MOST_MARKS) {
    const block = encoded.slice(at, at + MOST_MARKS);
    isLast = at + MOST_MARKS >= encoded.length;
    const read = reader.read(block.length, writeMarks(block), isLast);
    if (read < block.length) throw foreignMark(encoded.codePointAt(at + read)!, at + read);
    if (isLast) reader.finish(encoded.length);
    if (isLast && length === 0) return bytes.subarray(BYTES, BYTES + reader.written);
    if (overflow) overflow.set(bytes.subarray(BYTES, BYTES + reader.written), length);
    else bytes.copyWithin(OUTPUT + length, BYTES, BYTES + reader.written);
    length += reader.written;
  }
  return overflow?.subarray(0, length) ?? bytes.subarray(OUTPUT, OUTPUT + length);
}

/**
 * Decodes the latest result of {@link unsealInPlace} as UTF-8. Returns `undefined` if it is
 * invalid.
 */
export function textOfPayload(payload: Uint8Array): string | undefined {
  const { bytes, isAscii, text } = kernel();
  const { byteOffset: start, length } = payload;
  const isPlain = payload.buffer === bytes.buffer && isAscii(start, length) === 1;
  return isPlain ? text.latin1Slice(start, start + length) : tryUtf8(payload);
}

/**
 * Creates a streaming decoder for `zalgo-sealed`. It emits output before it has verified the
 * checksum.
 */
export function unsealer(): Coder {
  const reader = new DigitReader();
  const buffer = new Reusable();
  const openingLength = 3;
  let position = 0;
  const digits: Coder = {
    write(chunk) {
      const { bytes } = kernel();
      const output = buffer.take(Math.ceil((5 * chunk.length) / 16) + 16);
      let length = 0;
      for (let at = position === 0 ? openingLength : 0; at < chunk.length; at += 2 * MOST_MARKS) {
        const block = chunk.subarray(at, at + 2 * MOST_MARKS);
        bytes.set(block);
        const read = 2 * reader.read(block.length >> 1, true, false);
        if (read < block.length)
          throw foreignMark(utf8CodePointAt(chunk, at + read), position + at + read);
        output.set(bytes.subarray(BYTES, BYTES + reader.written), length);
        length += reader.written;
      }
      position += chunk.length;
      return output.subarray(0, length);
    },
    end() {
      reader.read(0, true, true);
      reader.finish(position);
      return kernel().bytes.slice(BYTES, BYTES + reader.written);
    },
  };
  return sniffing(openingLength, (head) => {
    const [first, second] = [0, 1].map((at) =>
      at < head.length ? utf8CodePointAt(head, at) : undefined,
    );
    checkOpening(first, second);
    return byCharacters(digits);
  });
}
