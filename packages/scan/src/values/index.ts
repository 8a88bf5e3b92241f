import { apply, editsIn, type Read } from "../edits.ts";
import type { AnyCheck, AnyKind, Finding, Hit, ScanOptions } from "../finding.ts";
import { isJson } from "../layers/json.ts";
import { JsonKeys } from "../layers/keys.ts";
import { hitsInValue } from "../layers/read.ts";
import { BUDGET, checkOptions, findingsOf, withBudget } from "../scan.ts";
import { keysOf, type Path } from "./path.ts";
import { eachString, mapStrings } from "./walk.ts";

/** Something hidden in a value. Its positions refer to the string or key that `path` leads to. */
export interface ValueFinding extends Finding<AnyKind> {
  /** The keys and indices that lead to the string. */
  readonly path: readonly (string | number)[];
  /** Set if the finding is in the last key of `path`, and not in its value. */
  readonly inKey?: true;
}

/** A longer path is listed only if it is read. Many findings in a deep value would fill memory. */
const LONGEST_LISTED_PATH = 32;

function withPath(finding: Finding<AnyKind>, path: Path): ValueFinding {
  if ((path?.length ?? 0) <= LONGEST_LISTED_PATH)
    return Object.assign(finding, { path: keysOf(path) });
  const lazy = { get: () => keysOf(path), enumerable: true, configurable: true };
  return Object.defineProperty(finding, "path", lazy) as ValueFinding;
}

/** Validates `options`, and returns the functions that read the strings of one value. */
function readerFor(options: ScanOptions<AnyCheck>): { read: Read; readAgain: Read } {
  checkOptions(options);
  const settings = withBudget(options);
  const readAgain: Read = (text) => hitsInValue(text, settings);
  // A string adds to the budget once, although cleaning reads it again.
  function read(text: string): readonly Hit[] {
    settings[BUDGET]?.admit(text.length);
    return readAgain(text);
  }
  return { read, readAgain };
}

/**
 * Returns a copy of `value` in which every string and key is cleaned. A string that is a JSON object
 * or array is cleaned inside. An instance of a class is copied only if something in it changes.
 * @throws DecodeError with the code `duplicate-key` if two keys become equal, `cycle` or `too-deep`.
 */
export function cleanValue<T>(value: T, options: ScanOptions<AnyCheck> = {}): T {
  const { read, readAgain } = readerFor(options);
  return mapStrings(value, (text) => {
    const hits = read(text);
    if (hits.length === 0) return text;
    const cleaned = apply(text, editsIn(text, readAgain, hits));
    if (isJson(cleaned)) new JsonKeys().check(text, cleaned);
    return cleaned;
  }) as T;
}

/**
 * Finds what {@link cleanValue} would remove from `value`. An object that occurs several times is
 * reported at its first path.
 * @throws DecodeError with the code `cycle` or `too-deep`.
 */
export function scanValue(value: unknown, options: ScanOptions<AnyCheck> = {}): ValueFinding[] {
  const { read } = readerFor(options);
  const findings: ValueFinding[] = [];
  eachString(value, (text, path, isKey) => {
    const hits = read(text);
    if (hits.length === 0) return text;
    for (const finding of findingsOf(text, hits))
      findings.push(Object.assign(withPath(finding, path), isKey && { inKey: true as const }));
    return text;
  });
  return findings;
}
