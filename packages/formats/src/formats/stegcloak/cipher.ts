// StegCloak's own encryption. It is weak, and exists only for compatibility with the original.
import { ctr } from "@noble/ciphers/aes.js";
import { equalBytes } from "@noble/ciphers/utils.js";
import { hmac } from "@noble/hashes/hmac.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { concatBytes, toBytes } from "@zalgo/common/internal";
import { HMAC_LENGTH, SALT_LENGTH } from "./symbols.ts";

function keysFor(passphrase: string, salt: Uint8Array): { counter: Uint8Array; key: Uint8Array } {
  const derived = pbkdf2(sha512, toBytes(passphrase), salt, { c: 10_000, dkLen: 48 });
  return { counter: derived.subarray(0, 16), key: derived.subarray(16) };
}

/** Returns a salt, an HMAC if `hasHmac` is set, and the ciphertext, concatenated. */
export function encrypt(plain: Uint8Array, passphrase: string, hasHmac: boolean): Uint8Array {
  const salt = crypto.getRandomValues(new Uint8Array(SALT_LENGTH));
  const { counter, key } = keysFor(passphrase, salt);
  return concatBytes([
    salt,
    ...(hasHmac ? [hmac(sha256, key, plain)] : []),
    ctr(key, counter).encrypt(plain),
  ]);
}

/** Reverses {@link encrypt}. Returns `undefined` if the HMAC does not match. */
export function decrypt(
  body: Uint8Array,
  passphrase: string,
  hasHmac: boolean,
): Uint8Array | undefined {
  const { counter, key } = keysFor(passphrase, body.subarray(0, SALT_LENGTH));
  const start = SALT_LENGTH + (hasHmac ? HMAC_LENGTH : 0);
  const plain = ctr(key, counter).decrypt(body.subarray(start));
  return !hasHmac || equalBytes(hmac(sha256, key, plain), body.subarray(SALT_LENGTH, start))
    ? plain
    : undefined;
}
