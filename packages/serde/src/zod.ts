import { DecodeError, ZalgoError, ZalgoString, type ParseOptions } from "@zalgo/common";
import { checkNotNull } from "@zalgo/common/internal";
import * as z from "zod";
import { clusterOf, type WriteOptions } from "./options.ts";
import { validate, type ZalgoInput } from "./validation.ts";

export type { ZalgoInput };

const OLD_ZOD = {
  code: "old-zod",
  reason: "This subpath needs Zod 4.1 or later, and an earlier version is installed",
  remedy: "Upgrade Zod, or use zalgoSchema from @zalgo/serde, which is a Standard Schema.",
};

const CLUSTER = { type: "string", description: "A zalgo cluster" };

/** The two forms that a value has in JSON. */
const IN_JSON = {
  anyOf: [
    CLUSTER,
    {
      type: "object",
      properties: { $zalgo: CLUSTER },
      required: ["$zalgo"],
      additionalProperties: false,
    },
  ],
};

/** `z.custom` has no JSON Schema, so both sides of the codec are `z.unknown` with a description. */
const described = <T>(schema: z.ZodUnknown): z.ZodType<T, T> =>
  schema.meta(IN_JSON) as z.ZodType<T, T>;

/**
 * Creates a Zod codec, for Zod 4.1 or later. Decoding accepts what `zalgoSchema` does, and gives a
 * `ZalgoString`. An issue has the error's code in `params.code`. Encoding gives the cluster as a
 * string, which is sealed if `sealed` or `requireSealed` is set.
 */
export function zalgoString(
  options: ParseOptions & WriteOptions = {},
): z.ZodCodec<z.ZodType<ZalgoInput, ZalgoInput>, z.ZodType<ZalgoString, ZalgoString>> {
  checkNotNull(options);
  if (!("codec" in z)) throw new ZalgoError(OLD_ZOD);
  const { bare, requireSealed, sealed = requireSealed } = options;
  const output = z.unknown().refine((value) => ZalgoString.is(value), {
    error: "Expected a ZalgoString",
    abort: true,
  });
  return z.codec(described<ZalgoInput>(z.unknown()), described<ZalgoString>(output), {
    decode(input, { issues }) {
      const result = validate(input, options);
      if (!(result instanceof DecodeError)) return result;
      issues.push({
        code: "custom",
        message: result.message,
        params: { code: result.code },
        input,
      });
      return z.NEVER;
    },
    encode: (value) => (bare && !sealed ? value.combiningChars() : clusterOf(value, { sealed })),
  });
}
