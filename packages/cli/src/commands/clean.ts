import { blocks, type ByteSource } from "@zalgo/carriers/internal";
import { convert, writeSafely, type Chunks } from "@zalgo/common/files/internal";
import { saveAs, savedText, type Encoding } from "@zalgo/common/internal";
import type { ScanOptions } from "@zalgo/scan";
import { scanWindows } from "@zalgo/scan/internal";
import type { Invocation } from "../command.ts";
import { about, usageError } from "../errors.ts";
import { nameOf, textChunks } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";
import { say } from "../io/streams.ts";
import {
  contentOf,
  piecesOf,
  scanOptions,
  type Content,
  type ScanFlags,
} from "../scanning/content.ts";
import { counted, Tally } from "../scanning/tally.ts";
import { isFolder, walk } from "../scanning/walk.ts";

interface Flags extends ScanFlags {
  readonly write?: boolean;
}

async function* cleanedText(
  file: ByteSource,
  name: string,
  encoding: Encoding,
  options: ScanOptions,
): AsyncGenerator<Uint8Array> {
  // Strictly this time: bytes that are not valid could not be written back as they were.
  const windows = scanWindows(textChunks({ name, chunks: blocks(file) }), options);
  let bom = encoding.bomLength > 0 ? "\ufeff" : "";
  for await (const window of windows) {
    yield saveAs(bom + window.cleaned(), encoding);
    bom = "";
  }
}

/** The file without what it hides, or `undefined` if it hides nothing. */
async function cleaned(
  file: ByteSource,
  path: string,
  content: Content,
  options: ScanOptions,
): Promise<Chunks | undefined> {
  if (content.type === "carrier") return content.carried?.carrier();
  if (content.type !== "text") return undefined;
  for await (const { findings } of scanWindows(piecesOf(file, content.encoding), options)) {
    if (findings.length > 0) return cleanedText(file, nameOf(path), content.encoding, options);
  }
  return undefined;
}

async function rewrite(
  { args, flags, io }: Invocation<Flags>,
  options: ScanOptions,
): Promise<number> {
  refuseOutputFlags(flags, "--write");
  if (args.length === 0 || args.includes("-"))
    throw usageError("--write needs files to replace", "Name them.");
  const tally = new Tally(io);
  let changed = 0;
  for (const path of walk(args, flags.exclude)) {
    if (typeof path !== "string") {
      tally.fail(path);
      continue;
    }
    try {
      for await (const file of seekable(path, io)) {
        const content = contentOf(file, flags);
        if (content.type === "binary") tally.binaries++;
        const chunks = await cleaned(file, path, content, options);
        if (!chunks) continue;
        await writeSafely(path, chunks, true);
        say(io, `Cleaned ${nameOf(path)}.`);
        changed++;
      }
    } catch (error) {
      tally.fail(error, path);
    }
  }
  say(io, `Changed ${counted(changed, "file")}.${tally.skipped}`);
  return tally.status;
}

/** `zalgo clean` */
export async function run(invocation: Invocation<Flags>): Promise<number | undefined> {
  const { args, flags, io } = invocation;
  const options = scanOptions(flags);
  if (flags.write) return rewrite(invocation, options);
  if (args.some(isFolder))
    throw usageError("A folder cannot be printed", "Add --write to clean its files in place.");

  async function* all(): AsyncGenerator<Uint8Array> {
    for (const path of walk(args, flags.exclude) as Iterable<string>) {
      for await (const file of seekable(path, io)) {
        const content = await about(nameOf(path), () => contentOf(file, flags));
        if (content.type === "binary") say(io, `${nameOf(path)} is binary, and was left as it is.`);
        yield* (await cleaned(file, path, content, options)) ?? blocks(file);
      }
    }
  }
  const isShown = io.stdout.isTTY && (flags.outPath ?? "-") === "-";
  await deliver(isShown ? convert(all(), savedText()) : all(), flags, io);
  return undefined;
}
