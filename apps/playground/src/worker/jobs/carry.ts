import { extract, hasPayload, hide } from "@zalgo/carriers/files";
import { encrypted, payloadOutput } from "../age.ts";
import { attempt } from "../attempt.ts";
import { counted, type Outcome, type Output, type Source } from "../model.ts";
import { bytesOutput } from "../preview.ts";
import { bytesOf } from "../sources.ts";

/**
 * The result of `carry`: the extracted payload (`held`), or the new file with the payload
 * (`hidden`).
 */
export interface Carried {
  readonly held?: Output;
  readonly hidden?: Output;
  /** Whether the payload in `hidden` is encrypted. */
  readonly isEncrypted?: boolean;
}

/** Extracts the payload of a file. If it has none, hides `payload` in it. */
export function carry(
  carrierFile: File,
  payload: Source,
  conforming: boolean,
  passphrase: string,
): Promise<Outcome<Carried>> {
  return attempt(async () => {
    const carrier = await bytesOf(carrierFile);
    if (hasPayload(carrier)) return { held: await payloadOutput(extract(carrier), passphrase) };
    // If there is no payload yet, a dummy is used, so that a file of the wrong type is rejected
    // immediately.
    const data = await bytesOf(payload || "trial");
    let warning: string | undefined;
    const onWarning = (): void => {
      warning =
        'Many viewers will not open this PDF. Turn on "Keep the PDF valid" (--conforming in the CLI) to avoid that.';
    };
    const result = hide(carrier, payload && passphrase ? await encrypted(data, passphrase) : data, {
      conforming,
      onWarning,
    });
    return payload
      ? {
          hidden: {
            ...bytesOutput(result, `Your file, with ${counted(data.length, "byte")} hidden in it.`),
            warning,
          },
          isEncrypted: passphrase !== "",
        }
      : {};
  });
}
