import * as typos from "@zalgo/carriers/typos";
import { ZalgoError } from "@zalgo/common";
import { printable } from "@zalgo/common/internal";
import { attempt } from "../worker/attempt.ts";
import type { Outcome, Output, Source } from "../shared/model.ts";
import { annotated, MOST_MARKED, textOutput } from "../worker/preview.ts";
import { textOf } from "../worker/sources.ts";

/** Hides `message` as typos in `cover`. */
export function writeTypos(
  cover: Source,
  message: string,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  return attempt(
    async () => {
      // Settings that no reader accepts are refused first, because no other cover would help.
      new typos.TypoReader(options);
      const {
        text,
        typos: made,
        fault,
        warning,
      } = typos.encode(await textOf(cover), message, options);
      if (fault) throw new ZalgoError(fault);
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

const UNCONFIRMED =
  "No checksum confirms this message. It is right only if the settings are those that it was hidden with.";

/** Decodes the message in `typed`. */
export function readTypos(
  cover: Source,
  typed: Source,
  options: typos.TypoOptions,
): Promise<Outcome<Output>> {
  let text: string | undefined;
  return attempt(
    async () => ({
      ...textOutput(typos.decode(await textOf(cover), (text = await textOf(typed)), options)),
      warning: UNCONFIRMED,
    }),
    () => text,
  );
}
