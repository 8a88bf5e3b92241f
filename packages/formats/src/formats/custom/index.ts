import { checkNotNull, checkString, toBytes, type Coder } from "@zalgo/common/internal";
import { gathering } from "../../engine/gathering.ts";
import { attach, COVER } from "../../engine/cover.ts";
import { defineFormat } from "../../engine/define.ts";
import { parseAll, parseStream } from "../../engine/parse.ts";
import { checkingCover, type PayloadChunk } from "../../engine/plain.ts";
import type { RadixCodec } from "../../engine/radix.ts";
import type { Variant } from "../../engine/variant.ts";
import { takingUtf8, writeStream } from "../../engine/writer.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { codecOf, variantOf } from "./parser.ts";
import type { Scheme } from "./scheme.ts";
import { parseScheme } from "./syntax.ts";
import { schemeWriter } from "./writer.ts";

/** The options of the `custom` functions. */
export interface CustomOptions extends CoverOptions {
  /**
   * The scheme, such as `digits=200B,200C width=8 separator=200D`. The default is
   * `digits=200B,200C width=8`.
   */
  readonly scheme?: string | undefined;
}

interface Prepared extends Pick<Variant, "alphabet" | "createParser"> {
  readonly line: string | undefined;
  readonly scheme: Scheme;
  readonly codec: RadixCodec;
}

// Building a scheme's tables takes longer than encoding a short message, so the last scheme is
// cached.
let last: Prepared | undefined;

function prepare({ scheme: line }: CustomOptions = {}): Prepared {
  if (last && last.line === line) return last;
  if (line !== undefined) checkString(line);
  const scheme = parseScheme(line);
  const codec = codecOf(scheme);
  const { alphabet, createParser } = variantOf(scheme, codec);
  return (last = { line, scheme, codec, alphabet, createParser });
}

/** Encodes `data` in a scheme, and appends it to the cover. A string is encoded as UTF-8. */
export function encode(data: PayloadChunk, options?: CustomOptions): string {
  checkNotNull(options);
  const { scheme, codec, createParser } = prepare(options);
  const writer = schemeWriter(scheme, codec);
  return attach(createParser, options?.cover ?? "", writer.write(data) + writer.end());
}

/**
 * Decodes the payloads in `text` with a known scheme. Use `detect` if you do not know the scheme.
 */
export function decode(text: string, options?: CustomOptions): Uint8Array {
  return format.decode(text, options);
}

function encoder(options?: CustomOptions): Coder {
  const { scheme, codec } = prepare(options);
  if (scheme.length > 0) return gathering((data) => toBytes(encode(data, options)));
  const [writer, isBytes] = [schemeWriter(scheme, codec), scheme.unit === "byte"];
  return checkingCover(
    isBytes,
    (probe) => encode(probe, options),
    () => writeStream(isBytes ? writer : takingUtf8(writer), options?.cover ?? ""),
  );
}

/** The format `custom`, as the `Format` object that `getFormat` returns. */
export const format: Format<CustomOptions> = defineFormat<CustomOptions>({
  name: "custom",
  origin: "whoever wrote the scheme",
  carries: "bytes",
  bytesPerByte: [24, 24],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [
    COVER,
    {
      name: "scheme",
      description:
        "the scheme: which characters spell the data, and how (default: digits=200B,200C width=8)",
      type: "string",
    },
  ],
  alphabet: { has: (codePoint) => codePoint === 0x200b || codePoint === 0x200c },
  encode,
  find: (text, options) => parseAll(prepare(options).createParser, text),
  encoder,
  decoder: (options) => parseStream(format, prepare(options).createParser),
});
