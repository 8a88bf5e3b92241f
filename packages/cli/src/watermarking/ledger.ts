// The file that holds a watermark's key and recipients. It is a stored format: see docs/watermarks.md.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { realpath, writeFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { deletedAfterUse, FileError, writeSafely } from "@zalgo/common/files/internal";
import { toBytes } from "@zalgo/common/internal";
import { usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { asciiJson, readJsonFile } from "../io/json-file.ts";

/** What tracing needs to know. */
export interface Ledger {
  readonly key: Uint8Array;
  /** Everyone who got a copy, in the order in which they were added. */
  readonly recipients: readonly string[];
}

/** The flag that `watermark` and `trace` share. */
export interface LedgerFlags {
  readonly ledger?: string;
}

const SCHEMA = {
  type: "object",
  required: ["version", "key", "recipients"],
  additionalProperties: false,
  properties: {
    version: { const: 1 },
    key: { type: "string", pattern: "^([0-9a-f]{2}){16,}$" },
    recipients: { type: "array", items: { type: "string", minLength: 1 } },
  },
};

const KEY_BYTES = 32;
const LOCK_PATIENCE_MS = 5000;
const LOCK_RETRY_MS = 20;

/** Returns the path of the ledger, and throws if the flags name none. */
export function ledgerPath({ ledger }: LedgerFlags): string {
  if (ledger && ledger !== "-") return ledger;
  throw usageError(
    "No ledger is named",
    "Add --ledger FILE, the file with the key and recipients.",
  );
}

/** Reads a ledger. */
export async function readLedger(path: string): Promise<Ledger> {
  const remedy = "Name a ledger that zalgo watermark wrote, or restore it from a backup.";
  const { key, recipients } = (await readJsonFile(path, SCHEMA, remedy)) as {
    key: string;
    recipients: string[];
  };
  return { key: Buffer.from(key, "hex"), recipients };
}

/** Creates the lock file of the ledger at `path`, waiting while another run holds it. */
async function lock(path: string): Promise<Buffer> {
  const lockPath = `${await realpath(path).catch(() => path)}.lock`;
  for (let waited = 0; waited < LOCK_PATIENCE_MS; waited += LOCK_RETRY_MS) {
    try {
      await writeFile(lockPath, "", { flag: "wx" });
      return Buffer.from(lockPath);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== "EEXIST")
        throw new FileError("write", path, cause);
    }
    await sleep(LOCK_RETRY_MS);
  }
  throw usageError(
    `${nameOf(path)} is locked by another run`,
    `If no other run is using it, delete ${nameOf(lockPath)}.`,
  );
}

/**
 * Adds recipients to a ledger, which is created with a new key if it is missing. The lock keeps two
 * runs from each saving a list that lacks the other's recipients.
 */
export async function extendLedger(
  path: string,
  added: readonly string[],
): Promise<Ledger & { readonly isNew: boolean }> {
  const held = deletedAfterUse(await lock(path));
  held.next();
  try {
    const isNew = !existsSync(path);
    const old = isNew ? { key: randomBytes(KEY_BYTES), recipients: [] } : await readLedger(path);
    const recipients = [...new Set([...old.recipients, ...added])];
    const stored = { version: 1, key: Buffer.from(old.key).toString("hex"), recipients };
    // A copy that reached the disk without its ledger could never be traced.
    const options = { force: !isNew, access: "private", durable: true } as const;
    await writeSafely(path, [toBytes(`${asciiJson(stored, 2)}\n`)], options);
    return { key: old.key, recipients, isNew };
  } finally {
    held.return(undefined);
  }
}
