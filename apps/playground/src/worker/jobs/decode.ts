import { looksNormalized } from "@zalgo/common";
import { describe } from "@zalgo/common/internal";
import {
  decodeInput,
  getFormat,
  innerText,
  recognize,
  type DecodedInput,
  type OptionValues,
} from "@zalgo/formats";
import { payloadOutput } from "../age.ts";
import { attempt } from "../attempt.ts";
import { NORMALIZED, type Outcome, type Output, type Source } from "../model.ts";
import { bytesOutput, textOutput } from "../preview.ts";
import { textToSearch } from "../sources.ts";

/** The result of `decode`. */
export interface Decoded {
  readonly format: string;
  /** The scheme, if a home-made one was detected. */
  readonly scheme: string | undefined;
  readonly output: Output;
  /** The number of payloads that `output` joins, and the first few of them if there are several. */
  readonly count: number;
  readonly parts: readonly Output[];
  /** Sentences on what had to be done to read the text. */
  readonly notes: readonly string[];
  /** The decoded text, if the payload is Base64 or hex. */
  readonly inner: { readonly encoding: string; readonly output: Output } | undefined;
  readonly cover: Output | undefined;
  /** Other readings that are nearly as likely. */
  readonly alternatives: readonly { readonly format: string; readonly output: Output }[];
}

const MOST_PARTS = 20;

function notesOn({ wasEscaped, noise }: DecodedInput): string[] {
  return [
    ...(wasEscaped ? ["The hidden characters are written as escapes."] : []),
    ...(noise === undefined ? [] : [`${describe(noise)} is mixed in as noise, and was ignored.`]),
  ];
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
      const input = await textToSearch(source);
      text = input.text;
      const reading = await decodeInput(text, {
        format: name ? getFormat(name) : undefined,
        options,
        getPassphrase: passphrase ? () => passphrase : undefined,
        hadBom: input.bomMayBeDigit,
      });
      const { format, scheme, payload, cover, alternatives, parts = [] } = reading;
      const isPlain = format.carries === "printable-ascii" && !text.includes("\u0363");
      const isScrambled = isPlain && looksNormalized(format.encode(payload));
      const output = await payloadOutput(payload, passphrase);
      const guess =
        reading.certainty === "guess" && (!name || format.carries === "text")
          ? `This is a guess: no checksum confirms it, and the text may be cut short, not ${format.name}, or no message at all.`
          : undefined;
      const inner = innerText(payload);
      const hasCover = cover.trim() !== "";
      return {
        format: format.name,
        scheme,
        output: { ...output, warning: isScrambled ? NORMALIZED : (output.warning ?? guess) },
        count: parts.length || 1,
        parts: parts.slice(0, MOST_PARTS).map((part) => bytesOutput(part)),
        notes: notesOn(reading),
        inner: inner && { encoding: inner.encoding, output: textOutput(inner.text) },
        cover: hasCover ? textOutput(cover) : undefined,
        alternatives: alternatives.map((other) => ({
          format:
            other.scheme ??
            (other.format === format ? `${format.name} with other options` : other.format.name),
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
