// A baseline lists known findings by file and content, so that moving a line does not create a new
// finding.
import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import { losslessBytes, toBytes } from "@zalgo/common/internal";
import type { FileFinding } from "@zalgo/scan/files";
import { asciiJson, readJsonFile } from "../../io/json-file.ts";
import { repositoryOf } from "../choosing/ignore-rules.ts";
import { unambiguous } from "../choosing/paths.ts";
import { isWithin, nameIn } from "../choosing/patterns.ts";
import type { Rescan } from "./earlier-readings.ts";
import { save } from "../../io/save.ts";

/** For each file, the number of findings with each fingerprint. */
type Counts = Record<string, Record<string, number>>;

const SCHEMA = {
  type: "object",
  required: ["version", "files"],
  properties: {
    version: { const: 1 },
    files: {
      type: "object",
      additionalProperties: { type: "object", additionalProperties: { type: "integer" } },
    },
  },
};

/** The kinds that share characters. */
const KINDS = ["invisible", "stray", "bidi", "marks", "normalized"] as const;

function hashOf(blocks: Iterable<Uint8Array>): string {
  const hash = createHash("sha256");
  for (const block of blocks) hash.update(block);
  return hash.digest("hex");
}

/**
 * Returns a hash of a finding that does not depend on its position: of its payload, or else of its
 * excerpt.
 */
export function fingerprintOf(
  finding: Pick<
    FileFinding,
    "kind" | "format" | "payload" | "excerpt" | "start" | "end" | "blocks"
  >,
): string {
  const { kind, format, payload, excerpt, start, end, blocks } = finding;
  // The excerpt of a very long finding is truncated, so its length is hashed too.
  const text = blocks
    ? hashOf(blocks())
    : end - start > excerpt.length
      ? `${end - start} ${excerpt}`
      : excerpt;
  const content = payload ?? losslessBytes(text);
  return createHash("sha256")
    .update(`${format ?? kind}\n`)
    .update(content)
    .digest("hex")
    .slice(0, 32);
}

function fingerprintsByStart(findings: Iterable<FileFinding>): Map<number, string[]> {
  const all = new Map<number, string[]>();
  for (const each of findings)
    all.set(each.start, [...(all.get(each.start) ?? []), fingerprintOf(each)]);
  return all;
}

/** Consumes one baseline entry. Each entry accepts one finding, so an additional copy is reported. */
function take(counts: Map<string, number>, fingerprint: string): boolean {
  const left = counts.get(fingerprint) ?? 0;
  if (left > 0) counts.set(fingerprint, left - 1);
  return left > 0;
}

/** Returns the root of each repository that contains `path`, from the innermost. */
function repositoriesOf(path: string): string[] {
  const top = repositoryOf(path);
  return top === undefined
    ? []
    : top === dirname(top)
      ? [top]
      : [top, ...repositoriesOf(dirname(top))];
}

/**
 * The findings that a baseline file accepts. Its paths are relative to its own folder. Those of a
 * copy outside the repository are relative to the repository's root, or to the current folder.
 */
export class Baseline {
  readonly #path: string;
  readonly #folder: string;
  readonly #files = new Map<string, Map<string, number>>();
  /** The same counts, without the steps that lead up from a baseline in a subfolder. */
  readonly #fromRoot = new Map<string, Map<string, number>>();
  readonly #isCopyFor = new Map<string, boolean>();

  constructor(path: string) {
    this.#path = path;
    this.#folder = resolve(unambiguous(path), "..");
  }

  /** Reads the file at `path`. */
  static async read(path: string): Promise<Baseline> {
    const { files } = (await readJsonFile(
      path,
      SCHEMA,
      "Create it again with --write-baseline.",
    )) as { files: Counts };
    const baseline = new Baseline(path);
    for (const [name, entries] of Object.entries(files)) {
      const counts = new Map(Object.entries(entries));
      baseline.#files.set(name, counts);
      baseline.#fromRoot.set(name.replace(/^(?:\.\.\/)+/, ""), counts);
    }
    return baseline;
  }

