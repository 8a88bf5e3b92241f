// Reads a list of recipients: one on each line, or a column of a table.
import { printable } from "@zalgo/common/internal";
import { parse } from "csv-parse/sync";
import { usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";

/** A file of recipients. */
export interface List {
  readonly path: string;
  readonly text: string;
}

type Row = readonly string[];

/** A spreadsheet uses semicolons where the comma is the decimal mark. */
const DELIMITERS = [",", ";", "\t"];
/** No text has this, so with it each line is one cell. */
const NO_DELIMITER = "\0";
/** A header is looked for in this many rows. */
const HEAD_ROWS = 50;

/** Returns the rows that are not empty. They end early at a quotation mark that is never closed. */
function rowsOf(text: string, delimiter: string, most?: number): { rows: Row[]; isCut: boolean } {
  let isCut = false;
  const rows = parse(text, {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_empty_values: true,
    to: most ?? -1,
    skip_records_with_error: true,
    on_skip: () => void (isCut = true),
  });
  return { rows, isCut };
}

/** Returns the first rows with each delimiter. */
function headsOf(text: string): { delimiter: string; rows: Row[] }[] {
  return [NO_DELIMITER, ...DELIMITERS].map((delimiter) => ({
    delimiter,
    rows: rowsOf(text, delimiter, HEAD_ROWS).rows,
  }));
}

const tidy = (cell: string): string =>
  cell
    .trim()
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(" ");
const folded = (cell: string): string => tidy(cell).normalize().toLowerCase();
const filledIn = (row: Row): string[] => row.map(tidy).filter(Boolean);

/** Throws if the list is in a format that is neither lines nor a table. */
function refuseContacts({ path, text }: List): void {
  if (/^[ \t]*BEGIN:VCARD/im.test(text))
    throw usageError(
      `${nameOf(path)} is a vCard file, and not a list of names`,
      "Export the contacts as CSV, and add --column NAME.",
    );
  if (/^[ \t]*(?:to|cc|bcc):/im.test(text))
    throw usageError(
      `${nameOf(path)} has the To: line of an email, and not a list of names`,
      "Put each recipient on a line of their own, without To:.",
    );
}

/** Returns the cell of each row under the heading `column`. It is empty if the row has no name. */
export function namesInColumn(list: List, column: string): string[] {
  refuseContacts(list);
  const name = nameOf(list.path);
  const rows = headsOf(list.text).flatMap(({ delimiter, rows }) =>
    rows.map((cells, at) => ({ delimiter, cells, at, width: filledIn(cells).length })),
  );
  // A title above the header has fewer cells, and so has the header with a wrong delimiter.
  const widest = rows.toSorted((a, b) => b.width - a.width);
  const isWanted = (cell: string): boolean => folded(cell) === folded(column);
  const header = widest.find(({ cells }) => cells.some(isWanted));
  if (!header) {
    const headings = filledIn(widest[0]?.cells ?? [])
      .join(", ")
      .slice(0, 200);
    throw usageError(
      `${name} has no column "${printable(column)}"`,
      headings ? `Its headings seem to be: ${printable(headings)}.` : "Save it as CSV.",
    );
  }
  if (header.cells.filter(isWanted).length > 1)
    throw usageError(`${name} has several columns "${printable(column)}"`, "Rename all but one.");

  const table = rowsOf(list.text, header.delimiter);
  if (table.isCut)
    throw usageError(`${name} has a quotation mark that is never closed`, "Save it as CSV again.");
  const body = table.rows.slice(header.at + 1);
  const shifted = body.find((row) => filledIn(row.slice(header.cells.length)).length > 0);
  if (shifted)
    throw usageError(
      `${name} has a row with more cells than its header: ${printable(shifted.join(header.delimiter).slice(0, 200))}`,
      "Put quotation marks around each cell that has the delimiter in it.",
    );
  const index = header.cells.findIndex(isWanted);
  return body.map((row) => tidy(row[index] ?? ""));
}

const USUAL_HEADING = /^(?:(?:full|first|last|display) )?name$|^e-?mail(?: address)?$/;

/** Returns whether a list is a table. A name such as `Byron, Ada` has a space after its comma, and a cell has none. */
function isTable({ path, text }: List): boolean {
  const isCsv = /\.[ct]sv$/i.test(path);
  return headsOf(text).some(({ rows }) => {
    const isSplit = (row: Row): boolean =>
      filledIn(row).length > 1 && row.slice(1).some((cell) => /^\S/.test(cell));
    const isHeader = (row: Row): boolean =>
      (isCsv || filledIn(row).length > 1) && row.some((cell) => USUAL_HEADING.test(folded(cell)));
    return (
      rows.some(isHeader) || (rows.length > 1 && 2 * rows.filter(isSplit).length > rows.length)
    );
  });
}

/** Returns the name on a line of a list. A spreadsheet saves one that has a comma in quotes. */
function nameOn(line: string): string {
  const name = line.trim();
  const inner = name.slice(1, -1);
  const isQuoted = name === `"${inner}"` && !inner.replaceAll('""', "").includes('"');
  return isQuoted ? inner.replaceAll('""', '"').trim() : name;
}

/** Returns the name on each line that is not blank. */
export function namesOnLines(list: List): string[] {
  refuseContacts(list);
  if (isTable(list))
    throw usageError(
      `${nameOf(list.path)} is a table, and not a list with one name on each line`,
      "Add --column NAME, with the heading of the column that names the recipients.",
    );
  const names = list.text
    .split(/[\r\n]/)
    .map(nameOn)
    .filter(Boolean);
  if (names.some((name) => name.split(/[,;]/).filter((part) => /\w@\w/.test(part)).length > 1))
    throw usageError(
      `${nameOf(list.path)} has several addresses on one line, as the To: line of an email has`,
      "Put each recipient on a line of their own.",
    );
  return names;
}
