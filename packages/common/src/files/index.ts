import { chain, type Coder } from "../bytes/coder.ts";
import { clusterDecoder } from "../codec.ts";
import { checkCallback, checkNotNull, invalidArgument, isBytes, wrongType } from "../guards.ts";
import { ignoringPadding } from "../input/whitespace.ts";
import { sealer } from "../sealed/seal.ts";
import { zalgoEncoder } from "../zalgo/bytes.ts";
import { startsBare } from "../kernel/marks.ts";
import { convert, readChunks } from "./chunks.ts";
import { asciiLines, peekText, warnIfNormalized, wrapSource, type Notify } from "./pipelines.ts";
import { isExecutable, writeSafely } from "./safe-write.ts";

export { FileError } from "./file-error.ts";
export type { Notice } from "./pipelines.ts";

/** The options of every file function. */
export interface FileOptions {
  /** Overwrite the output file if it exists. */
  readonly force?: boolean;
  /** Called if line endings were converted, or if the cluster seems to have been normalised. */
  readonly onNotice?: Notify;
}

/** The options of {@link encodeFile}. */
export interface EncodeFileOptions extends FileOptions {
  /** The default is `zalgo`. `zalgo-sealed` encodes the file's exact bytes. */
  readonly format?: "zalgo" | "zalgo-bare" | "zalgo-sealed";
}

const ignore: Notify = () => undefined;

function checkArguments(paths: readonly unknown[], options: FileOptions): void {
  for (const path of paths)
    if (typeof path !== "string" && !isBytes(path) && !(path instanceof URL))
      throw wrongType(path, "a path");
  checkNotNull(options);
  checkCallback(options.onNotice);
}

function encoderFor({ format = "zalgo", onNotice }: EncodeFileOptions): Coder {
  if (format === "zalgo-sealed") return sealer();
  if (!["zalgo", "zalgo-bare"].includes(format)) {
    throw invalidArgument("Unknown format", "Use zalgo, zalgo-bare or zalgo-sealed.");
  }
  return chain(asciiLines(onNotice || ignore), zalgoEncoder(format === "zalgo-bare"));
}

async function* decodeCluster(path: string, { onNotice }: FileOptions): AsyncGenerator<Uint8Array> {
  const input = await peekText(readChunks(path));
  warnIfNormalized(input.start, onNotice || ignore);
  yield* convert(input.chunks, ignoringPadding(clusterDecoder(startsBare(input.start))));
}

/**
 * Encodes a file of any size. Except with `zalgo-sealed`, it drops a byte order mark, accepts
 * UTF-16, and converts CRLF to LF.
 */
export async function encodeFile(
  from: string,
  to: string,
  options: EncodeFileOptions = {},
): Promise<void> {
  checkArguments([from, to], options);
  await writeSafely(to, convert(readChunks(from), encoderFor(options)), { force: options.force });
}

/** Decodes a file of any size, in any of the three zalgo formats. */
export async function decodeFile(
  from: string,
  to: string,
  options: FileOptions = {},
): Promise<void> {
  checkArguments([from, to], options);
  await writeSafely(to, decodeCluster(from, options), { force: options.force });
}

/** Wraps a Python file, which stays executable if it was. See `zalgoWrapPython`. */
export async function wrapPythonFile(
  from: string,
  to: string,
  options: FileOptions = {},
): Promise<void> {
  checkArguments([from, to], options);
  const access = (await isExecutable(from)) ? "executable" : "usual";
  await writeSafely(to, wrapSource(readChunks(from)), { force: options.force, access });
}
