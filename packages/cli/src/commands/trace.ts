import { ZalgoError } from "@zalgo/common";
import { checkLength, lastStartingBy, printable } from "@zalgo/common/internal";
import { traceDocuments, type Match, type Trace } from "@zalgo/watermark";
import type { Invocation } from "../command.ts";
import { EXIT } from "../errors.ts";
import { asciiJson } from "../io/json-file.ts";
import { deliver } from "../io/output.ts";
import { say } from "../io/streams.ts";
import { FileLoop } from "../scanning/file-loop.ts";
import type { Subject } from "../scanning/reading/content.ts";
import type { Entry } from "../scanning/reporting/outcomes.ts";
import { counted, failureStatus, leftOut } from "../scanning/reporting/summary.ts";
import { BINARY_TYPES } from "../watermarking/document.ts";
import { ledgerPaths, readLedger, type Document } from "../watermarking/ledger.ts";

interface Flags {
  readonly ledger?: readonly string[];
  readonly json?: boolean;
}

/** A leak is read in full: no config or ignore file applies, and archives are opened. */
const SETTINGS = { flags: { also: ["archives", "escaped"], ignore: false }, config: {} };

/** The text of a file, or of one part of an archive or an email. */
interface FileText {
  readonly file: string;
  readonly text: string;
}

const NOT_TEXT = {
  code: "not-text",
  reason: "It is a PDF, an image or other binary data, so it cannot be traced",
  remedy: "Trace the text that you copy out of it. A screenshot has no tags.",
};

function* textOf(entry: Entry, subject: Subject): Generator<FileText> {
  if (!("scanner" in subject)) return;
  const { type } = subject.scanner;
  // An email's parts are visited next, and its source would count their tags again.
  if (type === "email") return;
  if (!BINARY_TYPES.includes(type))
    yield { file: entry.path, text: [...subject.scanner.text()].join("") };
  else if (entry.isNamed) throw new ZalgoError(NOT_TEXT);
  else if (type === "pdf") entry.note = "is a PDF, and the text of its pages was not read.";
}

function summaryOf({ matches, partial, damaged, unknown }: Trace): string {
  const copies = matches.length + partial.length;
  const ignored = partial.reduce((rest, { count }) => rest - count, damaged);
  const sentences = [
    copies === 0 && "No recipient was found.",
    Math.max(matches.length, partial.length) > 1 && "The text has tags from several copies.",
    partial.length > 0 && "A partial tag has lost characters to a filter.",
    ignored > 0 && `Ignored ${counted(ignored, "damaged tag")}.`,
    unknown > 0 && `Ignored ${counted(unknown, "tag")} of nobody in this ledger.`,
    copies > 0 && "A match is evidence, not proof.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** A match, as it is reported. */
interface Reported {
  readonly recipient: string;
  readonly count: number;
  readonly document: string;
  readonly chance?: number;
  readonly files: readonly string[];
}

/** Formats a probability as odds, which are rounded down to one digit. */
function oddsOf(chance: number): string {
  const unit = 10 ** Math.floor(-Math.log10(chance));
  return `1 in ${(Math.floor(1 / chance / unit) * unit).toLocaleString("en")}`;
}

function lineOf({ recipient, count, document, chance }: Reported): string {
  const partial = chance && `partial, with a chance of ${oddsOf(chance)} of a false match`;
  const columns = [printable(recipient), counted(count, "tag"), printable(document), partial ?? ""];
  return `${columns.join("\t").trimEnd()}\n`;
}

/** Runs `zalgo trace`. */
export async function run({ args, flags, io }: Invocation<Flags>): Promise<number> {
  const ledgers = await Promise.all(ledgerPaths(flags.ledger).map(readLedger));
  const documents = ledgers.flatMap(({ key, documents }) =>
    documents.map((document) => ({ ...document, key })),
  );
  const files = new FileLoop(SETTINGS, "scan", io);
  // The texts are traced as one, so that each recipient's tag is computed only once.
  let all = "";
  const starts: { file: string; start: number }[] = [];
  for await (const { file, text } of files.over(args, textOf)) {
    checkLength(all.length + text.length + 1);
    starts.push({ file, start: all.length });
    all += `${text}\n`;
  }
  const result = traceDocuments(all, documents);
  const fileAt = (index: number): string =>
    starts[lastStartingBy(starts, index, ({ start }) => start)]!.file;
  const reported = ({ places, document, ...match }: Match & { document: Document }): Reported => ({
    ...match,
    document: document.name,
    files: [...new Set(places.map(({ start }) => fileAt(start)))],
  });
  const [matches, partial] = [result.matches.map(reported), result.partial.map(reported)];
  const lines = [...matches, ...partial].map(lineOf);
  await deliver(
    flags.json ? `${asciiJson({ ...result, matches, partial }, 2)}\n` : lines.join(""),
    flags,
    io,
  );
  const hasFailed = failureStatus(files.outcomes) !== EXIT.done;
  const summary = hasFailed && lines.length === 0 ? "The trace is incomplete." : summaryOf(result);
  say(io, summary + leftOut(files.outcomes, undefined));
  if (hasFailed) return EXIT.badUsage;
  return lines.length > 0 ? EXIT.done : EXIT.badData;
}
