import { looksNormalized, ZalgoError } from "@zalgo/common";
import {
  detectWithAlternatives,
  getFormat,
  innerText,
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
  /** The scheme, if a home-made one was detected. */
  readonly scheme: string | undefined;
  readonly output: Output;
  /** The decoded text, if the payload is Base64 or hex. */
  readonly inner: { readonly encoding: string; readonly output: Output } | undefined;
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

/** Decodes `source` in the format `name`, or detects the format if `name` is empty. */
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
      const [{ format, scheme, payload, cover }, ...others] = read(text, name, options, passphrase);
      const isPlain = format.carries === "printable-ascii" && !text.includes("\u0363");
      const isScrambled = isPlain && looksNormalized(format.encode(payload));
      const output = await payloadOutput(payload, passphrase);
      const isGuess = !name && !format.checksum && !output.isText;
      const guess = isGuess
        ? `This is a guess: ${format.name} has no checksum, and the result is not text.`
        : undefined;
      const inner = innerText(payload);
      const hasCover = cover.trim() !== "";
      return {
        format: format.name,
        scheme,
        output: { ...output, warning: isScrambled ? NORMALIZED : (output.warning ?? guess) },
        inner: inner && { encoding: inner.encoding, output: textOutput(inner.text) },
        cover: hasCover ? textOutput(cover) : undefined,
        alternatives: others.map((other) => ({
          format: other.scheme ?? other.format.name,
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
