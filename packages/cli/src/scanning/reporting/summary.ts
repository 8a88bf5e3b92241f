// Turns the record of a run into messages, a summary and an exit status.
import { printable } from "@zalgo/common/internal";
import { blame, EXIT, explain, statusOf } from "../../errors.ts";
import { nameOf } from "../../io/input.ts";
import type { Entry, Outcomes, SkipReason } from "./outcomes.ts";

const EXPLANATIONS: Record<Exclude<SkipReason, "part">, string> = {
  excluded: "It is excluded.",
  ignored: "It is ignored by git.",
  binary: "It is binary.",
  mixed: "Part of it is binary or in a second encoding, and was searched only for long payloads.",
  pdf: "It is a PDF, and the text of its pages was not read. To scan that: pdftotext FILE - | zalgo scan",
  undecoded: "Part of it could not be decoded.",
  archive: "It is an archive. To open it, add --also archives.",
  link: "It is a link, a device, a pipe or a socket.",
  absent: "Its content is not on this disk.",
  unchanged: "It has not changed.",
};

/** Formats a count with its noun, as in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A message about a path that failed, was skipped, or was not read in the usual way. */
export interface Notice {
  readonly path: string;
  readonly message: string;
  /** Whether the notice makes the run fail. */
  readonly isError: boolean;
}

/**
 * Returns what to tell the user about an entry. An ordinary skip is mentioned only if the user named
 * the path, or with `isVerbose`.
 */
export function noticesOf({ path, isNamed, outcome, note }: Entry, isVerbose = false): Notice[] {
  const notices: Notice[] = [];
  const remark = (rest: string): void =>
    void notices.push({ path, message: `${nameOf(path)} ${printable(rest)}`, isError: false });
  if (note !== undefined) remark(note);
  if (outcome?.is === "failed")
    notices.push({ path, message: explain(blame(nameOf(path), outcome.error)), isError: true });
  if (
    outcome?.is === "skipped" &&
    outcome.reason !== "part" &&
    (isNamed || isVerbose || outcome.detail !== undefined)
  )
    remark(`was skipped. ${outcome.detail ?? EXPLANATIONS[outcome.reason]}`);
  return notices;
}

/** Adds up a number over all entries. */
export function total({ entries }: Outcomes, count: (entry: Entry) => number | boolean): number {
  return entries.reduce((sum, entry) => sum + Number(count(entry)), 0);
}

/** Returns the highest exit status of any failure. An unfinished run has failed. */
export function failureStatus({ entries, isFinished }: Outcomes): number {
  return entries.reduce<number>(
    (status, { outcome }) =>
      outcome?.is === "failed" ? Math.max(status, statusOf(outcome.error)) : status,
    isFinished ? EXIT.done : EXIT.badUsage,
  );
}

/** Returns the exit status of `scan`. */
export function scanStatus(outcomes: Outcomes): number {
  if (failureStatus(outcomes) !== EXIT.done) return EXIT.badUsage;
  return total(outcomes, ({ findings }) => findings) > 0 ? EXIT.badData : EXIT.done;
}

/** Returns the sentences that say what `scan` found, and in how many files it looked. */
export function foundIn(outcomes: Outcomes): string {
  const findings = total(outcomes, (entry) => entry.findings);
  const known = total(outcomes, (entry) => entry.known);
  const files = total(outcomes, ({ isFile, outcome }) => isFile && outcome?.is === "scanned");
  const letThrough = known > 0 ? ` The baseline let ${known} through.` : "";
  const excused = total(outcomes, (entry) => entry.excused);
  const byComments = excused > 0 ? ` Inline comments excused ${excused}.` : "";
  return `${counted(findings, "finding")} in ${counted(files, "file")}.${letThrough}${byComments}`;
}

/** Returns the sentences that count what was not read. Each starts with a space. */
export function leftOut(outcomes: Outcomes, configPath: string | undefined): string {
  const skipped = (reason: SkipReason): number =>
    total(outcomes, ({ outcome }) => outcome?.is === "skipped" && outcome.reason === reason);
  const failed = total(outcomes, ({ outcome }) => outcome?.is === "failed");
  const sentences: [count: number, noun: string, sentence: (what: string) => string][] = [
    [failed, "path", (what) => `Failed on ${what}.`],
    [skipped("binary") + skipped("archive"), "binary file", (what) => `Skipped ${what}.`],
    [
      skipped("mixed"),
      "file",
      (what) => `Skipped ${what} with a binary part or a second encoding.`,
    ],
    [skipped("pdf"), "PDF", (what) => `Skipped the pages of ${what}.`],
    [skipped("undecoded"), "part", (what) => `Skipped ${what} that could not be decoded.`],
    [skipped("archive"), "archive", (what) => `To open ${what}, add --also archives.`],
    [skipped("absent"), "path", (what) => `Skipped ${what} whose content is not on this disk.`],
    [skipped("ignored"), "path", (what) => `Ignored ${what}, as git does.`],
    [skipped("excluded"), "path", (what) => `Excluded ${what}.`],
  ];
  return sentences
    .filter(([count]) => count > 0)
    .map(([count, noun, sentence]) => ` ${sentence(counted(count, noun))}`)
    .concat(configPath === undefined ? [] : ` Used ${nameOf(configPath)}.`)
    .join("");
}
