import { ZalgoError } from "@zalgo/common";
import { ageFormOf, bomMayBeDigit, describe, printable } from "@zalgo/common/internal";
import {
  caveatOf,
  decodeInput,
  getFormat,
  innerText,
  recognize,
  type DecodedInput,
  type OptionValues,
} from "@zalgo/formats";
import { FileScanner, scanBytes } from "@zalgo/scan/files";
import { payloadOutput } from "../worker/age.ts";
import { attempt } from "../worker/attempt.ts";
import {
  pastedFile,
  refuseArchive,
  textsOf,
  whyNotText,
  type FileText,
} from "../worker/file-text.ts";
import type { Outcome, Output, Source } from "../shared/model.ts";
import { bytesOutput, textOutput } from "../worker/preview.ts";
import { bytesOf, textOf } from "../worker/sources.ts";

/** The result of `decode`. */
export interface Decoded {
  readonly format: string;
  /** The scheme, if a home-made one was detected. */
  readonly scheme: string | undefined;
  readonly output: Output;
  readonly isGuess: boolean;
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

/** A text to decode. */
interface Input extends Pick<FileText, "text" | "part"> {
  /** Whether a byte order mark was removed from it that may be a digit. */
  readonly hadBom?: boolean;
}

async function inputOf(given: Source): Promise<Input> {
  const source =
    (typeof given === "string" && pastedFile(await textOf(given), ["rtf", "email"])) || given;
  if (typeof source === "string") return { text: await textOf(source) };
  const [bytes, options] = [await bytesOf(source), { name: source.name }];
  const scanner = new FileScanner(bytes, options);
  if (scanner.isPartlyRead) refuseArchive(source, scanner, await scanBytes(bytes, options));
  const [input] = await textsOf(bytes, scanner, options);
  if (!input) throw new ZalgoError(whyNotText(scanner));
  return bomMayBeDigit(bytes) ? { text: input.text.slice(1), hadBom: true } : input;
}

function notesOn({ wasEscaped, noise }: DecodedInput, { part }: Input): string[] {
  return [
    ...(part === undefined
      ? []
      : [`This is from ${printable(part)}. Inspect reads every part of the email.`]),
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
      const input = await inputOf(source);
      text = input.text;
      const reading = await decodeInput(text, {
        format: name ? getFormat(name) : undefined,
        options,
        getPassphrase: passphrase ? () => passphrase : undefined,
        hadBom: input.hadBom,
      });
      const { format, scheme, payload, cover, alternatives, parts = [] } = reading;
      const output = await payloadOutput(payload, passphrase);
      // Decrypting an age file proves that it is whole, as a checksum does.
      const certainty = passphrase && ageFormOf(payload) ? "checked" : reading.certainty;
      const warnings = [
        reading.unread && `${reading.unread} Inspect lists everything.`,
        caveatOf({ ...reading, certainty }),
        output.warning,
      ];
      const inner = innerText(payload);
      const hasCover = cover.trim() !== "";
      return {
        format: format.name,
        scheme,
        output: { ...output, warning: warnings.filter(Boolean).join(" ") },
        isGuess: certainty === "guess",
        count: parts.length || 1,
        parts: await Promise.all(parts.slice(0, MOST_PARTS).map((part) => bytesOutput(part))),
        notes: notesOn(reading, input),
        inner: inner && { encoding: inner.encoding, output: textOutput(inner.text) },
        cover: hasCover ? textOutput(cover) : undefined,
        alternatives: await Promise.all(
          alternatives.map(async (other) => ({
            format:
              other.scheme ??
              (other.format === format ? `${format.name} with other options` : other.format.name),
            output: await bytesOutput(other.payload),
          })),
        ),
      };
    },
    () => text,
  );
  if ("value" in outcome || outcome.problem.code !== "ambiguous") return outcome;
  return {
    problem: { ...outcome.problem, formats: recognize(text!).map(({ format }) => format.name) },
  };
}
