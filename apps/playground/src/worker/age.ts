// Encrypts and decrypts payloads as age files (age-encryption.org).
import { ageError, ageFormOf, checkAgeHeader, fromUtf8 } from "@zalgo/common/internal";
import { armor, Decrypter, Encrypter } from "age-encryption";
import type { Output } from "../shared/model.ts";
import { bytesOutput } from "./preview.ts";

/** Encrypts `payload` as an age file. */
export function encrypted(payload: Uint8Array, passphrase: string): Promise<Uint8Array> {
  const encrypter = new Encrypter();
  encrypter.setPassphrase(passphrase);
  return encrypter.encrypt(payload);
}

async function decrypted(payload: Uint8Array, passphrase: string): Promise<Uint8Array> {
  const file = ageFormOf(payload) === "armored" ? armor.decode(fromUtf8(payload)) : payload;
  checkAgeHeader(file);
  const decrypter = new Decrypter();
  decrypter.addPassphrase(passphrase);
  return decrypter.decrypt(file).catch((cause: unknown) => {
    throw ageError(cause);
  });
}

/** Prepares a payload for display. An age file is decrypted first, if there is a passphrase. */
export async function payloadOutput(payload: Uint8Array, passphrase: string): Promise<Output> {
  if (!ageFormOf(payload)) return bytesOutput(payload);
  if (passphrase) return bytesOutput(await decrypted(payload, passphrase));
  return {
    ...(await bytesOutput(payload)),
    warning: "It is encrypted with age. Enter its passphrase.",
  };
}
