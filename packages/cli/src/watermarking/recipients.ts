// Reads the recipients of a command line, and names their files.
import { parse } from "node:path";
import { usageError } from "../errors.ts";
import { openPath, readText } from "../io/input.ts";
import type { Streams } from "../io/streams.ts";

/** The flags that name recipients. */
export interface RecipientFlags {
  readonly for?: readonly string[];
  readonly forFile?: readonly string[];
}

/** Returns the name on a line of a list. A spreadsheet saves one that has a comma in quotes. */
function nameOn(line: string): string {
  const name = line.trim();
  const inner = name.slice(1, -1);
  const isQuoted = name === `"${inner}"` && !inner.replaceAll('""', "").includes('"');
  return isQuoted ? inner.replaceAll('""', '"').trim() : name;
}

/** Returns each recipient once, in the order given. */
export async function recipientsIn(flags: RecipientFlags, io: Streams): Promise<string[]> {
  const named = (flags.for ?? []).map((name) => name.trim());
  if (named.includes("")) throw usageError("A name after --for is empty", "Give each one a name.");
  const lists: string[][] = [];
  for (const path of flags.forFile ?? []) {
    const text = await readText(openPath(path, io));
    if (text.includes("\0"))
      throw usageError("The list of recipients is not plain text", "Save it as UTF-8.");
    lists.push(
      text
        .split(/[\r\n]/)
        .map(nameOn)
        .filter(Boolean),
    );
  }
  const all = [...new Set([named, ...lists].flat())];
  if (all.length > 0) return all;
  throw usageError(
    "There are no recipients",
    "Add --for NAME, or --for-file with one on each line.",
  );
}

/** A name has at most 255 bytes, and its two parts must leave room for the extension. */
const LONGEST_PART = 100;

function shortened(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(LONGEST_PART));
  return text.slice(0, read);
}

/** Keeps only the characters of a name that are safe on every file system, and in a shell. */
function slugOf(recipient: string): string {
  const visible = shortened(recipient).replace(/\p{DI}/gu, "");
  const words = visible.split(/[^\p{L}\p{M}\p{N}@._+-]+|\.{2,}/u).filter(Boolean);
  return words.join("-") || "recipient";
}

/**
 * Returns the name of the copy of the file at `path` for each of a ledger's recipients. If names
 * would clash, even only on a disk that ignores case or normalises, the later ones get a number.
 * A ledger only grows, so a recipient keeps the same name in every run.
 */
export function fileNames(path: string, recipients: readonly string[]): Map<string, string> {
  const { name, ext } = parse(path === "-" ? "copy" : path);
  const counts = new Map<string, number>();
  return new Map(
    recipients.map((recipient) => {
      const slug = slugOf(recipient);
      const folded = slug.normalize("NFKD").toLowerCase().toUpperCase().normalize("NFKD");
      const count = (counts.get(folded) ?? 0) + 1;
      counts.set(folded, count);
      const number = count > 1 ? `~${count}` : "";
      return [recipient, `${shortened(name)}-${slug}${number}${ext || ".txt"}`];
    }),
  );
}