  /** Adds a finding in the file `path`. */
  add(path: string, fingerprint: string): void {
    const name = this.#nameOf(path);
    const counts = this.#files.get(name) ?? new Map<string, number>();
    this.#files.set(name, counts);
    counts.set(fingerprint, (counts.get(fingerprint) ?? 0) + 1);
  }

  /**
   * Returns a test for whether a finding in the file `path` is known.
   *
   * An entry that an older release recorded must still match, so `rescan` reads the file as such a
   * release would: with a payload as undecoded characters, or with less of a document's text.
   */
  testFor(path: string, rescan: Rescan): (finding: FileFinding, fingerprint: string) => boolean {
    const counts = this.#countsFor(path);
    let inOtherText: Map<number, string[]> | undefined;
    let earlier: FileFinding[] | undefined;
    let first = 0;
    const accepted = new Set<FileFinding>();
    const isAccepted = (part: FileFinding): boolean =>
      accepted.has(part) || (take(counts, fingerprintOf(part)) && accepted.add(part).has(part));
    return (finding, fingerprint) => {
      if (take(counts, fingerprint)) return true;
      const { scheme, excerpt, start, end } = finding;
      if (counts.size === 0) return false;
      inOtherText ??= fingerprintsByStart(rescan("other-text"));
      if (inOtherText.get(start)?.some((each) => take(counts, each))) return true;
      // The same characters in the same words may have been reported as another kind.
      if (KINDS.some((kind) => take(counts, fingerprintOf({ kind, excerpt, start, end }))))
        return true;
      if (scheme === undefined) return false;
      earlier ??= [...rescan("named-only")];
      while (first < earlier.length && earlier[first]!.end <= start) first++;
      const parts: FileFinding[] = [];
      for (let i = first; i < earlier.length && earlier[i]!.start < end; i++)
        if (earlier[i]!.end > start) parts.push(earlier[i]!);
      return parts.length > 0 && parts.every(isAccepted);
    };
  }

  /** The number of entries that no finding has matched so far. */
  get unused(): number {
    let sum = 0;
    for (const counts of this.#files.values())
      for (const count of counts.values()) sum += Math.max(0, count);
    return sum;
  }

  /** Writes the file, sorted and with one entry per line, so that its diffs are easy to review. */
  async write(): Promise<void> {
    const sorted = <T>(map: Map<string, T>): [string, T][] =>
      [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    const files = Object.fromEntries(
      sorted(this.#files).map(([name, counts]) => [name, Object.fromEntries(sorted(counts))]),
    );
    await save(this.#path, [toBytes(`${asciiJson({ version: 1, files }, 2)}\n`)], { force: true });
  }

  #nameOf(path: string): string {
    return path === "-" ? path : nameIn(this.#folder, path);
  }

  /** Returns whether the file was written somewhere else than where it is, as seen from `root`. */
  #isCopy(root: string): boolean {
    if (!this.#isCopyFor.has(root)) {
      const isInside =
        isWithin(root, this.#folder) &&
        (repositoryOf(this.#folder) ?? root) === (repositoryOf(root) ?? root);
      const leadsIn = (name: string): boolean => isWithin(root, resolve(this.#folder, name));
      this.#isCopyFor.set(
        root,
        !isInside && (isWithin(root, this.#folder) || ![...this.#files.keys()].some(leadsIn)),
      );
    }
    return this.#isCopyFor.get(root)!;
  }

  #countsFor(path: string): Map<string, number> {
    const own = this.#files.get(this.#nameOf(path));
    if (own) return own;
    const copied = [...repositoriesOf(path), resolve()]
      .filter((root) => this.#isCopy(root))
      .map((root) => this.#fromRoot.get(nameIn(root, path)));
    return copied.find((counts) => counts) ?? new Map<string, number>();
  }
}
