// One reader per byte format serves both a whole string and a stream, so the two cannot disagree.
import { DecodeError } from "@zalgo/common";
import {
  byCharacters,
  characterStart,
  EMPTY,
  fromUtf8,
  NOT_UTF8,
  relocating,
  toBytes,
  tryUtf8,
  unitsOf,
  validUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import type { Payload, Span } from "../format.ts";
import { noPayload } from "./problems.ts";

/** A text, and its units, which are faster to read. They last until the next string is built. */
export interface Source {
  readonly text: string;
  readonly units: Uint16Array;
}

/** `text` as a {@link Source}. */
export function sourceOf(text: string): Source {
  const { units } = unitsOf(text);
  // What an earlier text left there must not complete a surrogate pair at the end of this one.
  units[text.length] = 0;
  return { text, units };
}

/** Takes the bytes that a reader finds. */
export class Sink {
  bytes: Uint8Array = EMPTY;
  length = 0;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.bytes.length) return;
    const bytes = new Uint8Array(Math.max(needed, 2 * this.length));
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
  }

  /** Gives up what it holds, which is valid until the next write. */
  drain(): Uint8Array {
    const held = this.bytes.subarray(0, this.length);
    this.length = 0;
    return held;
  }
}

/** Adds a range to `spans` unless it is empty, and joins it to the last if they touch. */
export function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last?.end === start) spans[spans.length - 1] = { start: last.start, end };
  else if (end > start) spans.push({ start, end });
}

/** Keeps track of which characters make which payload. A stream needs none. */
export class Ledger {
  readonly payloads: Payload[] = [];
  spans: Span[] = [];
  #taken = 0;

  /** Notes that a range of the text is part of the current payload. */
  add(start: number, end: number): void {
    addSpan(this.spans, start, end);
  }

  /** Ends the current payload, which is all that `sink` has got since the last one. */
  close({ bytes, length }: Sink): void {
    if (this.spans.length === 0) return;
    this.payloads.push({ data: bytes.slice(this.#taken, length), spans: this.spans });
    this.#taken = length;
    this.spans = [];
  }
}

/** How far a reader may look before and after the character that it is at, in units. */
const CONTEXT = 24;

/** Reads a format, a window of text at a time. */
export interface Reader {
  /** The most bytes that a unit of text can give. */
  readonly density: number;
  /** Whether any payload has been seen. */
  readonly found: boolean;
  /** Whether the bytes in the sink may still change. */
  readonly undecided?: boolean;
  /** Reads every character that begins from `from` on and before `until`. */
  read(source: Source, from: number, until: number): void;
  /** Checks that the text could end where it did, at `end`. */
  finish(end: number): void;
}

/** Makes a {@link Reader}. */
export type ReaderFactory = (sink: Sink, ledger?: Ledger) => Reader;

function readWindow(reader: Reader, sink: Sink, text: string, from: number, until: number): void {
  // Some spare, for the bits that an earlier window left over.
  sink.reserve(Math.ceil((until - from) * reader.density) + 8);
  reader.read(sourceOf(text), from, until);
}

/** The payloads in a whole text. */
export function readAll(createReader: ReaderFactory, text: string): Payload[] {
  const sink = new Sink();
  const ledger = new Ledger();
  const reader = createReader(sink, ledger);
  readWindow(reader, sink, text, 0, text.length);
  reader.finish(text.length);
  ledger.close(sink);
  return ledger.payloads;
}

/** Decodes a stream of UTF-8 in the format `name`. */
export function readStream(name: string, createReader: ReaderFactory): Coder {
  const sink = new Sink();
  const reader = createReader(sink);
  // The window is some context that has been read, up to `from`, and then what has not.
  let window = "";
  let from = 0;
  let received = 0;

  /** From units of the window to bytes of the stream. */
  const inStream = (index: number): number =>
    received - toBytes(window.slice(characterStart(window, index))).length;

  function advance(until: number): void {
    if (until <= from) return;
    relocating(() => readWindow(reader, sink, window, from, until), inStream);
    const dropped = characterStart(window, Math.max(0, until - CONTEXT));
    window = window.slice(dropped);
    from = until - dropped;
  }

  return byCharacters({
    write(chunk) {
      const text = tryUtf8(chunk);
      const valid = text === undefined ? validUtf8Length(chunk) : chunk.length;
      window += text ?? fromUtf8(chunk.subarray(0, valid));
      received += valid;
      advance(characterStart(window, window.length - CONTEXT));
      if (text === undefined) throw new DecodeError(NOT_UTF8, received);
      return reader.undecided ? EMPTY : sink.drain();
    },
    end() {
      advance(window.length);
      relocating(() => reader.finish(window.length), inStream);
      if (!reader.found) throw noPayload(name);
      return sink.drain();
    },
  });
}
