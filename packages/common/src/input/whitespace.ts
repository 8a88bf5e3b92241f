import { copyBytes, EMPTY, Reusable } from "../bytes/buffers.ts";
import type { Coder } from "../bytes/coder.ts";
import { relocating } from "../errors.ts";

const CR = 0x0d;
const LF = 0x0a;

/** Turns CRLF and CR into LF, and calls `onChange` the first time that it does. */
export function unixLineEnds(onChange: () => void): Coder {
  const buffer = new Reusable();
  let afterCr = false;
  let changed = false;
  return {
    write(chunk) {
      if (!afterCr && !hasCr(chunk)) return chunk;
      if (!changed) onChange();
      changed = true;
      const output = buffer.take(chunk.length);
      let length = 0;
      for (let at = 0; at < chunk.length; at++) {
        const byte = chunk[at]!;
        if (byte !== LF || !afterCr) output[length++] = byte === CR ? LF : byte;
        afterCr = byte === CR;
      }
      return output.subarray(0, length);
    },
    end: () => EMPTY,
  };
}

function hasCr(bytes: Uint8Array): boolean {
  // Node's Buffer searches with memchr, many times faster than V8 searches a typed array.
  const native = (globalThis as { Buffer?: { prototype: Uint8Array } }).Buffer;
  return (native ?? Uint8Array).prototype.indexOf.call(bytes, CR) >= 0;
}

/** Past this much white space in a row, it is no longer taken for the end of the input. */
const MOST_HELD = 1 << 16;

function isPadding(byte: number): boolean {
  return byte === LF || byte === CR || byte === 0x20 || byte === 0x09;
}

/** `text` without the white space around it. Unlike `trim`, it keeps U+FEFF, which can be a digit. */
export function trimPadding(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Hides the white space around its input from `decoder`, but still counts it in an error's index. */
export function ignoringPadding(decoder: Coder): Coder {
  const joined = new Reusable();
  let skipped = 0;
  let started = false;
  let held = EMPTY;

  const inWhole = (index: number): number => skipped + index;
  return {
    write(chunk) {
      const bytes = joined.join(held, chunk);
      let start = 0;
      let end = bytes.length;
      while (!started && start < end && isPadding(bytes[start]!)) start++;
      while (end > start && isPadding(bytes[end - 1]!)) end--;
      if (bytes.length - end > MOST_HELD) end = bytes.length;
      skipped += start;
      started ||= start < end;
      held = copyBytes(bytes.subarray(end));
      return relocating(() => decoder.write(bytes.subarray(start, end)), inWhole);
    },
    end: () => relocating(() => decoder.end(), inWhole),
  };
}
