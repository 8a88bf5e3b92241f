// Reads one value in any form in which a framework or a driver may hand it over.
import { DecodeError, type ParseOptions, type ZalgoString } from "@zalgo/common";
import { toZalgoString } from "./clusters.ts";
import { isRecord, isTag, TAG } from "./json/tagging.ts";
import { isCarried } from "./options.ts";

/** What a schema accepts: a cluster, a tagged cluster, or a `ZalgoString`. */
export type ZalgoInput = string | { readonly $zalgo: string } | ZalgoString;

/** Validates a cluster, its UTF-8, its tagged object, a `ZalgoString`, or a clone of one. */
export function readValue(value: unknown, options?: ParseOptions): ZalgoString {
  if (!isRecord(value)) return toZalgoString(value, options);
  const whole = { ...options, bare: false };
  // A ZalgoString has no seal: whatever parsed it has decided whether one was needed. It is parsed
  // again from its text, since any object in the program can claim to be one.
  if (isCarried(value)) return toZalgoString(value.toString(), { ...whole, requireSealed: false });
  if (isTag(value)) return toZalgoString(value[TAG], whole);
  if (typeof value.cluster === "string") return toZalgoString(value.cluster, whole);
  return toZalgoString(value, options);
}

/** Like {@link readValue}, but returns the error instead of throwing it. */
export function validate(value: unknown, options?: ParseOptions): ZalgoString | DecodeError {
  try {
    return readValue(value, options);
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
