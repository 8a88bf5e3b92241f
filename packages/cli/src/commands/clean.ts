import { fstatSync } from "node:fs";
import { blocks } from "@zalgo/carriers/files";
import { convert, peek, writeSafely } from "@zalgo/common/files/internal";
import { savedText } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about, usageError } from "../errors.ts";
import { nameOf, openPath } from "../io/input.ts";
import { systemPath } from "../io/lossless.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { spooled } from "../io/seekable.ts";
import { say, type Streams } from "../io/streams.ts";
import { archiveKind, archiveRefusal } from "../scanning/reading/archives/kind.ts";
import { cleaned, cleanedLive, isPlainPipe, type Warn } from "../scanning/cleaning/cleaning.ts";
import { loadSettings } from "../scanning/settings/config.ts";
import { contentOf, isBinary, type Content } from "../scanning/reading/content.ts";
import { FileLoop } from "../scanning/file-loop.ts";
import { isFolder } from "../scanning/choosing/paths.ts";
import type { ScanFlags } from "../scanning/settings/settings.ts";
import type { Entry } from "../scanning/reporting/outcomes.ts";
import { counted, failureStatus, leftOut } from "../scanning/reporting/summary.ts";

interface Flags extends ScanFlags {
  readonly write?: boolean;
}

function warningOf(path: string, io: Streams): Warn {
  return ({ line, column }, warning) => say(io, `${nameOf(path)}:${line}:${column}: ${warning}`);
}

async function rewrite(
  { args, flags, io }: Invocation<Flags>,
  files: FileLoop,
  configPath: string | undefined,
): Promise<number> {
  refuseOutputFlags(flags, "--write");
  if ((args.length === 0 && flags.since === undefined) || args.includes("-"))
    throw usageError("--write needs files to replace", "Name the files or folders to clean.");
  async function* replace(
    { path }: Entry,
    content: Content,
    close?: () => void,
  ): AsyncGenerator<string> {
    const chunks = cleaned(content, warningOf(path, io));
    if (!chunks) return;
    // Windows cannot rename over a file that is open.
    function* thenClose(): Generator<Uint8Array> {
      yield* chunks!;
      close?.();
    }
    await writeSafely(systemPath(path), thenClose(), true);
    yield path;
  }
  let changed = 0;
  for await (const path of files.over(args, replace)) {
    say(io, `Cleaned ${nameOf(path)}.`);
    changed++;
  }
  say(io, `Changed ${counted(changed, "file")}.${leftOut(files.outcomes, configPath)}`);
  return failureStatus(files.outcomes);
}

/** Runs `zalgo clean`. */
export async function run(invocation: Invocation<Flags>): Promise<number | undefined> {
  const { args, flags, io } = invocation;
  const settings = await loadSettings(flags);
  const files = new FileLoop(settings, flags.write ? "write" : "print", io);
  if (flags.write) return rewrite(invocation, files, settings.configPath);
  if (args.some(isFolder) || flags.since !== undefined)
    throw usageError(
      "clean cannot print several files from a folder or from git",
      "Add --write to clean the files in place.",
    );

  function printed({ path }: Pick<Entry, "path">, content: Content): Iterable<Uint8Array> {
    if (!content.carrier && archiveKind(content.file)) throw archiveRefusal();
    const chunks = cleaned(content, warningOf(path, io));
    if (!chunks && isBinary(content)) say(io, `${nameOf(path)} is binary, so it was not changed.`);
    return chunks ?? blocks(content.file);
  }
  async function* piped(): AsyncGenerator<Uint8Array> {
    const options = files.optionsFor("-");
    let pipe = await peek(openPath("-", io).chunks, 1);
    // A byte order mark is judged together with the character after it.
    if (pipe.head[0] === 0xef) pipe = await peek(pipe.chunks, 7);
    if (isPlainPipe(pipe.head)) yield* cleanedLive(pipe, options, warningOf("-", io));
    else
      for await (const file of spooled(pipe.chunks))
        yield* printed({ path: "-" }, contentOf(file, options));
  }

  const isPipe =
    (args.join() || "-") === "-" && !(io.stdin.fd !== undefined && fstatSync(io.stdin.fd).isFile());
  const result = isPipe ? piped() : files.over(args, printed);
  const isShown = io.stdout.isTTY && (flags.outPath ?? "-") === "-";
  await about(nameOf("-"), () =>
    deliver(isShown ? convert(result, savedText()) : result, flags, io),
  );
  return undefined;
}
