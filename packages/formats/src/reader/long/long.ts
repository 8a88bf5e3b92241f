// Handles a segment, which is a run or a stack, that is too long to buffer. The reader judges its start like any other
// text, and the winning candidate then parses the rest as it streams past.
import { DecodeError } from "@zalgo/common";
import {
  characterStart,
  clusterDecoder,
  concatBytes,
  copyBytes,
  toBytes,
  type Coder,
} from "@zalgo/common/internal";
import { ENCRYPTED } from "../../engine/problems.ts";
import type { Span } from "../../format.ts";
import { endOfInvisibles, nextSuspect } from "../../unicode/characters.ts";
import { endOfFamily, familyOf, type Family } from "../../unicode/families.ts";
import { opensStack, stackAt, throughJoiners } from "../../unicode/stacks.ts";
import { drain } from "../../engine/parse-result.ts";
import type { Candidate, Rest } from "../candidate.ts";
import { readText } from "../index.ts";
import { MOST_AT_EDGE, SAMPLE_UNITS } from "../propose/sample.ts";
import { CERTAINTY, type Policy, type Verdict } from "../verdict.ts";

/** This many units are enough to detect a second payload in the same run. */
const LOOKAHEAD = 256;

/** The bytes of a payload that are always kept, for its preview. */
const PREVIEW_BYTES = 1024;

/**
 * Returns the start of the run or stack at the end of `text`, or `text.length` if there is none.
 */
export function startOfLastSegment(text: string): number {
  for (let at = nextSuspect(text, 0), end; at < text.length; at = nextSuspect(text, end)) {
    end = opensStack(text, at) ? stackAt(text, at).end : endOfInvisibles(text, at);
    if (end === text.length) return at;
  }
  return text.length;
}

/** Returns the verdict on the segment at the end of `head`, which continues after it. */
export function openVerdict(head: string, policy: Policy): Verdict | undefined {
  return readText(head, { ...policy, isOpen: true }).find(
    ({ spans }) => spans.at(-1)!.end === head.length,
  );
}

/**
 * Returns where to cut the long segment at `start`, so that the part before the cut is a good sample.
 */
function endOfHead(text: string, start: number): number {
  const end = characterStart(text, start + SAMPLE_UNITS + LOOKAHEAD);
  const from = characterStart(text, end - LOOKAHEAD);
  const isOneFamily = endOfFamily(text, from, end, familyOf(text.codePointAt(from)!)) === end;
  return isOneFamily ? end : characterStart(text, end + 2 * LOOKAHEAD);
}

/** A payload in a long segment. Its span refers to the text that was passed to the constructor. */
export interface LongPayload extends Span {
  /** The payload's bytes, truncated to the number that the caller keeps. */
  readonly data: Uint8Array;
  readonly length: number;
}

/** Parses a long segment incrementally. */
export class LongSegment {
  /**
   * The verdict on the segment's start. Its spans refer to the text that was passed to the
   * constructor.
   */
  readonly verdict: Verdict;
  /**
   * The payloads completed so far. They are valid only if the whole segment turns out to be intact.
   */
  readonly payloads: LongPayload[] = [];
  /** Whether everything so far is a valid part of a payload. */
  isIntact: boolean;
  /** Whether the payload turned out to be complete but encrypted. */
  isEncrypted = false;
  isEnded = false;
  /** The family of the segment's digits, or `undefined` for a stack of marks. */
  readonly #family: Family | undefined;
  readonly #rest: Rest | undefined;
  readonly #cluster: Coder | undefined;
  readonly #mostBytes: number;
  /** The end of the consumed text, and the start of the current payload. */
  #position: number;
  #payloadStart: number;
  #bytes: Uint8Array[] = [];
  #length = 0;

