import { toBytes } from "@zalgo/common/internal";
import { getFormat, type Format, type OptionValues } from "@zalgo/formats";
import { locked } from "../age.ts";
import { attempt, bytesOf, textOf } from "../attempt.ts";
import type { Outcome, Output, Piece, Source } from "../model.ts";
import { asItLooks, labelled, textOutput } from "../preview.ts";
import { trySurvival, type Survival } from "../survival.ts";

function encodedPreview(format: Format, text: string, options: OptionValues): Piece[] {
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
  readonly survival: Survival | undefined;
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
      let warning: string | undefined;
      if (format.carries !== "bytes" || typeof source === "string") text = await textOf(source);
      if (format.carries === "printable-ascii" && text.includes("\r")) {
        [text, warning] = [
          text.replace(/\r\n?/g, "\n"),
          "Line ends were changed to LF. zalgo-sealed keeps them.",
        ];
      }
      let data = format.carries === "bytes" ? await bytesOf(source) : text;
      const inputBytes = toBytes(data).length;
      if (passphrase && format.options.some((option) => option.name === "passphrase")) {
        settings = { ...settings, passphrase, integrity: true };
        warning = `The encryption of ${name} is weak. That of the formats that carry any file is not.`;
      } else if (passphrase && typeof data !== "string") {
        data = await locked(data, passphrase);
      }
      cover = format.visible ? "" : await textOf(coverSource);
      const options = { ...settings, cover: cover || undefined };
      const encoded = format.encode(data, options);
      return {
        output: { ...textOutput(encoded, encodedPreview(format, encoded, options)), warning },
        inputBytes,
        survival: trySurvival(format, encoded, data, options),
      };
    },
    ({ code }) => (code.startsWith("cover-") ? cover : text || undefined),
  );
}
