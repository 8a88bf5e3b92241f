import { ZalgoError } from "@zalgo/common";
import { toBytes, toText, wholeUtf8Length } from "@zalgo/common/internal";
import type { Format, OptionValues } from "@zalgo/formats";
import { excerpt } from "./preview.ts";

/** The text transformations that were tried, and whether the payload survived each. */
export interface Survival {
  readonly trials: readonly {
    readonly name: string;
    readonly survives: boolean;
    /** Whether the transformation removes invisible characters, and changes nothing else. */
    readonly onlyStrips: boolean;
  }[];
  /** Whether only a sample from the start of the data was tried. */
  readonly isSample: boolean;
}

const strip = (text: string): string => text.replace(/\p{DI}/gu, "");

const TREATMENTS: Record<string, (text: string) => string> = {
  "Joining accents to letters (NFC)": (text) => text.normalize("NFC"),
  "Splitting accents from letters (NFD)": (text) => text.normalize("NFD"),
  "Replacing special forms (NFKC)": (text) => text.normalize("NFKC"),
  "Changing to capitals": (text) => text.toUpperCase(),
  "Removing invisible characters": strip,
};

/**
 * Normalising a run of marks takes quadratic time, so for a longer output only a sample is tried.
 */
const LONGEST_TRIED = 8000;
const SAMPLE_BYTES = 500;

function sampleOf(format: Format, data: string | Uint8Array, options: OptionValues): string {
  const start = toBytes(typeof data === "string" ? excerpt(data, 0, SAMPLE_BYTES) : data).subarray(
    0,
    SAMPLE_BYTES,
  );
  const head = start.subarray(0, wholeUtf8Length(start));
  const cover = options.cover ? "A cover." : undefined;
  return format.encode(format.carries === "json" ? JSON.stringify(toText(head)) : head, {
    ...options,
    cover,
  });
}

/**
 * Applies each transformation to `encoded`, and checks whether it still decodes. Returns
 * `undefined` if it has no payload.
 */
export function trySurvival(
  format: Format,
  encoded: string,
  data: string | Uint8Array,
  options: OptionValues,
): Survival | undefined {
  const isSample = encoded.length > LONGEST_TRIED;
  const text = isSample ? sampleOf(format, data, options) : encoded;
  function read(treated: string): string | undefined {
    try {
      return format.decode(treated, options).join();
    } catch (error) {
      if (error instanceof ZalgoError) return undefined;
      throw error;
    }
  }
  const payload = read(text);
  const trials = Object.entries(TREATMENTS).map(([name, treat]) => ({
    name,
    survives: read(treat(text)) === payload,
    onlyStrips: treat === strip,
  }));
  return payload === undefined ? undefined : { trials, isSample };
}
