import { fstatSync } from "node:fs";
import { blocks } from "@zalgo/carriers/files";
import { convert, peek, type Chunks, type Peeked } from "@zalgo/common/files/internal";
import { archiveKind, archiveRefusal, latin1Of, savedText } from "@zalgo/common/internal";
import { liveCleaner, type Warn } from "@zalgo/scan/files";
import type { Invocation } from "../command.ts";
import { about, usageError } from "../errors.ts";
import { nameOf, openPath } from "../io/input.ts";
import { systemPath } from "../io/lossless.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { save } from "../io/save.ts";
import { spooled } from "../io/seekable.ts";
import { say, type Streams } from "../io/streams.ts";
import { loadSettings } from "../scanning/settings/config.ts";
import { contentOf, type Subject } from "../scanning/reading/content.ts";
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
    subject: Subject,
    close?: () => void,
  ): AsyncGenerator<string> {
    const chunks =
      "scanner" in subject ? await subject.scanner.cleaned(warningOf(path, io)) : undefined;
    if (!chunks) return;
    // Windows cannot rename over a file that is open.
    function* thenClose(): Generator<Uint8Array> {
      yield* chunks!;
      close?.();
    }
    await save(systemPath(path), thenClose(), { force: true });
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

/** Reads ahead to the end of the first word, which shows the type of a file and is held back anyway. */
async function withFirstWord(chunks: Chunks): Promise<Peeked> {
  const longest = 32;
  let pipe = await peek(chunks, 1);
  while (!pipe.complete && pipe.head.length < longest && /^[\s[{]*\S*$/.test(latin1Of(pipe.head)))
    pipe = await peek(pipe.chunks, pipe.head.length + 1);
  return pipe;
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

  async function* printed(
    { path }: Pick<Entry, "path">,
    subject: Subject,
  ): AsyncGenerator<Uint8Array> {
    if (!("scanner" in subject)) return;
    const { file, scanner } = subject;
    if (!scanner.carrier && archiveKind(file)) throw archiveRefusal();
    const chunks = await scanner.cleaned(warningOf(path, io));
    if (scanner.type === "binary") {
      if (!chunks) say(io, `${nameOf(path)} is binary, so it was not changed.`);
    } else if (scanner.isPartlyRead) {
      say(io, `Part of ${nameOf(path)} is binary or in a second encoding, and was not cleaned.`);
    }
    yield* chunks ?? blocks(file);
  }
  async function* piped(): AsyncGenerator<Uint8Array> {
    const options = files.optionsFor("-");
    const { head, chunks } = await withFirstWord(openPath("-", io).chunks);
    const cleaner = liveCleaner(head, options, warningOf("-", io));
    if (cleaner) yield* convert(chunks, cleaner);
    else
      for await (const file of spooled(chunks))
        yield* printed({ path: "-" }, contentOf(file, options, "-"));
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
