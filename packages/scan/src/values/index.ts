import { apply } from "../edits.ts";
import type { AnyCheck, AnyKind, Finding, ScanOptions } from "../finding.ts";
import { checkOptions, findingsOf, withBudget } from "../scan.ts";
import { keysOf, type Path } from "./path.ts";
import { readString } from "./strings.ts";
import { mapStrings } from "./walk.ts";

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

/**
 * Returns a copy of `value` in which every string and key of plain objects and arrays is cleaned. A
 * string that is a JSON object or array is cleaned inside. Other values are passed through.
 * @throws DecodeError with the code `duplicate-key` if two keys become equal, `cycle` or `too-deep`.
 */
export function cleanValue<T>(value: T, options: ScanOptions<AnyCheck> = {}): T {
  checkOptions(options);
  const settings = withBudget(options);
  return mapStrings(value, (text, path) =>
    apply(text, readString(text, { options: settings, path, cleans: true }).edits),
  ) as T;
}

/**
 * Finds what {@link cleanValue} would remove from `value`. An object that occurs several times is
 * reported at its first path.
 * @throws DecodeError with the code `cycle` or `too-deep`.
 */
export function scanValue(value: unknown, options: ScanOptions<AnyCheck> = {}): ValueFinding[] {
  checkOptions(options);
  const settings = withBudget(options);
  const findings: ValueFinding[] = [];
  mapStrings(value, (text, path, isKey) => {
    const { hits } = readString(text, { options: settings, path, cleans: false });
    if (hits.length === 0) return text;
    for (const finding of findingsOf(text, hits))
      findings.push(Object.assign(withPath(finding, path), isKey && { inKey: true as const }));
    return text;
  });
  return findings;
}
