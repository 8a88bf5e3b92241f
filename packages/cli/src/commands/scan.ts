import type { ByteSource, Carried } from "@zalgo/carriers/internal";
import { toBytes } from "@zalgo/common/internal";
import type { ScanOptions } from "@zalgo/scan";
import { previewPayload, scanWindows } from "@zalgo/scan/internal";
import type { Invocation } from "../command.ts";
import { EXIT, isClosedPipe, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { seekable } from "../io/seekable.ts";
import { say } from "../io/streams.ts";
import {
  CARRIED,
  contentOf,
  piecesOf,
  scanOptions,
  type Content,
  type ScanFlags,
} from "../scanning/content.ts";
import { REPORTS, type Reported } from "../scanning/reports.ts";
import { counted, Tally } from "../scanning/tally.ts";
import { walk } from "../scanning/walk.ts";

interface Flags extends ScanFlags {
  readonly json?: boolean;
  readonly sarif?: boolean;
}

type Unnamed = Omit<Reported, "file">;

/** A binary has no lines, and its offsets count bytes. The payload may be huge: `extract` gives it. */
function carriedFinding({ start, end, length, head }: Carried): Unnamed {
  return {
    kind: "payload",
    format: CARRIED,
    start,
    end,
    line: 1,
    column: 1,
    preview: previewPayload(head, length),
  };
}

async function* findingsIn(
  file: ByteSource,
  content: Content,
  options: ScanOptions,
): AsyncGenerator<Unnamed> {
  if (content.type === "carrier" && content.carried) yield carriedFinding(content.carried);
  if (content.type !== "text") return;
  for await (const { findings } of scanWindows(piecesOf(file, content.encoding), options))
    yield* findings;
}

/** `zalgo scan` */
export async function run({ args, flags, io }: Invocation<Flags>): Promise<number> {
  if (flags.json && flags.sarif) throw usageError("There is one report", "Use --json or --sarif.");
  const report = REPORTS[flags.json ? "json" : flags.sarif ? "sarif" : "lines"];
  // Only JSON has whole payloads.
  const options = { ...scanOptions(flags), longestPayload: flags.json ? Infinity : 0 };
  const tally = new Tally(io);
  let [files, found] = [0, 0];

  async function* entriesFor(path: string): AsyncGenerator<Uint8Array> {
    for await (const file of seekable(path, io)) {
      const content = contentOf(file, flags);
      if (content.type === "binary" && content.fault)
        say(io, `${nameOf(path)} was skipped. ${content.fault.reason}.`);
      if (content.type === "binary") tally.binaries++;
      else files++;
      for await (const finding of findingsIn(file, content, options)) {
        yield toBytes(report.entry({ file: path, ...finding }, found++ === 0));
      }
    }
  }

  async function* whole(): AsyncGenerator<Uint8Array> {
    yield toBytes(report.opening);
    for (const path of walk(args, flags.exclude)) {
      try {
        if (typeof path === "string") yield* entriesFor(path);
        else tally.fail(path);
      } catch (error) {
        tally.fail(error, path as string);
      }
    }
    yield toBytes(report.closing);
  }

  try {
    await deliver(whole(), flags, io);
    say(io, `${counted(found, "finding")} in ${counted(files, "file")}.${tally.skipped}`);
  } catch (error) {
    // `zalgo scan . | head` has still found something.
    if (!isClosedPipe(error)) throw error;
  }
  return tally.status === EXIT.done ? (found > 0 ? EXIT.badData : EXIT.done) : EXIT.badUsage;
}
