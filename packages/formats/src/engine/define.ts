import {
  checkBytes,
  checkString,
  concatBytes,
  invalidArgument,
  printable,
  toBytes,
  type Coder,
} from "@zalgo/common/internal";
import { gathering } from "./gathering.ts";
import type { Format, FormatFacts, Payload } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { coverOf } from "./cover.ts";
import { noPayload } from "./problems.ts";

/**
 * The parts of a {@link Format} that each format must define. {@link defineFormat} derives the
 * rest.
 */
export interface Definition<Options>
  extends
    FormatFacts,
    Partial<Pick<Format<Options>, "mayHold" | "isCertain" | "spreads" | "search">> {
  readonly alphabet: Pick<Alphabet, "has">;
  readonly encode: (data: string | Uint8Array, options?: Options) => string;
  readonly find: (text: string, options?: Options) => Payload<string | Uint8Array>[];
  readonly encoder?: NonNullable<Format<Options>["encoder"]>;
  readonly encodeInPasses?: NonNullable<Format<Options>["encodeInPasses"]>;
  readonly decoder?: NonNullable<Format<Options>["decoder"]>;
}

/** Returns `payloads`, or throws if the list is empty. */
export function atLeastOne<Found>(name: string, payloads: readonly Found[]): readonly Found[] {
  if (payloads.length === 0) throw noPayload(name);
  return payloads;
}

/**
 * Concatenates the bytes of `payloads`, with a line feed between JSON texts. Throws if there are
 * none.
 */
export function joinPayloads(
  { name, carries }: FormatFacts,
  payloads: readonly Pick<Payload, "data">[],
): Uint8Array {
  if (payloads.length === 1) return payloads[0]!.data;
  const between = toBytes(carries === "json" ? "\n" : "");
  const parts = atLeastOne(name, payloads).flatMap(({ data }) => [between, data]);
  return concatBytes(parts.slice(1));
}

/** Makes a coder refuse a chunk that is not bytes, which it would otherwise read as garbage. */
function takingBytes(coder: Coder): Coder {
  return {
    write(chunk) {
      checkBytes(chunk);
      return coder.write(chunk);
    },
    end: () => coder.end(),
  };
}

/** Builds a {@link Format} from its definition. */
export function defineFormat<Options extends object>(
  definition: Definition<Options>,
): Format<Options> {
  const { alphabet, encoder, encodeInPasses, decoder, ...rest } = definition;

  // An unknown option is an error, because ignoring it could silently drop a cover or a checksum.
  function checked(options?: Options): Options | undefined {
    if (!options) return undefined;
    for (const [name, value] of Object.entries(options)) {
      if (value === undefined || rest.options.some((option) => option.name === name)) continue;
      throw invalidArgument(
        `${rest.name} has no option "${printable(name)}"`,
        "Remove that option.",
      );
    }
    return options;
  }

  function find(text: string, options?: Options): Payload[] {
    checkString(text);
    return rest
      .find(text, checked(options))
      .map(({ data, spans }) => ({ data: toBytes(data), spans }));
  }

  const format: Format<Options> = {
    ...rest,
    mayHold(text) {
      checkString(text);
      // Decoding a text without digits is as cheap as searching for one, so most have no prefilter.
      return rest.mayHold?.(text) ?? true;
    },
    isCertain(payload) {
      checkBytes(payload);
      return rest.isCertain?.(payload) ?? false;
    },
    isDigit: (codePoint) => alphabet.has(codePoint),
    encode: (data, options) => rest.encode(data, checked(options)),
    find,
    decode: (text, options) => joinPayloads(rest, find(text, options)),
    split(text, options) {
      const payloads = find(text, options);
      return { cover: coverOf(text, payloads), payload: joinPayloads(rest, payloads) };
    },
    ...(encoder && {
      encoder(options?: Options) {
        const coder = encoder(checked(options));
        return coder && takingBytes(coder);
      },
    }),
    ...(encodeInPasses && {
      encodeInPasses: (read, options) => encodeInPasses(read, checked(options)),
      encoder: (options) => takingBytes(gathering((data) => toBytes(format.encode(data, options)))),
    }),
    ...(decoder && { decoder: (options?: Options) => takingBytes(decoder(checked(options))) }),
  };
  return format;
}
