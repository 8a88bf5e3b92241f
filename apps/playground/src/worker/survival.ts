import { ZalgoError } from "@zalgo/common";
import type { Format, OptionValues } from "@zalgo/formats";

/** A way in which sites and apps change text. */
export type Hazard = "normalising" | "spaces" | "stripping";

/** One change that was made to the whole text, and whether the payload survived it. */
export interface Trial {
  readonly name: string;
  readonly hazard: Hazard;
  readonly survives: boolean;
}

/** Normalising a run of marks takes quadratic time, so a text is normalised in pieces of this size. */
const PIECE = 64;

/** The second pass has its cuts elsewhere, so that every two neighbours meet in one piece. */
function normalized(text: string, form: string): string {
  function pass(whole: string, offset: number): string {
    const pieces = [whole.slice(0, offset).normalize(form)];
    for (let at = offset; at < whole.length; at += PIECE)
      pieces.push(whole.slice(at, at + PIECE).normalize(form));
    return pieces.join("");
  }
  return pass(pass(text, PIECE), PIECE / 2);
}

const TREATMENTS: readonly [name: string, hazard: Hazard, treat: (text: string) => string][] = [
  ["Joining accents to letters (NFC)", "normalising", (text) => normalized(text, "NFC")],
  ["Splitting accents from letters (NFD)", "normalising", (text) => normalized(text, "NFD")],
  ["Replacing special forms (NFKC)", "normalising", (text) => normalized(text, "NFKC")],
  ["Changing to capitals", "normalising", (text) => text.toUpperCase()],
  [
    "Trimming white space from each line",
    "spaces",
    (text) => text.replace(/.+/g, (line) => line.trim()),
  ],
  ["Collapsing white space", "spaces", (text) => text.replace(/[\t-\r ]+/g, " ")],
  ["Removing invisible characters", "stripping", (text) => text.replace(/\p{DI}{1,9999}/gu, "")],
];

/** The trials on a longer text would keep the page busy for minutes. */
const LONGEST_TRIED = 2 ** 25;

/** Tries each change on all of `encoded`. Returns no trials if it is too long, or has no payload. */
export function trySurvival(format: Format, encoded: string, options: OptionValues): Trial[] {
  function read(treated: string): Uint8Array | undefined {
    try {
      return format.decode(treated, options);
    } catch (error) {
      if (error instanceof ZalgoError) return undefined;
      throw error;
    }
  }
  const payload = encoded.length > LONGEST_TRIED ? undefined : read(encoded);
  if (!payload) return [];
  const isSame = (other?: Uint8Array): boolean =>
    other?.length === payload.length && other.every((byte, i) => byte === payload[i]);
  return TREATMENTS.map(([name, hazard, treat]) => {
    const treated = treat(encoded);
    return { name, hazard, survives: treated === encoded || isSame(read(treated)) };
  });
}
