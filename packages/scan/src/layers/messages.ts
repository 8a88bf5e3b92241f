// Programs and data sets contain tables of characters, which can decode as payloads.
import { tryUtf8 } from "@zalgo/common/internal";
import { familyOf, joined } from "@zalgo/formats/internal";
import type { Finding, Hit } from "../finding.ts";
import { hitsIn, withoutChecks, type Settings } from "../scan.ts";

type Decoded = Pick<Finding, "payload" | "encrypted">;

const SAMPLE_BYTES = 256;

/** Returns whether a payload counts upwards, as a sorted table does. */
export function isTable({ payload }: Decoded): boolean {
  const head = payload?.subarray(0, SAMPLE_BYTES);
  if (!head || head.length < 8) return false;
  return head.filter((byte, i) => byte > head[i - 1]!).length >= 0.8 * head.length;
}

/** Returns whether a finding is encrypted, or is varied text that is no table. */
export function isMessage(finding: Decoded): boolean {
  const { payload, encrypted } = finding;
  if (!payload) return encrypted === true;
  const isText = /^[^\p{Cc}]{6}/u.test(tryUtf8(payload)?.replace(/\s/g, " ") ?? "");
  return isText && new Set(payload.subarray(0, SAMPLE_BYTES)).size > 3 && !isTable(finding);
}

/** Noise is looked for in this many units of a hit, and among this many of their rarest characters. */
const NOISE = { units: 2048, kinds: 8 };
/** No format writes a message in fewer characters. */
const SHORTEST_MESSAGE = 6;

/** Yields `chars` without what may be noise: the other families, or the rarest characters. */
function* withoutNoise(chars: readonly string[]): Generator<string[]> {
  const counts = new Map<string, number>();
  for (const char of chars) counts.set(char, (counts.get(char) ?? 0) + 1);
  const familyOfChar = (char: string): string => familyOf(char.codePointAt(0)!);
  const families = new Set(Array.from(counts.keys(), familyOfChar));
  if (families.size > 1)
    for (const family of families) yield chars.filter((char) => familyOfChar(char) === family);
  // A payload needs two digits of its own.
  const rarest = [...counts.keys()].sort((a, b) => counts.get(a)! - counts.get(b)!);
  const suspects = rarest.slice(0, Math.max(0, Math.min(NOISE.kinds, rarest.length - 2)));
  for (const [i, noise] of suspects.entries()) {
    yield chars.filter((char) => char !== noise);
    if (i > 0) yield chars.filter((char) => !suspects.slice(0, i + 1).includes(char));
  }
  // Noise after every digit is the commonest character.
  if (rarest.length > 2) yield chars.filter((char) => char !== rarest.at(-1));
}

const showsText = (hit: Hit): boolean => isMessage(hit) || hit.damaged?.score.isText === true;

/** Returns whether the undecoded `hit` of `text` is a message that is damaged, or has noise in it. */
export function hidesMessage(text: string, hit: Hit, options: Settings): boolean {
  if (showsText(hit)) return true;
  const chars = Array.from(joined(text, hit.spans.slice(0, NOISE.units)).slice(0, NOISE.units));
  for (const rest of chars.length > SHORTEST_MESSAGE ? withoutNoise(chars) : [])
    if (hitsIn(rest.join(""), withoutChecks(options)).some(showsText)) return true;
  return false;
}
