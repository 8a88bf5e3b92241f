import type { StandardSchemaV1 } from "@standard-schema/spec";
import { DecodeError, type ParseOptions, type ZalgoString } from "@zalgo/common";
import { validate } from "./validation.ts";

/**
 * Creates a Standard Schema validator for tRPC, Hono and similar libraries. It accepts the same
 * input as `ZalgoString.parse`, and the object `{ $zalgo }`. It outputs a validated `ZalgoString`.
 * An issue has the `code` of its error.
 */
export function zalgoSchema(
  options?: ParseOptions,
): StandardSchemaV1<string | ZalgoString, ZalgoString> {
  function resultOf(input: unknown): StandardSchemaV1.Result<ZalgoString> {
    const value = validate(input, options);
    if (!(value instanceof DecodeError)) return { value };
    const issue = { message: value.message, code: value.code };
    return { issues: [issue] };
  }
  return { "~standard": { version: 1, vendor: "zalgo", validate: resultOf } };
}
