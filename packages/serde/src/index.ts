import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DecodeError, type ParseOptions, type ZalgoString } from "@zalgo/common";
import { toZalgoString } from "./faults.ts";
import { isCarried } from "./options.ts";

/**
 * Creates a Standard Schema validator for tRPC, Hono and similar libraries. It accepts the same
 * input as `ZalgoString.parse`, and outputs a validated `ZalgoString`.
 */
export function zalgoSchema(
  options?: ParseOptions,
): StandardSchemaV1<string | ZalgoString, ZalgoString> {
  function validate(value: unknown): StandardSchemaV1.Result<ZalgoString> {
    try {
      // The value is parsed again from its text, since any object can claim to be a ZalgoString.
      const cluster = isCarried(value)
        ? value.toString()
        : (value as { cluster?: unknown } | null | undefined)?.cluster;
      if (typeof cluster === "string")
        return { value: toZalgoString(cluster, { ...options, bare: false }) };
      return { value: toZalgoString(value, options) };
    } catch (error) {
      if (error instanceof DecodeError) return { issues: [{ message: error.message }] };
      throw error;
    }
  }
  return { "~standard": { version: 1, vendor: "zalgo", validate } };
}
