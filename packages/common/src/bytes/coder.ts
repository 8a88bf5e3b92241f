import { checkBytes, checkLength } from "../guards.ts";
import { wholeUtf8Length } from "../text/utf8.ts";
import { concatBytes, copyBytes, EMPTY, Reusable } from "./buffers.ts";

/**
 * Converts a stream of bytes, a chunk at a time. It keeps no reference to a chunk, and what it
 * returns is valid only until its next call.
 */
export interface Coder {
  /** Takes the next chunk, and returns the output that is ready. */
  write(chunk: Uint8Array): Uint8Array;
  /** Checks that the input was complete, and returns the rest of the output. */
  end(): Uint8Array;
}

/** A web stream from bytes to bytes. */
export type ByteStream = TransformStream<Uint8Array, Uint8Array<ArrayBuffer>>;

/** Runs `coder` on the whole of its input. */
export function runCoder(coder: Coder, input: Uint8Array): Uint8Array<ArrayBuffer> {
  checkBytes(input);
  return concatBytes([copyBytes(coder.write(input)), coder.end()]);
}

// A huge chunk is taken in pieces, so that the coder's own buffers stay small.
const STREAM_PIECE = 1 << 20;

/** `coder` as a web stream. */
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

/** Passes bytes on as they are, but holds back those past `readyLength` for the next chunk. */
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

/** Runs `coder` on each of `chunks`. */
export function* through(coder: Coder, chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) yield coder.write(chunk);
  yield coder.end();
}

/** Waits for all of its input, which is no more than a string could hold, and converts it whole. */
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

/** Lets `coder` see whole UTF-8 characters, wherever the chunks were cut. */
export function byCharacters(coder: Coder): Coder {
  return chain(holdingBack(wholeUtf8Length), coder);
}

/** Waits for `length` bytes, or the end, and lets `choose` pick the coder by them. */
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
