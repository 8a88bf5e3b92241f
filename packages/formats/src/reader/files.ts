import { fileAt } from "../formats/zwc/search.ts";
import { joined } from "../unicode/characters.ts";
import { EVIDENCE, noiseBits, PRICE } from "./evidence.ts";
import { costOf } from "../language/cost.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** A file with more bytes than this has too many digits that come out even to be chance. */
const SURELY_PROVEN = 64;

/**
 * The zwc file that begins at `start`, if its frame and checksum prove it. It may then be a piece
 * of a longer group, or be spread among a cover's own characters.
 */
export function provenFileAt(text: string, start: number, policy: Policy): Verdict | undefined {
  const file = fileAt(text, start);
  if (!file) return undefined;
  const { bits, isText } = costOf(file.data.subarray(0, SURELY_PROVEN));
  const digits =
    file.data.length > SURELY_PROVEN ? undefined : Array.from(joined(text, file.spans));
  const evidence = digits
    ? noiseBits(digits.length, new Set(digits).size, 2) - bits - PRICE.format
    : EVIDENCE.overwhelming;
  if (evidence < EVIDENCE.overwhelming && !policy.expectsPayload) return undefined;
  const reading = { format: "zwc", evidence, isText, isFramed: true, payloads: [file] };
  return { kind: "payload", spans: file.spans, readings: [reading] };
}
