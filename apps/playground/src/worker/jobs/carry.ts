import { extract, hasPayload, hide } from "@zalgo/carriers/files";
import { locked, payloadOutput } from "../age.ts";
import { attempt, bytesOf } from "../attempt.ts";
import { counted, type Outcome, type Output, type Source } from "../model.ts";
import { bytesOutput } from "../preview.ts";

/** The result of `carry`: what the file held, or else the file with the payload, once there is one. */
export interface Carried {
  readonly held?: Output;
  readonly hidden?: Output;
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
    // A trial, so that a file of the wrong type is refused before anything has been typed.
    const data = await bytesOf(payload || "trial");
    const result = hide(carrier, payload && passphrase ? await locked(data, passphrase) : data, {
      conforming,
    });
    return payload
      ? {
          hidden: bytesOutput(
            result,
            `Your file, with ${counted(data.length, "byte")} hidden in it.`,
          ),
        }
      : {};
  });
}
