import { ZalgoError } from "@zalgo/common";
import { toBytes } from "@zalgo/common/internal";
import { encodingWarnings, getFormat, type Format, type OptionValues } from "@zalgo/formats";
import { encrypted } from "../worker/age.ts";
import { attempt } from "../worker/attempt.ts";
import type { Outcome, Output, PreviewPart, Source } from "../shared/model.ts";
import { asItLooks, labelled, textOutput } from "../worker/preview.ts";
import { bytesOf, textOf } from "../worker/sources.ts";
import { trySurvival, type Trial } from "../worker/survival.ts";

function encodedPreview(format: Format, text: string, options: OptionValues): PreviewPart[] {
  return format.visible
    ? asItLooks(text)
    : labelled(
        text,
        format.find(text, options).flatMap(({ spans }) => spans),
      );
}

/** The result of `encode`. */
export interface Encoded {
  readonly output: Output;
  readonly inputBytes: number;
  readonly isEncrypted: boolean;
  readonly trials: readonly Trial[];
}

/** Encodes `source`. With a passphrase, it is encrypted first. */
export function encode(
  source: Source,
  name: string,
  settings: OptionValues,
  coverSource: Source,
  passphrase: string,
): Promise<Outcome<Encoded>> {
  const format = getFormat(name);
  let [text, cover] = ["", ""];
  return attempt(
    async () => {
      const isEncrypted = passphrase !== "";
      const encryptsItself = format.options.some((option) => option.name === "passphrase");
      if (isEncrypted && !encryptsItself && format.carries !== "bytes")
        throw new ZalgoError({
          code: "cannot-encrypt",
          reason: `${name} cannot hold encrypted data, so nothing was encoded`,
          remedy: "Use a format that can hold any file, or remove the passphrase.",
        });
      let warning: string | undefined;
      if (format.carries !== "bytes" || typeof source === "string") text = await textOf(source);
      if (format.carries === "printable-ascii" && text.includes("\r")) {
        [text, warning] = [
          text.replace(/\r\n?/g, "\n"),
          "Line endings were converted to LF. Use zalgo-sealed to keep them.",
        ];
      }
      let data = format.carries === "bytes" ? await bytesOf(source) : text;
      const inputBytes = toBytes(data).length;
      if (isEncrypted && encryptsItself) {
        settings = { ...settings, passphrase, integrity: true };
        warning = `The encryption of ${name} is weak. For strong encryption, use a format that can encode any file, such as zwc.`;
      } else if (isEncrypted) {
        data = await encrypted(toBytes(data), passphrase);
      }
      cover = format.visible ? "" : await textOf(coverSource);
      const options = { ...settings, cover: cover || undefined };
      const encoded = format.encode(data, options);
      warning = [warning, ...encodingWarnings(format, options)].filter(Boolean).join(" ");
      return {
        output: { ...textOutput(encoded, encodedPreview(format, encoded, options)), warning },
        inputBytes,
        isEncrypted,
        trials: trySurvival(format, encoded, options),
      };
    },
    ({ code }) => (code.startsWith("cover-") ? cover : text || undefined),
  );
}
