import { blocks } from "@zalgo/carriers/files";
import { EncodeError } from "@zalgo/common";
import {
  asciiLines,
  collect,
  convert,
  HEAD_LENGTH,
  peek,
  type Chunks,
} from "@zalgo/common/files/internal";
import { savedText, toBytes } from "@zalgo/common/internal";
import {
  encodingWarnings,
  fallbackFor,
  getFormat,
  type Format,
  type OptionValues,
} from "@zalgo/formats";
import type { Invocation } from "../command.ts";
import { encrypted } from "../encryption/age.ts";
import { passphraseToWrite, type EncryptFlags } from "../encryption/passphrase.ts";
import { about, advise, blame, usageError } from "../errors.ts";
import { checkApplies, optionOf, optionsFrom } from "../format-flags.ts";
import { checkOneStdin, openPath, openSource, pathOfSource, readText } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { spooled } from "../io/seekable.ts";
import { say, type Streams } from "../io/streams.ts";

interface Flags extends EncryptFlags {
  readonly format?: string;
  readonly scheme?: string;
  readonly coverFile?: string;
}

const INVISIBLE =
  "The payload is invisible, and easy to miss when selecting. Use --copy, or -o FILE.";

async function optionsOf({ flags, io }: Invocation<Flags>, format: Format): Promise<OptionValues> {
  const options = optionsFrom(flags, format, "encode");
  if (flags.coverFile === undefined) return options;
  checkApplies(format, "cover", "--cover-file");
  if ("cover" in options)
    throw usageError("--cover and --cover-file cannot be combined", "Use one of them.");
  return { ...options, cover: await readText(openPath(flags.coverFile, io)) };
}

/** Prepares the input for a format: bytes are unchanged, and text is converted to UTF-8. */
function prepared(chunks: Chunks, { carries }: Format, io: Streams): Chunks {
  if (carries === "bytes") return chunks;
  return convert(
    chunks,
    carries === "printable-ascii" ? asciiLines(({ message }) => say(io, message)) : savedText(),
  );
}

async function* encoded(
  data: Chunks,
  format: Format,
  options: OptionValues,
): AsyncGenerator<Uint8Array> {
  try {
    if (format.encodeInPasses) {
      for await (const file of spooled(data))
        yield* format.encodeInPasses(() => blocks(file), options);
      return;
    }
    const encoder = format.encoder?.(options);
    yield* encoder
      ? convert(data, encoder)
      : [toBytes(format.encode(await collect(data), options))];
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error;
    if (error.code === "unencodable")
      throw advise(error, `Use --format ${fallbackFor(format).name}, which can encode anything.`);
    throw error.code.startsWith("cover-") ? blame("the cover", error) : error;
  }
}

/** Runs `zalgo encode`. */
export async function run(invocation: Invocation<Flags>): Promise<void> {
  const { args, flags, io } = invocation;
  const usual = flags.encrypt ? "zalgo-sealed" : "zalgo";
  const format = getFormat(flags.format ?? (flags.scheme === undefined ? usual : "custom"));
  const encryptsItself = optionOf(format, "passphrase") !== undefined;
  if (flags.encrypt && !encryptsItself && format.carries !== "bytes") {
    const remedy = `Use a format that can encode bytes, such as ${fallbackFor(format).name}.`;
    throw usageError(
      `An encrypted payload is binary, and ${format.name} cannot encode bytes`,
      remedy,
    );
  }
  checkOneStdin(flags.coverFile, flags.passphraseFile, pathOfSource(args));
  const options = await optionsOf(invocation, format);
  const { name, chunks } = openSource(args, flags, io);
  const getPassphrase = passphraseToWrite(flags, io);

  async function* result(): AsyncGenerator<Uint8Array> {
    const data = prepared(chunks, format, io);
    const passphrase = await getPassphrase?.();
    if (passphrase === undefined) {
      yield* encoded(data, format, options);
    } else if (encryptsItself) {
      say(
        io,
        `The encryption of ${format.name} is weak. For strong encryption, use a format that can encode bytes, such as zwc.`,
      );
      yield* encoded(data, format, { ...options, passphrase, integrity: true });
    } else {
      yield* encoded(encrypted(data, passphrase), format, options);
    }
  }
  async function* held(): AsyncGenerator<Uint8Array> {
    // The start of the result is held back, so that a short input that fails prints nothing.
    const start = await peek(result(), HEAD_LENGTH);
    for (const warning of encodingWarnings(format, options)) say(io, warning);
    yield* start.chunks;
  }
  const display = { encoded: true, note: format.visible ? undefined : INVISIBLE };
  await about(name, () => deliver(held(), flags, io, display));
}
