import { mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { attempt } from "@zalgo/common/files/internal";
import { printable } from "@zalgo/common/internal";
import { watermark } from "@zalgo/watermark";
import type { Invocation } from "../command.ts";
import { about, usageError } from "../errors.ts";
import { checkOneStdin, nameOf } from "../io/input.ts";
import { deliver } from "../io/output.ts";
import { save } from "../io/save.ts";
import { say } from "../io/streams.ts";
import { counted } from "../scanning/reporting/summary.ts";
import { readDocument } from "../watermarking/document.ts";
import { extendLedger, ledgerPath, type LedgerFlags } from "../watermarking/ledger.ts";
import { fileNames, recipientsIn, type RecipientFlags } from "../watermarking/recipients.ts";

interface Flags extends LedgerFlags, RecipientFlags {
  readonly outDir?: string;
  readonly every?: string;
  readonly syntax?: string;
}

function everyOf({ every }: Flags): number | undefined {
  if (every === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(every)) return Number(every);
  throw usageError(`--every cannot be "${printable(every)}"`, "Use a whole number, 1 or more.");
}

/** Writes a copy, unless an earlier run has written the same one. */
async function writeCopy(path: string, bytes: Uint8Array, force: boolean): Promise<void> {
  const old = await readFile(path).catch(() => undefined);
  if (!old?.equals(bytes)) await save(path, [bytes], { force });
}

/** Runs `zalgo watermark`. */
export async function run({ args: [path = "-"], flags, io }: Invocation<Flags>): Promise<void> {
  const { outDir = ".", force = false } = flags;
  if (flags.outPath !== undefined || flags.copy)
    throw usageError(
      "watermark writes one file for each recipient",
      "Name a folder with --out-dir.",
    );
  const [ledgerFile, every] = [ledgerPath(flags), everyOf(flags)];
  checkOneStdin(path, ...(flags.forFile ?? []));
  const recipients = await recipientsIn(flags, io);
  const { text, syntax, toBytes } = await about(nameOf(path), () =>
    readDocument(path, flags.syntax, io),
  );
  const copyFor = (recipient: string, key: Uint8Array): Uint8Array =>
    toBytes(watermark(text, { key, recipient, every, syntax }));
  // A text that cannot be marked must not leave a ledger behind, so it is tried with a blank key.
  await about(nameOf(path), () => copyFor("trial", new Uint8Array(16)));

  await attempt("write", outDir, mkdir(outDir, { recursive: true }));
  const ledger = await extendLedger(ledgerFile, recipients);
  if (ledger.isNew)
    say(
      io,
      `Created ${nameOf(ledgerFile)}. Keep it secret, and back it up: if you lose it, no copy can be traced.`,
    );
  const names = fileNames(path, ledger.recipients);
  const lines: string[] = [];
  for (const recipient of recipients) {
    const target = join(outDir, names.get(recipient)!);
    await writeCopy(target, copyFor(recipient, ledger.key), force);
    lines.push(`${nameOf(target)}\t${printable(recipient)}\n`);
  }
  await deliver(lines.join(""), {}, io);
  say(io, `Marked ${nameOf(path)} for ${counted(recipients.length, "recipient")}.`);
}
