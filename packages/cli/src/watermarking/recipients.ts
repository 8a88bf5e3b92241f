// Reads the recipients of a command line, and names their files.
import { parse } from "node:path";
import { printable } from "@zalgo/common/internal";
import { usageError } from "../errors.ts";
import { nameOf, openPath, readText } from "../io/input.ts";
import { say, type Streams } from "../io/streams.ts";
import { counted } from "../scanning/reporting/summary.ts";
import { namesInColumn, namesOnLines } from "./lists.ts";

/** The flags that name recipients. */
export interface RecipientFlags {
  readonly for?: readonly string[];
  readonly forFile?: readonly string[];
  readonly column?: string;
}

/** A warning lists this many names. */
const MOST_NAMED = 5;

function warnOfNamesakes(names: readonly string[], io: Streams): void {
  const seen = new Set<string>();
  const repeated = [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
  if (repeated.length === 0) return;
  const listed = repeated.slice(0, MOST_NAMED).map((name) => `"${printable(name)}"`);
  if (repeated.length > MOST_NAMED) listed.push(`${repeated.length - MOST_NAMED} more`);
  say(
    io,
    `Several rows have the same name: ${listed.join(", ")}. Two people with one name share one tag, so use a column of addresses or IDs.`,
  );
}

async function namesInFile(
  path: string,
  column: string | undefined,
  io: Streams,
): Promise<string[]> {
  const text = await readText(openPath(path, io));
  if (text.includes("\0"))
    throw usageError("The list of recipients is not plain text", "Save it as UTF-8.");
  if (column === undefined) return namesOnLines({ path, text });
  const cells = namesInColumn({ path, text }, column);
  const names = cells.filter(Boolean);
  if (names.length < cells.length)
    say(
      io,
      `${nameOf(path)} has ${counted(cells.length - names.length, "row")} with nothing in that column, which got no copy.`,
    );
  return names;
}

/** Returns each recipient once, in the order given. */
export async function recipientsIn(flags: RecipientFlags, io: Streams): Promise<string[]> {
  const { forFile = [], column } = flags;
  const named = (flags.for ?? []).map((name) => name.trim());
  if (named.includes("")) throw usageError("A name after --for is empty", "Give each one a name.");
  if (column !== undefined && forFile.length === 0)
    throw usageError("--column needs a table", "Add --for-file with a CSV or TSV file.");
  const lists: string[][] = [];
  for (const path of forFile) lists.push(await namesInFile(path, column, io));
  warnOfNamesakes(lists.flat(), io);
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
