import { looksNormalized, ZalgoError } from "@zalgo/common";
import {
  detectWithAlternatives,
  getFormat,
  readAs,
  recognize,
  type OptionValues,
  type Reading,
} from "@zalgo/formats";
import { payloadOutput } from "../age.ts";
import { attempt, textToSearch } from "../attempt.ts";
import { NORMALIZED, type Outcome, type Output, type Source } from "../model.ts";
import { bytesOutput, textOutput } from "../preview.ts";

/** The result of `decode`. */
export interface Decoded {
  readonly format: string;
  readonly output: Output;
  readonly cover: Output | undefined;
  /** Other readings that are nearly as likely. */
  readonly alternatives: readonly { readonly format: string; readonly output: Output }[];
}

function read(
  text: string,
  name: string,
  options: OptionValues,
  passphrase: string,
): [Reading, ...Reading[]] {
  try {
    return name ? [readAs(getFormat(name), text, options)] : detectWithAlternatives(text);
  } catch (error) {
    if (!passphrase || !(error instanceof ZalgoError) || error.code !== "encrypted") throw error;
    return [readAs(getFormat("stegcloak"), text, { passphrase })];
  }
}

/** Decodes `source` as the format `name`, or works that out if `name` is empty. */
export async function decode(
  source: Source,
  name: string,
  options: OptionValues,
  passphrase: string,
): Promise<Outcome<Decoded>> {
  let text: string | undefined;
  const outcome = await attempt(
    async () => {
      text = await textToSearch(source);
      const [{ format, payload, cover }, ...others] = read(text, name, options, passphrase);
      const isPlain = format.carries === "printable-ascii" && !text.includes("\u0363");
      const isScrambled = isPlain && looksNormalized(format.encode(payload));
      const output = await payloadOutput(payload, passphrase);
      const hasCover = cover.trim() !== "";
      return {
        format: format.name,
        output: isScrambled ? { ...output, warning: NORMALIZED } : output,
        cover: hasCover ? textOutput(cover) : undefined,
        alternatives: others.map((other) => ({
          format: other.format.name,
          output: bytesOutput(other.payload),
        })),
      };
    },
    () => text,
  );
  if ("value" in outcome || outcome.problem.code !== "ambiguous") return outcome;
  return {
    problem: { ...outcome.problem, formats: recognize(text!).map(({ format }) => format.name) },
  };
}
