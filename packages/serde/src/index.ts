import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DecodeError, ZalgoString, type ZalgoOptions } from "@zalgo/common";
import { toZalgoString } from "./faults.ts";

/**
 * A Standard Schema, for tRPC, Hono and the like. It takes a cluster as a string, or a
 * `ZalgoString`, and gives a `ZalgoString` that has been checked.
 */
export function zalgoSchema(
  options?: ZalgoOptions,
): StandardSchemaV1<string | ZalgoString, ZalgoString> {
  function validate(value: unknown): StandardSchemaV1.Result<ZalgoString> {
    try {
      // Through its text, since anyone can claim to be a ZalgoString.
      if (ZalgoString.is(value)) return { value: toZalgoString(value.toString()) };
      return { value: toZalgoString(value, options?.bare) };
    } catch (error) {
      if (error instanceof DecodeError) return { issues: [{ message: error.message }] };
      throw error;
    }
  }
  return { "~standard": { version: 1, vendor: "zalgo", validate } };
}
