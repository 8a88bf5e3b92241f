// Encrypts and decrypts payloads as age files (age-encryption.org). The library is loaded only when
// it is needed.
import { ZalgoError } from "@zalgo/common";
import { collect, peek, type Chunks } from "@zalgo/common/files/internal";
import { ageError, checkAgeHeader, fromUtf8, ageFormOf } from "@zalgo/common/internal";
import { say, streamOf, type Streams } from "../io/streams.ts";
import type { Passphrase } from "./passphrase.ts";

/**
 * This much is decrypted before any output, so that a small payload is printed completely or not at
 * all.
 */
const CHECKED_FIRST = 1 << 20;

/** Enough bytes for the header of a passphrase-encrypted age file. */
const HEADER_LENGTH = 256;

/** Encrypts `payload` as an age file. */
export async function* encrypted(payload: Chunks, passphrase: string): AsyncGenerator<Uint8Array> {
  const encrypter = new (await import("age-encryption")).Encrypter();
  encrypter.setPassphrase(passphrase);
  yield* await encrypter.encrypt(streamOf(payload));
}

async function* decrypted(file: Chunks, passphrase: Passphrase): AsyncGenerator<Uint8Array> {
  const { armor, Decrypter } = await import("age-encryption");
  try {
    let { head, chunks } = await peek(file, HEADER_LENGTH);
    if (ageFormOf(head) === "armored") {
      head = armor.decode(fromUtf8(await collect(chunks)));
      chunks = [head];
    }
    checkAgeHeader(head);
    const decrypter = new Decrypter();
    decrypter.addPassphrase(await passphrase());
    yield* await decrypter.decrypt(streamOf(chunks));
  } catch (error) {
    throw error instanceof ZalgoError ? error : ageError(error);
  }
}

/** Decrypts the age file `payload`. Without a passphrase, it is passed through unchanged. */
export async function* decryptedIfAsked(
  payload: Chunks,
  passphrase: Passphrase | undefined,
  io: Streams,
): AsyncGenerator<Uint8Array> {
  if (passphrase) {
    yield* (await peek(decrypted(payload, passphrase), CHECKED_FIRST)).chunks;
    return;
  }
  const { head, chunks } = await peek(payload, HEADER_LENGTH);
  if (ageFormOf(head)) say(io, "The payload is encrypted with age. Add --decrypt to decrypt it.");
  yield* chunks;
}
