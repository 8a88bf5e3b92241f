import { copyBytes, EMPTY, Reusable } from "../bytes/buffers.ts";
import type { Coder } from "../bytes/coder.ts";
import { relocating } from "../errors.ts";
import { nativeBuffer } from "../text/host.ts";

const CR = 0x0d;
const LF = 0x0a;

/** Creates a coder that converts CRLF and CR to LF. It calls `onChange` at the first conversion. */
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
  return (nativeBuffer() ?? Uint8Array).prototype.indexOf.call(bytes, CR) >= 0;
}

/** The most trailing white space that is buffered. A longer run is passed to the decoder. */
const MOST_HELD = 1 << 16;

function isPadding(byte: number): boolean {
  return byte === LF || byte === CR || byte === 0x20 || byte === 0x09;
}

/**
 * Removes surrounding ASCII white space. Unlike `trim`, it keeps U+FEFF, which some formats use as
 * a digit.
 */
export function trimPadding(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isPadding(text.charCodeAt(start))) start++;
  while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Wraps `decoder` so that it ignores surrounding white space. Error indices still count it. */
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
