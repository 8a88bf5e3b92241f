import { resolve } from "node:path";
import { toBytes } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { EXIT, isClosedPipe, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";
import { Baseline, fingerprintOf } from "../scanning/reporting/baseline.ts";
import { loadSettings } from "../scanning/settings/config.ts";
import { findingsIn, type Content } from "../scanning/reading/content.ts";
import { FileLoop } from "../scanning/file-loop.ts";
import { REPORTS } from "../scanning/reporting/reports.ts";
import { configFolder, type ScanFlags } from "../scanning/settings/settings.ts";
import { counted } from "../scanning/reporting/tally.ts";

interface Flags extends ScanFlags {
  readonly json?: boolean;
  readonly sarif?: boolean;
  readonly baseline?: string;
  readonly writeBaseline?: string;
}

/** A report is written in pieces of about this many characters, because each write is awaited. */
const PIECE = 1 << 16;

/** A payload of up to this many bytes is kept for the text report, in case it is Base64 or hex. */
const LONGEST_LOOKED_INTO = 1 << 12;

async function writeBaseline(
  path: string,
  files: FileLoop,
  { args, flags, io }: Invocation<Flags>,
): Promise<number> {
  refuseOutputFlags(flags, "--write-baseline");
  if (flags.json || flags.sarif || flags.baseline !== undefined)
    throw usageError(
      "--write-baseline does not print a report",
      "Leave out --json, --sarif and --baseline.",
    );
  const baseline = new Baseline(path);
  function* fingerprints(file: string, content: Content): Generator<[string, string]> {
    for (const finding of findingsIn(content)) yield [file, fingerprintOf(finding)];
  }
  let count = 0;
  for await (const [file, fingerprint] of files.over(args, fingerprints)) {
    baseline.add(file, fingerprint);
    count++;
  }
  // If a file could not be read, the new baseline would lack findings that the old one had.
  if (files.tally.status !== EXIT.done) return EXIT.badUsage;
  await baseline.write();
  say(io, `Wrote ${counted(count, "finding")} to ${nameOf(path)}.${files.leftOut}`);
  return EXIT.done;
}

/** Runs `zalgo scan`. */
export async function run(invocation: Invocation<Flags>): Promise<number> {
  const { args, flags, io } = invocation;
  if (flags.json && flags.sarif)
    throw usageError("--json and --sarif cannot be combined", "Use one of them.");
  const report = REPORTS[flags.json ? "json" : flags.sarif ? "sarif" : "lines"]();
  const settings = await loadSettings(flags);
  const files = new FileLoop(settings, "scan", io);
  if (flags.writeBaseline !== undefined)
    return writeBaseline(flags.writeBaseline, files, invocation);

  const { baseline: configured } = settings.config;
  const baselinePath =
    flags.baseline ?? (configured && resolve(configFolder(settings), configured));
  const baseline = baselinePath === undefined ? undefined : await Baseline.read(baselinePath);
  const needsFingerprints = baseline !== undefined || flags.sarif;
  const longestPayload = flags.json
    ? Infinity
    : needsFingerprints
      ? undefined
      : LONGEST_LOOKED_INTO;
  let [found, known] = [0, 0];

  function* entries(file: string, content: Content): Generator<Uint8Array> {
    const seen = new Map<string, number>();
    const isKnown = baseline?.testFor(file, () =>
      findingsIn({ ...content, options: { ...content.options, namedOnly: true } }),
    );
    const inName = content.role === "name" || undefined;
    let text = "";
    try {
      for (const finding of findingsIn(content, longestPayload)) {
        const fingerprint = needsFingerprints ? fingerprintOf(finding) : "";
        seen.set(fingerprint, (seen.get(fingerprint) ?? 0) + 1);
        const identity = `${fingerprint}:${seen.get(fingerprint)!}${inName ? ":name" : ""}`;
        if (isKnown?.(finding, fingerprint)) known++;
        else text += report.entry({ file, identity, inName, ...finding }, found++ === 0);
        if (text.length < PIECE) continue;
        const piece = text;
        text = "";
        yield toBytes(piece);
      }
    } catch (error) {
      // The findings before the failure are still reported.
      yield toBytes(text);
      throw error;
    }
    yield toBytes(text);
  }

  async function* whole(): AsyncGenerator<Uint8Array> {
    yield toBytes(report.opening);
    yield* files.over(args, entries);
    yield toBytes(report.closing(files.tally.notices));
  }

  try {
    await deliver(whole(), flags, io);
    const letThrough = known > 0 ? ` The baseline let ${known} through.` : "";
    say(
      io,
      `${counted(found, "finding")} in ${counted(files.tally.scanned, "file")}.${letThrough}${files.leftOut}`,
    );
  } catch (error) {
    // If `head` closes the pipe, as in `zalgo scan . | head`, the exit status must still show the
    // findings.
    if (!isClosedPipe(error)) throw error;
  }
  return files.tally.status === EXIT.done ? (found > 0 ? EXIT.badData : EXIT.done) : EXIT.badUsage;
}
