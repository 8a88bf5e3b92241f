import { mkdir, readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { attempt } from "@zalgo/common/files/internal";
import { printable } from "@zalgo/common/internal";
import type { Invocation } from "../command.ts";
import { about, usageError } from "../errors.ts";
import { checkOneStdin, nameOf } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { Progress } from "../io/progress.ts";
import { save } from "../io/save.ts";
import { say } from "../io/streams.ts";
import { counted } from "../scanning/reporting/summary.ts";
import { copierFor } from "../watermarking/document.ts";
import { extendLedger, ledgerPaths } from "../watermarking/ledger.ts";
import { fileNames, recipientsIn, type RecipientFlags } from "../watermarking/recipients.ts";

interface Flags extends RecipientFlags {
  readonly ledger?: string;
  readonly label?: string;
  readonly outDir?: string;
  readonly every?: string;
  readonly syntax?: string;
}

function everyOf({ every }: Flags): number | undefined {
  if (every === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(every)) return Number(every);
  throw usageError(`--every cannot be "${printable(every)}"`, "Use a whole number, 1 or more.");
}

/** Runs `zalgo watermark`. */
export async function run({ args: [path = "-"], flags, io }: Invocation<Flags>): Promise<void> {
  const { outDir = ".", force = false } = flags;
  if (flags.outPath !== undefined || flags.copy)
    throw usageError(
      "watermark writes one file for each recipient",
      "Name a folder with --out-dir.",
    );
  const [ledgerFile, every] = [ledgerPaths([flags.ledger ?? ""])[0]!, everyOf(flags)];
  checkOneStdin(path, ...(flags.forFile ?? []));
  const recipients = await recipientsIn(flags, io);
  const copyFor = await about(nameOf(path), () => copierFor(path, { ...flags, every }, io));

  await attempt("write", outDir, mkdir(outDir, { recursive: true }));
  const [name, isLabelled] = [flags.label ?? basename(path), flags.label !== undefined];
  const { key, label, ...ledger } = await extendLedger(ledgerFile, {
    name,
    isLabelled,
    recipients,
  });
  if (ledger.isNew)
    say(
      io,
      `Created ${nameOf(ledgerFile)}. Keep it secret, and back it up: if you lose it, no copy can be traced.`,
    );
  // A ledger of version 1 did not record its documents, so this one may be among them.
  const unnamed = new Set(ledger.documents.find((each) => each.name === "")?.recipients);

  /** Writes a copy, unless an earlier run has written it. */
  async function write(target: string, recipient: string): Promise<void> {
    const copy = copyFor({ key, label, recipient });
    const old = await readFile(target).catch(() => undefined);
    const mayBeUnnamed = !force && !isLabelled && unnamed.has(recipient);
    if (old?.equals(copy) || (mayBeUnnamed && old?.equals(copyFor({ key, recipient })))) return;
    await save(target, [copy], { force });
  }

  const names = fileNames(path, ledger.recipients);
  const progress = new Progress(io);
  const lines: string[] = [];
  for (const [done, recipient] of recipients.entries()) {
    progress.show(done, recipients.length, () => `${done} of ${recipients.length} copies`);
    const target = join(outDir, names.get(recipient)!);
    await write(target, recipient);
    lines.push(`${nameOf(target)}\t${printable(recipient)}\n`);
  }
  progress.clear();
  await deliver(lines.join(""), {}, io);
  say(io, `Marked ${nameOf(path)} for ${counted(recipients.length, "recipient")}.`);
}
