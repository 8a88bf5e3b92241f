import { checkBytes } from "../guards.ts";
import { wholeUtf8Length } from "../text/utf8.ts";
import { concatBytes, copyBytes, EMPTY, Reusable } from "./buffers.ts";

/**
 * A streaming encoder or decoder of bytes. It keeps no reference to its input, and its output is
 * valid only until the next call.
 */
export interface Coder {
  /** Takes the next chunk, and returns the output that is ready. */
  write(chunk: Uint8Array): Uint8Array;
  /** Checks that the input was complete, and returns the rest of the output. */
  end(): Uint8Array;
}

/** A web `TransformStream` that takes bytes and produces bytes. */
export type ByteStream = TransformStream<Uint8Array, Uint8Array<ArrayBuffer>>;

/** Runs `coder` on a complete input, and returns all of its output. */
export function runCoder(coder: Coder, input: Uint8Array): Uint8Array<ArrayBuffer> {
  checkBytes(input);
  return concatBytes([copyBytes(coder.write(input)), coder.end()]);
}

// Large chunks are split to this size, so that the coder's buffers stay small.
const STREAM_PIECE = 1 << 20;

/** Wraps `coder` in a web stream. */
export function toStream(coder: Coder): ByteStream {
  return new TransformStream({
    transform(chunk, controller) {
      checkBytes(chunk);
      for (let at = 0; at < chunk.length; at += STREAM_PIECE) {
        const output = coder.write(chunk.subarray(at, at + STREAM_PIECE));
        if (output.length > 0) controller.enqueue(copyBytes(output));
      }
    },
    flush(controller) {
      const output = coder.end();
      if (output.length > 0) controller.enqueue(copyBytes(output));
    },
  });
}

/** Feeds the output of `first` to `second`. */
export function chain(first: Coder, second: Coder): Coder {
  return {
    write: (chunk) => second.write(first.write(chunk)),
    end: () => runCoder(second, first.end()),
  };
}

/**
 * Passes bytes through unchanged. The bytes after `readyLength` are delayed until the next chunk.
 */
export function holdingBack(readyLength: (bytes: Uint8Array) => number): Coder {
  const joined = new Reusable();
  let held = EMPTY;
  return {
    write(chunk) {
      const bytes = joined.join(held, chunk);
      const ready = readyLength(bytes);
      held = copyBytes(bytes.subarray(ready));
      return bytes.subarray(0, ready);
    },
    end: () => held,
  };
}

/** Yields the output of `coder` for each chunk, and then its final output. */
export function* through(coder: Coder, chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) yield coder.write(chunk);
  yield coder.end();
}

/** Wraps `coder` so that its chunks never end in the middle of a UTF-8 character. */
export function byCharacters(coder: Coder): Coder {
  return chain(holdingBack(wholeUtf8Length), coder);
}

/** Buffers the first `length` bytes, and passes them to `choose` to select the coder. */
export function sniffing(length: number, choose: (head: Uint8Array) => Coder): Coder {
  let head = EMPTY;
  let coder: Coder | undefined;
  return {
    write(chunk) {
      if (coder) return coder.write(chunk);
      const bytes = new Reusable().join(head, chunk);
      if (bytes.length >= length) return (coder = choose(bytes)).write(bytes);
      head = copyBytes(bytes);
      return EMPTY;
    },
    end: () => coder?.end() ?? runCoder(choose(head), head),
  };
}
