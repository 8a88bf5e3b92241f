import { extract, hasPayload, hide } from "@zalgo/carriers/files";
import { encrypted, payloadOutput } from "../worker/age.ts";
import { attempt } from "../worker/attempt.ts";
import { counted, MOST_BYTES, type Outcome, type Output, type Source } from "../shared/model.ts";
import { bytesOutput } from "../worker/preview.ts";
import { bytesOf } from "../worker/sources.ts";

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

/** A carrier may be larger than other input, because it must hold the largest payload as Base64. */
const LARGEST_CARRIER = 3 * MOST_BYTES;

const INVALID_PDF =
  'Many viewers will not open this PDF. Turn on "Keep the PDF valid" (--conforming in the CLI) to avoid that.';
const TOO_LARGE = "This file is too large to open on this page again. zalgo extract can read it.";

/** Extracts the payload of a file. If it has none, hides `payload` in it. */
export function carry(
  carrierFile: File,
  payload: Source,
  conforming: boolean,
  passphrase: string,
): Promise<Outcome<Carried>> {
  return attempt(async () => {
    const carrier = await bytesOf(carrierFile, LARGEST_CARRIER);
    if (hasPayload(carrier)) return { held: await payloadOutput(extract(carrier), passphrase) };
    // If there is no payload yet, a dummy is used, so that a file of the wrong type is rejected
    // immediately.
    const data = await bytesOf(payload || "trial");
    const warnings: string[] = [];
    const result = hide(carrier, payload && passphrase ? await encrypted(data, passphrase) : data, {
      conforming,
      onWarning: () => warnings.push(INVALID_PDF),
    });
    if (!payload) return {};
    if (result.length > LARGEST_CARRIER) warnings.push(TOO_LARGE);
    const description = `Your file, with ${counted(data.length, "byte")} hidden in it.`;
    return {
      hidden: { ...(await bytesOutput(result, description)), warning: warnings.join(" ") },
      isEncrypted: passphrase !== "",
    };
  });
}
