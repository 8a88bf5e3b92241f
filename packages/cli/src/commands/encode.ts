import { EncodeError } from "@zalgo/common";
import { asciiLines, collect, convert, type Chunks } from "@zalgo/common/files/internal";
import { savedText, toBytes } from "@zalgo/common/internal";
import { getFormat, type Format, type OptionValues } from "@zalgo/formats";
import type { Invocation } from "../command.ts";
import { about, blame, usageError } from "../errors.ts";
import { checkApplies, optionsFrom } from "../format-flags.ts";
import { checkOneStdin, openPath, openSource, readText } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { say, type Streams } from "../io/streams.ts";

interface Flags {
  readonly format?: string;
  readonly coverFile?: string;
}

const INVISIBLE =
  "The payload is invisible, and easy to miss when selecting. Use --copy, or -o FILE.";

async function optionsOf(
  { args, flags, io }: Invocation<Flags>,
  format: Format,
): Promise<OptionValues> {
  const options = optionsFrom(flags, format, "encode");
  if (flags.coverFile === undefined) return options;
  checkApplies(format, "cover", "--cover-file");
  if ("cover" in options) throw usageError("There are two covers", "Use --cover or --cover-file.");
  checkOneStdin(flags.coverFile, args[0] === "text" ? undefined : (args.at(-1) ?? "-"));
  return { ...options, cover: await readText(openPath(flags.coverFile, io)) };
}

/** The input as the format wants it: bytes as they are, and text as UTF-8. */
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
    const encoder = format.encoder?.(options);
    yield* encoder
      ? convert(data, encoder)
      : [toBytes(format.encode(await collect(data), options))];
  } catch (error) {
    const isInCover = error instanceof EncodeError && error.code.startsWith("cover-");
    throw isInCover ? blame("the cover", error) : error;
  }
}

/** `zalgo encode` */
export async function run(invocation: Invocation<Flags>): Promise<void> {
  const { args, flags, io } = invocation;
  const format = getFormat(flags.format ?? "zalgo");
  const options = await optionsOf(invocation, format);
  const { name, chunks } = openSource(args, flags, io);
  const display = { encoded: true, note: format.visible ? undefined : INVISIBLE };
  await about(name, () =>
    deliver(encoded(prepared(chunks, format, io), format, options), flags, io, display),
  );
}
