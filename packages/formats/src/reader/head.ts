// Texts that are too long to hold, whose format must show in how they begin.
import { DecodeError, looksNormalized } from "@zalgo/common";
import {
  clusterDecoder,
  concatBytes,
  copyBytes,
  EMPTY,
  toBytes,
  trimPadding,
} from "@zalgo/common/internal";
import type { Format } from "../format.ts";
import { formats, getFormat } from "../registry.ts";
import { endOfInvisibles, nextSuspect } from "../unicode/characters.ts";
import { readCluster } from "./clusters.ts";
import { EVIDENCE } from "./evidence.ts";
import { SAMPLE, sampleOfRun, trySample, type Trial } from "./group.ts";
import { hasClusterBase, opensStack, stackAt, throughJoiners } from "../unicode/stacks.ts";
import type { Verdict } from "./verdict.ts";

/** The best reading of the run from `start` on, by its sample, if that is valid and certain. */
function readOpenRun(text: string, start: number): Trial | undefined {
  const [best] = trySample(sampleOfRun(text, start), {}, EVIDENCE.certain);
  return best && !best.fault && best.evidence >= EVIDENCE.certain ? best : undefined;
}

/** Where the run or the stack begins that `text` ends in, or its length if it ends in neither. */
export function startOfLastGroup(text: string): number {
  for (let at = nextSuspect(text, 0), end; at < text.length; at = nextSuspect(text, end)) {
    end = opensStack(text, at) ? stackAt(text, at).end : endOfInvisibles(text, at);
    if (end === text.length) return at;
  }
  return text.length;
}

/** The format of a long text that begins with `head`, if `head` ends in a payload that shows it. */
export function detectByHead(head: string): Format | undefined {
  const tail = Array.from(head.slice(-SAMPLE).replace(/\s/g, ""), (char) => char.codePointAt(0)!);
  const visible = formats.find((format) => format.visible && format.mayHold(trimPadding(head)));
  // The tail may begin in the middle of a surrogate pair, so its first character is not checked.
  if (visible && tail.length > 1 && tail.slice(1).every((char) => visible.isDigit(char)))
    return visible;
  const start = startOfLastGroup(head);
  const invisible = head.length - start > SAMPLE ? readOpenRun(head, start) : undefined;
  return invisible && getFormat(invisible.format);
}

/** Decodes a group a piece at a time. It gives `undefined` for a damaged one. */
interface Decoder {
  write(piece: string): Uint8Array | undefined;
  end(): Uint8Array | undefined;
}

function runDecoder({ parse }: Trial): Decoder {
  const { result } = parse;
  function output(): Uint8Array | undefined {
    // A gap in its characters means that the parser has passed over some of the group.
    if (result.fault || result.spans.length > 1 || result.payloads.length > 1) return undefined;
    return result.payloads[0]?.data ?? (result.isHeld ? EMPTY : result.drain());
  }
  return {
    write: (piece) => (parse.write(piece), result.payloads.length > 0 ? undefined : output()),
    end() {
      parse.end();
      return result.payloads[0]?.spans.at(-1)!.end === parse.position ? output() : undefined;
    },
  };
}

function stackDecoder(): Decoder {
  const coder = clusterDecoder(false);
  function unlessDamaged(decode: () => Uint8Array): Uint8Array | undefined {
    try {
      return decode();
    } catch (error) {
      if (error instanceof DecodeError) return undefined;
      throw error;
    }
  }
  return {
    write: (piece) => unlessDamaged(() => coder.write(toBytes(piece))),
    end: () => unlessDamaged(() => coder.end()),
  };
}

/** So much of a payload is kept, however long it is. */
const HEAD_BYTES = 1024;

/** A group that is too long to hold. Its format is chosen by its start, and it is read as it passes. */
export class LongGroup {
  /** Where it begins in the text that it was found in. */
  readonly start: number;
  /** What its start reads as, if anything. */
  readonly format: string | undefined;
  readonly #isStack: boolean;
  readonly #isNormalized: boolean = false;
  readonly #mostBytes: number;
  #decoder: Decoder | undefined;
  #parts: Uint8Array[] = [];
  #length = 0;

  /** Begins with the group from `start` to the end of `text`. It keeps up to `mostBytes` of payload. */
  constructor(text: string, start: number, mostBytes: number) {
    this.#isStack = opensStack(text, start);
    this.#mostBytes = mostBytes;
    let decoded = start;
    if (!this.#isStack) {
      const trial = readOpenRun(text, start);
      const { before, digits } = sampleOfRun(text, start);
      this.format = trial?.format;
      this.#decoder = trial && runDecoder(trial);
      decoded += digits.length;
      start += (trial?.parse.result.spans[0]?.start ?? before.length) - before.length;
    } else if (hasClusterBase(text, { start, end: text.length })) {
      const { format, evidence } = readCluster(text.slice(0, start + SAMPLE), {
        start,
        end: start + SAMPLE,
      });
      if (evidence >= EVIDENCE.certain) {
        decoded = --start;
        this.format = format;
        this.#isNormalized = looksNormalized(text.slice(start));
        this.#decoder = this.#isNormalized ? undefined : stackDecoder();
      }
    }
    this.start = start;
    this.#keep(this.#decoder?.write(text.slice(decoded)));
  }

  /** Reads what `piece` has of the group, and returns how many units that is. */
  take(piece: string): number {
    const end = this.#isStack
      ? throughJoiners(piece, stackAt(piece, 0)).end
      : endOfInvisibles(piece, 0);
    this.#keep(this.#decoder?.write(piece.slice(0, end)));
    return end;
  }

  /** What it was. Of a payload that is longer than the limit, `data` is only the start. */
  end(): { kind: Verdict["kind"]; data?: Uint8Array; length?: number } {
    this.#keep(this.#decoder?.end());
    if (this.#decoder)
      return { kind: "payload", data: concatBytes(this.#parts), length: this.#length };
    return { kind: this.#isNormalized ? "normalized" : this.#isStack ? "marks" : "invisible" };
  }

  #keep(bytes: Uint8Array | undefined): void {
    if (!bytes) {
      this.#decoder = undefined;
      return;
    }
    const room = Math.max(this.#mostBytes, HEAD_BYTES) - this.#length;
    if (room > 0) this.#parts.push(copyBytes(bytes.subarray(0, room)));
    this.#length += bytes.length;
  }
}
