// Checks of age files that the CLI and the playground share. The age-encryption package does the
// cryptography.
import { ZalgoError } from "../errors.ts";

/**
 * The highest scrypt work factor accepted. It costs 1 GiB and about ten seconds. age's default is
 * 18.
 */
const MOST_WORK = 20;

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

/**
 * Returns the form of an age file from its first bytes, or `undefined` if it is not an age file.
 */
export function ageFormOf(head: Uint8Array): "binary" | "armored" | undefined {
  const text = startOf(head);
  if (text.startsWith("age-encryption.org/v1\n")) return "binary";
  return text.startsWith("-----BEGIN AGE ENCRYPTED FILE-----") ? "armored" : undefined;
}

/** Throws unless `head` starts a passphrase-encrypted age file with an acceptable work factor. */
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
  const remedy = "Decode it to a file without a passphrase, and decrypt that with the age program.";
  if (work === undefined) {
    const reason = "The payload is encrypted to a key, and not with a passphrase";
    throw new ZalgoError({ code: "needs-key", reason, remedy });
  }
  if (Number(work) > MOST_WORK) {
    const reason = `The payload's work factor is ${work}, and the limit is ${MOST_WORK}`;
    throw new ZalgoError({ code: "work-factor", reason, remedy });
  }
}

/** Converts a decryption failure from the age-encryption package to a typed error. */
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
