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

/** A document that was marked. */
export interface Document {
  /** What `trace` calls it. It is empty for whatever was marked with a ledger of version 1. */
  readonly name: string;
  /** What its tags are computed from, with the key and the recipient. */
  readonly label: string;
  readonly recipients: readonly string[];
}

/** What tracing needs to know. */
export interface Ledger {
  readonly key: Uint8Array;
  /** Everyone who got a copy of anything, in the order in which they were added. */
  readonly recipients: readonly string[];
  readonly documents: readonly Document[];
}

const NAMES = { type: "array", items: { type: "string", minLength: 1 } };

const SCHEMA = {
  type: "object",
  required: ["version", "key", "recipients"],
  additionalProperties: false,
  properties: {
    version: { enum: [1, 2] },
    key: { type: "string", pattern: "^([0-9a-f]{2}){16,}$" },
    recipients: NAMES,
    documents: {
      type: "array",
      items: {
        type: "object",
        required: ["name", "label", "recipients"],
        additionalProperties: false,
        properties: { name: { type: "string" }, label: { type: "string" }, recipients: NAMES },
      },
    },
  },
  dependencies: { documents: { properties: { version: { const: 2 } } } },
  if: { properties: { version: { const: 2 } } },
  then: { required: ["documents"] },
};

const KEY_BYTES = 32;
const LOCK_PATIENCE_MS = 5000;
const LOCK_RETRY_MS = 20;

/** Returns the paths of the ledgers, and throws if there are none. */
export function ledgerPaths(paths: readonly string[] = []): readonly string[] {
  if (paths.length > 0 && paths.every((path) => path && path !== "-")) return paths;
  throw usageError(
    "No ledger is named",
    "Add --ledger FILE, the file with the key and recipients.",
  );
}

/** Reads a ledger. Version 1 knew no documents, and gave all the empty label. */
export async function readLedger(path: string): Promise<Ledger> {
  const remedy = "Name a ledger that zalgo watermark wrote, or restore it from a backup.";
  const { key, recipients, documents } = (await readJsonFile(path, SCHEMA, remedy)) as {
    key: string;
    recipients: string[];
    documents?: Document[];
  };
  return {
    key: Buffer.from(key, "hex"),
    recipients,
    documents: documents ?? [{ name: "", label: "", recipients }],
  };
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

/** A run of `watermark`. */
export interface Marking {
  readonly name: string;
  /** Whether the user chose the name. */
  readonly isLabelled: boolean;
  readonly recipients: readonly string[];
}

const union = (old: readonly string[], added: readonly string[]): string[] => [
  ...new Set([...old, ...added]),
];

/** Returns a ledger with `marking` in it, and the label of its document. */
function withMarking(
  old: Ledger,
  { name, isLabelled, recipients }: Marking,
): Ledger & { label: string } {
  // Programs trace with only a ledger's `key` and `recipients`, which finds the empty label.
  const label = isLabelled || old.documents.length > 0 ? name : "";
  const known = old.documents.find((each) => each.name === name);
  const document = known ?? { name, label, recipients: [] };
  const extended = { ...document, recipients: union(document.recipients, recipients) };
  return {
    key: old.key,
    recipients: union(old.recipients, recipients),
    documents: known
      ? old.documents.map((each) => (each === known ? extended : each))
      : [...old.documents, extended],
    label: document.label,
  };
}

/**
 * Records a marking in a ledger, which is created with a new key if it is missing. The lock keeps two
 * runs from each saving a list that lacks the other's recipients.
 */
export async function extendLedger(
  path: string,
  marking: Marking,
): Promise<Ledger & { readonly label: string; readonly isNew: boolean }> {
  const held = deletedAfterUse(await lock(path));
  held.next();
  try {
    const isNew = !existsSync(path);
    const ledger = withMarking(
      isNew
        ? { key: randomBytes(KEY_BYTES), recipients: [], documents: [] }
        : await readLedger(path),
      marking,
    );
    const { key, recipients, documents } = ledger;
    const stored = { version: 2, key: Buffer.from(key).toString("hex"), recipients, documents };
    // A copy that reached the disk without its ledger could never be traced.
    const options = { force: !isNew, access: "private", durable: true } as const;
    await writeSafely(path, [toBytes(`${asciiJson(stored, 2)}\n`)], options);
    return { ...ledger, isNew };
  } finally {
    held.return(undefined);
  }
}
