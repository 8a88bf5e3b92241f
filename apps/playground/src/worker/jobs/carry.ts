import { extract, hasPayload, hide } from "@zalgo/carriers/files";
import { encrypted, payloadOutput } from "../age.ts";
import { attempt, bytesOf } from "../attempt.ts";
import { counted, type Outcome, type Output, type Source } from "../model.ts";
import { bytesOutput } from "../preview.ts";

/** The result of `carry`: what the file held, or else the file with the payload, once there is one. */
export interface Carried {
  readonly held?: Output;
  readonly hidden?: Output;
  /** Whether the payload in `hidden` is encrypted. */
  readonly isEncrypted?: boolean;
}

/** Gets out what a file holds, or else hides `payload` in it. */
export function carry(
  carrierFile: File,
  payload: Source,
  conforming: boolean,
  passphrase: string,
): Promise<Outcome<Carried>> {
  return attempt(async () => {
    const carrier = await bytesOf(carrierFile);
    if (hasPayload(carrier)) return { held: await payloadOutput(extract(carrier), passphrase) };
    // With no payload yet, a dummy one is tried, so that a file of the wrong type is refused at once.
    const data = await bytesOf(payload || "trial");
    let warning: string | undefined;
    const onWarning = (): void => {
      warning =
        'Many readers will not open this PDF. "Keep the PDF valid", which is --conforming, avoids that.';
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
