import {
  checkNotNull,
  checkString,
  encodeErrorAt,
  fromUtf8,
  toBytes,
  toText,
  type Coder,
} from "@zalgo/common/internal";
import { checkCover, COVER, coverError } from "../../engine/cover.ts";
import { defineFormat } from "../../engine/define.ts";
import { Parse, parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import { takingUtf8, writeStream } from "../../engine/writer.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { decrypt, encrypt } from "./cipher.ts";
import { variant, parsingStegCloak } from "./parser.ts";
import { alphabet, bodyWriter, Mode } from "./symbols.ts";

/** The options of the `stegcloak` functions. */
export interface StegCloakOptions extends CoverOptions {
  /**
   * The passphrase to encrypt or decrypt with. It may be empty. The encryption is weak, and exists
   * for compatibility.
   */
  readonly passphrase?: string | undefined;
  /**
   * With a passphrase, add an HMAC so that a wrong passphrase is always detected. The default is
   * `true`.
   */
  readonly integrity?: boolean | undefined;
}

const { createParser } = variant;

function parserFor({ passphrase }: StegCloakOptions = {}): ParserFactory {
  return passphrase === undefined
    ? createParser
    : parsingStegCloak((body, hasHmac) => decrypt(body, passphrase, hasHmac));
}

/** Splits the cover before its second word, where the payload is inserted. */
function partsOf({ cover = "" }: CoverOptions): [before: string, after: string] {
  checkString(cover);
  checkCover(cover, "some digits");
  const { found, fault } = new Parse(createParser).end(`${cover}.`);
  if (found || fault) throw coverError(createParser, cover, 0);
  const at = cover === "" ? 0 : cover.search(new RegExp("(?<=\\S )[^\\s\\p{DI}]", "u"));
  if (at >= 0) return [cover.slice(0, at), cover.slice(at)];
  const reason = "The cover is too short: StegCloak hides the payload between two words";
  throw encodeErrorAt(
    { code: "cover-too-short", reason, remedy: "Give a cover of two words or more." },
    cover,
    cover.length,
  );
}

/**
 * StegCloak stores inverted LZ-UTF8. Plain UTF-8 is valid LZ-UTF8, so the encoder does not
 * compress.
 */
const inverted = (text: string): Uint8Array => toBytes(text).map((byte) => ~byte);

/**
 * Encodes text, encrypted if a passphrase is given, and inserts it before the second word of the
 * cover.
 */
export function encode(data: string | Uint8Array, options: StegCloakOptions = {}): string {
  checkNotNull(options);
  const { passphrase, integrity = true } = options;
  const [before, after] = partsOf(options);
  const plain = inverted(toText(data));
  if (plain.length === 0) return (checkCover(before, ""), "");
  const writer = bodyWriter(
    passphrase === undefined ? Mode.plain : integrity ? Mode.withHmac : Mode.encrypted,
  );
  return (
    before +
    writer.write(passphrase === undefined ? plain : encrypt(plain, passphrase, integrity)) +
    writer.end() +
    after
  );
}

/**
 * Decodes the message that is hidden in `text`.
 * @throws DecodeError with the code `encrypted` if it needs a passphrase, or `wrong-passphrase`.
 */
export function decode(text: string, options?: StegCloakOptions): string {
  return fromUtf8(format.decode(text, options));
}

function encoder(options: StegCloakOptions = {}): Coder | undefined {
  if (options.passphrase !== undefined) return undefined;
  const body = bodyWriter(Mode.plain);
  let isEmpty = true;
  const writer = takingUtf8({
    write(text) {
      isEmpty &&= text === "";
      return isEmpty ? "" : body.write(inverted(text));
    },
    end: () => (isEmpty ? encode("", options) : body.end()),
  });
  return writeStream(writer, ...partsOf(options));
}

/** The format `stegcloak`, as the `Format` object that `getFormat` returns. */
export const format: Format<StegCloakOptions> = defineFormat<StegCloakOptions>({
  name: "stegcloak",
  origin: "KuroLabs",
  carries: "text",
  bytesPerByte: [6, 12],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [
    COVER,
    { name: "passphrase", description: "the passphrase", type: "string", confidential: true },
    {
      name: "integrity",
      description: "add an HMAC",
      type: "boolean",
      only: "encode",
      confidential: true,
    },
  ],
  alphabet,
  encode,
  find: (text, options) => parseAll(parserFor(options), text),
  encoder,
  decoder: (options) => parseStream(format, parserFor(options)),
});
