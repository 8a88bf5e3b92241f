import { DecodeError, type ParseOptions, type ZalgoString } from "@zalgo/common";
import * as v from "valibot";
import { validate, type ZalgoInput } from "./validation.ts";

export type { ZalgoInput };

/**
 * Creates a Valibot schema, for Valibot 1 or later. It accepts what `zalgoSchema` does, and outputs
 * a `ZalgoString`. An issue has the error's code in `received`.
 */
export function zalgoString(options?: ParseOptions): v.GenericSchema<ZalgoInput, ZalgoString> {
  return v.pipe(
    v.unknown() as v.GenericSchema<ZalgoInput>,
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const result = validate(dataset.value, options);
      if (!(result instanceof DecodeError)) return result;
      addIssue({ message: result.message, received: result.code });
      return NEVER;
    }),
  );
}
