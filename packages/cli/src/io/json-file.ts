import { readFile } from "node:fs/promises";
import type { ZalgoError } from "@zalgo/common";
import { attempt } from "@zalgo/common/files/internal";
import { escapeUnit, placeOf, printable, readSavedText } from "@zalgo/common/internal";
import type { ParseError } from "jsonc-parser";
import { usageError } from "../errors.ts";

/** Formats JSON in plain ASCII, so that nothing can hide in it, even in a name. */
export function asciiJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(/[^\n -~]/g, escapeUnit);
}

/**
 * Reads a JSON file, and validates it against `schema`. An error includes the line and the column.
 */
export async function readJsonFile(path: string, schema: object, remedy: string): Promise<unknown> {
  const [jsonc, { Validator }] = await Promise.all([
    import("jsonc-parser"),
    import("@cfworker/json-schema"),
  ]);
  const bytes = await attempt("read", path, readFile(path));
  let text = "";
  function errorAt(index: number, reason: string): ZalgoError {
    const { line, column } = placeOf(text, index);
    return usageError(`${printable(path)}, line ${line}, column ${column}: ${reason}`, remedy);
  }

  const errors: ParseError[] = [];
  let tree;
  try {
    tree = jsonc.parseTree((text = readSavedText(bytes)), errors, { disallowComments: true });
  } catch {
    throw errorAt(0, "It is not text, or is nested too deeply");
  }
  if (!tree || errors[0]) throw errorAt(errors[0]?.offset ?? 0, "This is not JSON");
  const value: unknown = JSON.parse(text);
  const faults = new Validator(schema, "7").validate(value).errors;
  if (faults.length === 0) return value;

  // The validator lists errors from the outermost value inwards, and the innermost is the most
  // precise.
  const fault = faults.reduce((outer, next) =>
    next.instanceLocation.startsWith(`${outer.instanceLocation}/`) ? next : outer,
  );
  const keys = fault.instanceLocation.split("/").slice(1).map(decodeURIComponent);
  const node = jsonc.findNodeAtLocation(
    tree,
    keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
  );
  const name = keys.join(".") || "The top level";
  if (fault.keyword === "false")
    throw errorAt(node?.parent?.offset ?? 0, `There is no setting "${name}"`);
  throw errorAt(node?.offset ?? 0, `${name} is wrong. ${fault.error.replace(/\.$/, "")}`);
}
