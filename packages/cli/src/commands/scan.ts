import { resolve } from "node:path";
import { toBytes } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { EXIT, isClosedPipe, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { deliver, refuseOutputFlags } from "../io/output.ts";
import { say } from "../io/streams.ts";
import { Baseline, fingerprintOf } from "../scanning/reporting/baseline.ts";
import { rescanning } from "../scanning/reporting/earlier-readings.ts";
import { loadSettings } from "../scanning/settings/config.ts";
import { findingsIn, type Subject } from "../scanning/reading/content.ts";
import { FileLoop } from "../scanning/file-loop.ts";
import { REPORTS } from "../scanning/reporting/reports.ts";
import { configFolder, type ScanFlags } from "../scanning/settings/settings.ts";
import type { Entry } from "../scanning/reporting/outcomes.ts";
import {
  counted,
  foundIn,
  leftOut,
  noticesOf,
  scanStatus,
  total,
} from "../scanning/reporting/summary.ts";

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
  configPath: string | undefined,
  { args, flags, io }: Invocation<Flags>,
): Promise<number> {
  refuseOutputFlags(flags, "--write-baseline");
  if (flags.json || flags.sarif || flags.baseline !== undefined)
    throw usageError(
      "--write-baseline does not print a report",
      "Leave out --json, --sarif and --baseline.",
    );
  const baseline = new Baseline(path);
  function* fingerprints(entry: Entry, subject: Subject): Generator<[string, string]> {
    for (const finding of findingsIn(subject)) {
      if (finding.excused) continue;
      entry.known++;
      yield [entry.path, fingerprintOf(finding)];
    }
  }
  const { outcomes } = files;
  for await (const [file, fingerprint] of files.over(args, fingerprints))
    baseline.add(file, fingerprint);
  // If a file could not be read, the new baseline would lack findings that the old one had.
  if (scanStatus(outcomes) !== EXIT.done) return EXIT.badUsage;
  await baseline.write();
  const written = counted(
    total(outcomes, ({ known }) => known),
    "finding",
  );
  say(io, `Wrote ${written} to ${nameOf(path)}.${leftOut(outcomes, configPath)}`);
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
    return writeBaseline(flags.writeBaseline, files, settings.configPath, invocation);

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
  const { outcomes } = files;
  const { capacity = Infinity } = report;
  let written = 0;

  function* entries(entry: Entry, subject: Subject): Generator<Uint8Array> {
    const file = entry.path;
    const seen = new Map<string, number>();
    let isKnown: ReturnType<Baseline["testFor"]> | undefined;
    const inName = "name" in subject || undefined;
    let text = "";
    try {
      for (const finding of findingsIn(subject, longestPayload)) {
        if (finding.excused) {
          entry.excused++;
          continue;
        }
        const fingerprint = needsFingerprints ? fingerprintOf(finding) : "";
        seen.set(fingerprint, (seen.get(fingerprint) ?? 0) + 1);
        const identity = `${fingerprint}:${seen.get(fingerprint)!}${inName ? ":name" : ""}`;
        isKnown ??= baseline?.testFor(file, rescanning(subject));
        const isNew = !isKnown?.(finding, fingerprint);
        entry[isNew ? "findings" : "known"]++;
        if (isNew && written < capacity)
          text += report.entry({ file, identity, inName, ...finding }, written++ === 0);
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
    const notices = outcomes.entries.flatMap((entry) => noticesOf(entry, flags.verbose));
    if (total(outcomes, ({ findings }) => findings) > capacity) {
      const message = `The report stops at ${capacity.toLocaleString("en")} findings, which is the most that GitHub accepts.`;
      say(io, message);
      notices.push({ path: ".", message, isError: false });
    }
    yield toBytes(report.closing(notices));
  }

  try {
    await deliver(whole(), flags, io);
    const unused = baseline?.unused ?? 0;
    const stale =
      unused > 0
        ? ` ${unused} baseline ${unused === 1 ? "entry" : "entries"} matched nothing.`
        : "";
    say(io, foundIn(outcomes) + stale + leftOut(outcomes, settings.configPath));
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
    // If `head` closes the pipe, as in `zalgo scan . | head`, the status still shows the findings.
    if (written > 0 && !outcomes.entries.some(({ outcome }) => outcome?.is === "failed"))
      return EXIT.badData;
  }
  return scanStatus(outcomes);
}