  /** Judges the long segment that begins at `start`. It keeps up to `mostBytes` of each payload. */
  constructor(text: string, start: number, mostBytes: number, namedOnly?: boolean) {
    const end = endOfHead(text, start);
    const head = text.slice(0, end);
    const isStack = opensStack(text, start);
    const undecoded = {
      kind: isStack ? "marks" : "invisible",
      spans: [{ start, end }],
      candidates: [],
    } as const;
    this.verdict = openVerdict(head, { ...CERTAINTY, namedOnly }) ?? undecoded;
    const { kind, spans, candidates } = this.verdict;
    const best: Candidate | undefined = candidates[0];
    this.#family = isStack ? undefined : familyOf(head.codePointAt(characterStart(head, end - 1))!);
    this.#rest = best?.rest;
    // A sealed cluster has no closing mark yet, so its verdict is not `payload`, but it is still
    // decoded.
    this.#cluster = isStack && best && kind !== "normalized" ? clusterDecoder(false) : undefined;
    this.#mostBytes = Math.max(mostBytes, PREVIEW_BYTES);
    this.#position = end;
    this.#payloadStart = spans[0]!.start;
    this.isIntact = this.#cluster !== undefined || (kind === "payload" && this.#rest !== undefined);
    this.#parse(isStack ? head.slice(start - 1) : "", false);
  }

  /**
   * Consumes the next part of the segment from the start of `text`, and returns its length. Pass the
   * remaining units again in the next call.
   */
  take(text: string, isLast: boolean): number {
    const runEnd = this.#family
      ? endOfInvisibles(text, 0)
      : throughJoiners(text, stackAt(text, 0)).end;
    this.isEnded = runEnd < text.length || isLast;
    let end = this.isEnded ? runEnd : characterStart(text, Math.max(0, runEnd - LOOKAHEAD));
    if (this.#family && this.isIntact) {
      const familyEnd = endOfFamily(text, 0, end, this.#family);
      if (familyEnd < end && startsAfresh(text.slice(familyEnd, runEnd), !this.isEnded))
        [end, this.isEnded] = [familyEnd, true];
    }
    this.#parse(text.slice(0, end), this.isEnded);
    this.#position += end;
    if (!this.isEnded || !this.isIntact) return end;
    if (this.#cluster) this.#close(this.#position);
    // A character or two after the last digit belong to the cover.
    const leftOver = this.#position - (this.payloads.at(-1)?.end ?? 0);
    this.isIntact = leftOver <= MOST_AT_EDGE;
    return this.isIntact ? Math.max(0, end - leftOver) : end;
  }

  #parse(piece: string, isLast: boolean): void {
    if (!this.isIntact) return;
    if (this.#rest) this.#parseRun(this.#rest, piece, isLast);
    else this.#parseCluster(this.#cluster!, piece, isLast);
  }

  #parseRun({ parse, shift }: Rest, piece: string, isLast: boolean): void {
    const result = isLast ? parse.end(piece) : parse.write(piece);
    for (const { data, spans } of result.payloads.splice(0)) {
      const isFirst = this.payloads.length === 0;
      // A gap means that the parser skipped part of the segment.
      const isNext = isFirst || spans[0]!.start + shift === this.#payloadStart;
      this.isIntact &&=
        isNext && spans.every(({ start }, i) => start === (spans[i - 1]?.end ?? start));
      this.#keep(data);
      this.#close(spans.at(-1)!.end + shift);
    }
    this.isEncrypted = result.fault?.problem === ENCRYPTED;
    this.isIntact &&= !result.fault && result.spans.length <= 1;
    if (!result.isHeld) this.#keep(drain(result));
  }

  #parseCluster(decoder: Coder, piece: string, isLast: boolean): void {
    try {
      this.#keep(decoder.write(toBytes(piece)));
      if (isLast) this.#keep(decoder.end());
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.isIntact = false;
    }
  }

  #keep(bytes: Uint8Array): void {
    const room = this.#mostBytes - this.#length;
    if (room > 0) this.#bytes.push(copyBytes(bytes.subarray(0, room)));
    this.#length += bytes.length;
  }

  #close(end: number): void {
    const data = concatBytes(this.#bytes.splice(0));
    this.payloads.push({ start: this.#payloadStart, end, data, length: this.#length });
    [this.#payloadStart, this.#length] = [end, 0];
  }
}

/**
 * Returns whether the rest of a run is a stray or another payload, rather than damage to the
 * payload before it.
 */
function startsAfresh(rest: string, goesOn: boolean): boolean {
  if (!goesOn && rest.length <= MOST_AT_EDGE) return true;
  const head = rest.slice(0, characterStart(rest, SAMPLE_UNITS));
  const verdicts = readText(`.${head}`, {
    ...CERTAINTY,
    // A home-made scheme could explain the damaged part as its prefix.
    namedOnly: true,
    isOpen: goesOn || head.length < rest.length,
  });
  return verdicts.some(({ kind, spans }) => kind === "payload" && spans[0]!.start === 1);
}
