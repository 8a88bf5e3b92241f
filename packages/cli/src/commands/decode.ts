import { examine, inMemory } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import {
  collect,
  convert,
  HEAD_LENGTH,
  peek,
  peekText,
  warnIfNormalized,
  type Chunks,
  type Peeked,
} from "@zalgo/common/files/internal";
import { fromUtf8, toBytes } from "@zalgo/common/internal";
import {
  detect,
  detectByHead,
  getFormat,
  readAs,
  recognize,
  type Format,
  type OptionValues,
  type Reading,
} from "@zalgo/formats";
import type { Invocation } from "../command.ts";
import { decryptedIfAsked } from "../encryption/age.ts";
import { passphraseToRead, type DecryptFlags, type Passphrase } from "../encryption/passphrase.ts";
import { about, inBytes, usageError } from "../errors.ts";
import { formatImpliedBy, optionOf, optionsFrom } from "../format-flags.ts";
import { openSource, pathOfSource } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";

interface Flags extends DecryptFlags {
  readonly format?: string;
  readonly check?: boolean;
  readonly showCover?: boolean;
}

const BOM = "\ufeff";

/** The formats whose first digit may be U+FEFF, which at the start of a file looks like a BOM. */
const BEGIN_LIKE_A_BOM = ["330k", "steganographr", "zero-width-lib"];

/** The reading of a text whose BOM has been dropped, if the BOM turns out to be a digit. */
function readingWithBom(text: string, named: Format | undefined): Reading | undefined {
  return recognize(BOM + text).find(
    ({ format, cover }) =>
      BEGIN_LIKE_A_BOM.includes(format.name) && format === (named ?? format) && cover[0] !== BOM,
  );
}

/** Reads all of `text`. `wasDecrypted` says that it had StegCloak's own encryption, which is now off. */
async function readWhole(
  text: string,
  named: Format | undefined,
  options: OptionValues | undefined,
  passphrase: Passphrase | undefined,
): Promise<Reading & { wasDecrypted?: true }> {
  try {
    return inBytes(text, () => (named ? readAs(named, text, options) : detect(text)));
  } catch (error) {
    if (!passphrase || !(error instanceof ZalgoError) || error.code !== "encrypted") throw error;
    const key = { passphrase: await passphrase() };
    return {
      ...inBytes(text, () => readAs(getFormat("stegcloak"), text, key)),
      wasDecrypted: true,
    };
  }
}

async function* withBom(chunks: Chunks): AsyncGenerator<Uint8Array> {
  yield toBytes(BOM);
  yield* chunks;
}

/** How the flags say to read the input. */
interface Request {
  readonly named: Format | undefined;
  readonly options: OptionValues | undefined;
  readonly passphrase: Passphrase | undefined;
}

async function* decoded(
  saved: Peeked,
  { named, options, passphrase }: Request,
  { flags, io }: Invocation<Flags>,
): AsyncGenerator<Uint8Array> {
  const { start, complete, chunks } = await peekText(saved.chunks);
  const bomMayBeDigit =
    saved.head.subarray(0, 3).join() === toBytes(BOM).join() && /^\p{DI}/u.test(start);

  function settleOn(format: Format, cluster: () => string): void {
    if (format.name.startsWith("zalgo"))
      warnIfNormalized(cluster(), ({ message }) => say(io, message));
    else if (!named && !flags.check) say(io, `Found ${format.name}.`);
  }

  // A small input is decoded whole, so that nothing is printed unless all of it is sound.
  const streamed =
    complete || flags.showCover
      ? undefined
      : (named ?? detectByHead(bomMayBeDigit ? BOM + start : start));
  const isInDoubt = bomMayBeDigit && BEGIN_LIKE_A_BOM.includes(streamed?.name ?? "");
  if (streamed?.decoder && !(passphrase && optionOf(streamed, "passphrase"))) {
    settleOn(streamed, () => start);
    // Such a large text comes straight from its writer, and none of them writes a BOM.
    const payload = convert(isInDoubt ? withBom(chunks) : chunks, streamed.decoder(options));
    yield* decryptedIfAsked(payload, passphrase, io);
    return;
  }
  const text = fromUtf8(await collect(chunks));
  const reading: Reading & { wasDecrypted?: true } =
    (bomMayBeDigit ? readingWithBom(text, named) : undefined) ??
    (await readWhole(text, named, options, passphrase));
  const { format, payload, cover } = reading;
  // The cluster may have stood in a message, so it is spelled again.
  const isPlain = format.carries === "printable-ascii" && !start.includes("\u0363");
  settleOn(format, () => (isPlain ? format.encode(payload.subarray(0, HEAD_LENGTH)) : ""));
  if (flags.showCover) yield toBytes(cover);
  else yield* reading.wasDecrypted ? [payload] : decryptedIfAsked([payload], passphrase, io);
}

/** A PDF is recognised within this many bytes of its start. */
const SIGNATURE_LENGTH = 2048;

/** `error`, or a more helpful one if the input that begins with `head` is a carrier file. */
function explainedForCarrier(error: unknown, head: Uint8Array): unknown {
  const isUnreadable =
    error instanceof ZalgoError && ["invalid-utf8", "no-payload"].includes(error.code);
  const type = isUnreadable && examine(inMemory(head))?.type;
  if (!type) return error;
  const reason = `It is a ${type.toUpperCase()} file, and decode reads text`;
  const remedy = "To get out a file that is hidden in it, use zalgo extract.";
  return new ZalgoError({ code: error.code, reason, remedy });
}

/** `zalgo decode` */
export async function run(invocation: Invocation<Flags>): Promise<void> {
  const { args, flags, io } = invocation;
  if (flags.check) refuseOutputFlags(flags, "--check");
  if (flags.check && flags.showCover)
    throw usageError("--check prints nothing", "Leave out --show-cover.");
  const { name, chunks } = openSource(args, flags, io);
  const passphrase = passphraseToRead(flags, io, pathOfSource(args));
  const named =
    flags.format === undefined ? formatImpliedBy(flags, "decode") : getFormat(flags.format);
  const options = named && optionsFrom(flags, named, "decode");
  async function* payload(): AsyncGenerator<Uint8Array> {
    const saved = await peek(chunks, SIGNATURE_LENGTH);
    try {
      yield* decoded(saved, { named, options, passphrase }, invocation);
    } catch (error) {
      throw explainedForCarrier(error, saved.head);
    }
  }
  const result = payload();
  await about(name, async () => {
    if (flags.check) while (!(await result.next()).done);
    else await deliver(result, flags, io);
  });
}
