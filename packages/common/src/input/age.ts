// What the CLI and the playground must know of an age file. The age-encryption package does the rest.
import { ZalgoError } from "../errors.ts";

/** scrypt takes 2 ** this many KiB of memory, and about ten seconds. age's default is 18. */
const MOST_WORK = 20;

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

/** The form of the age file that begins with `head`, if it is one. */
export function ageFormOf(head: Uint8Array): "binary" | "armored" | undefined {
  const text = startOf(head);
  if (text.startsWith("age-encryption.org/v1\n")) return "binary";
  return text.startsWith("-----BEGIN AGE ENCRYPTED FILE-----") ? "armored" : undefined;
}

/** Refuses what is not an age file that a passphrase opens in reasonable time. */
export function checkAgeHeader(head: Uint8Array): void {
  if (ageFormOf(head) !== "binary") {
    const reason = "The payload is not encrypted";
    throw new ZalgoError({
      code: "not-encrypted",
      reason,
      remedy: "Read it without a passphrase.",
    });
  }
  const [, work] = /^-> scrypt \S+ (\d+)/m.exec(startOf(head)) ?? [];
  const remedy = "Save it as it is, and open it with the age program.";
  if (work === undefined) {
    const reason = "The payload is encrypted to a key, and not with a passphrase";
    throw new ZalgoError({ code: "needs-key", reason, remedy });
  }
  if (Number(work) > MOST_WORK) {
    const reason = `The payload's work factor is ${work}, and the limit is ${MOST_WORK}`;
    throw new ZalgoError({ code: "work-factor", reason, remedy });
  }
}

/** The typed error for a failure of the age-encryption package in decrypting. */
export function ageError(cause: unknown): ZalgoError {
  return new ZalgoError(
    String(cause).includes("no identity matched")
      ? { code: "wrong-passphrase", reason: "The passphrase is wrong", remedy: "Try again." }
      : {
          code: "checksum",
          reason: "The encrypted payload is damaged",
          remedy: "Get a fresh copy.",
        },
  );
}
