import * as typos from "@zalgo/carriers/typos";
import { printable } from "@zalgo/common/internal";
import { attempt } from "../attempt.ts";
import type { Outcome, Output, Source } from "../model.ts";
import { annotated, MOST_MARKED, textOutput } from "../preview.ts";
import { textOf } from "../sources.ts";

/** Hides `message` as typos in `cover`. */
export function writeTypos(
  cover: Source,
  message: string,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  return attempt(
    async () => {
      const { text, typos: made, warning } = typos.encode(await textOf(cover), message, options);
      const marked = made.slice(0, MOST_MARKED + 1).map(({ index, typo }) => ({
        start: index,
        end: index + typo.length,
        piece: { as: "typo", text: printable(typo) } as const,
      }));
      return { ...textOutput(text, annotated(text, marked)), warning };
    },
    ({ name }) => (name === "EncodeError" ? message : undefined),
  );
}

/** Decodes the message in `typed`. */
export function readTypos(
  cover: Source,
  typed: Source,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  let text: string | undefined;
  return attempt(
    async () =>
      textOutput(typos.decode(await textOf(cover), (text = await textOf(typed)), options)),
    () => text,
  );
}
