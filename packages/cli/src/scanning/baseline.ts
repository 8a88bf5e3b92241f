// Known findings, by their file and their content, so that moving a line does not make one new.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { writeSafely } from "@zalgo/common/files/internal";
import { toBytes } from "@zalgo/common/internal";
import type { DescribedFinding } from "@zalgo/scan";
import { losslessBytes } from "../io/lossless.ts";
import { readJsonFile } from "./json-file.ts";
import { nameIn } from "./patterns.ts";
import { asciiJson } from "./reports.ts";
import { CARRIED } from "./settings.ts";

/** For each file, how many findings it has of each fingerprint. */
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

/** What a finding is, wherever it stands: its payload, or else its characters and the text beside them. */
export function fingerprintOf({
  kind,
  format,
  payload,
  excerpt,
  start,
  end,
}: Pick<DescribedFinding, "kind" | "format" | "payload" | "excerpt" | "start" | "end">): string {
  // The excerpt of a very long finding is only its start.
  const content =
    payload ??
    losslessBytes(
      end - start > excerpt.length && kind !== "trailing" && format !== CARRIED
        ? `${end - start} ${excerpt}`
        : excerpt,
    );
  return createHash("sha256")
    .update(`${format ?? kind}\n`)
    .update(content)
    .digest("hex")
    .slice(0, 32);
}

/** The findings that a baseline file lets through. Its paths count from its own folder. */
export class Baseline {
  readonly #path: string;
  readonly #files = new Map<string, Map<string, number>>();

  constructor(path: string) {
    this.#path = path;
  }

  /** Reads the file at `path`. */
  static async read(path: string): Promise<Baseline> {
    const { files } = (await readJsonFile(
      path,
      SCHEMA,
      "Make it again with --write-baseline.",
    )) as { files: Counts };
    const baseline = new Baseline(path);
    for (const [name, counts] of Object.entries(files))
      baseline.#files.set(name, new Map(Object.entries(counts)));
    return baseline;
  }

  /** Adds a finding in the file `path`. */
  add(path: string, fingerprint: string): void {
    const counts = this.#countsFor(path);
    counts.set(fingerprint, (counts.get(fingerprint) ?? 0) + 1);
  }

  /**
   * Makes the test of whether a finding in the file `path` is known. A payload is also known if the
   * baseline has its characters as they were reported before they could be read. `withoutSchemes`
   * scans the file in that way.
   */
  testFor(
    path: string,
    withoutSchemes: () => Iterable<DescribedFinding>,
  ): (finding: DescribedFinding, fingerprint: string) => boolean {
    let earlier: DescribedFinding[] | undefined;
    let first = 0;
    const accepted = new Set<DescribedFinding>();
    const isAccepted = (part: DescribedFinding): boolean =>
      accepted.has(part) || (this.#take(path, fingerprintOf(part)) && accepted.add(part).has(part));
    return (finding, fingerprint) => {
      if (this.#take(path, fingerprint)) return true;
      const { kind, scheme, excerpt, start, end } = finding;
      if (kind !== "payload" || this.#countsFor(path).size === 0) return false;
      if (this.#take(path, fingerprintOf({ kind: "invisible", excerpt, start, end }))) return true;
      if (scheme === undefined) return false;
      earlier ??= [...withoutSchemes()];
      while (first < earlier.length && earlier[first]!.end <= start) first++;
      const parts: DescribedFinding[] = [];
      for (let i = first; i < earlier.length && earlier[i]!.start < end; i++)
        if (earlier[i]!.end > start) parts.push(earlier[i]!);
      return parts.length > 0 && parts.every(isAccepted);
    };
  }

  /** Uses up one entry. One entry lets one finding through, so a further copy is new. */
  #take(path: string, fingerprint: string): boolean {
    const counts = this.#countsFor(path);
    const left = counts.get(fingerprint) ?? 0;
    if (left > 0) counts.set(fingerprint, left - 1);
    return left > 0;
  }

  /** Writes the file, sorted and with an entry to a line, so that its changes are easy to review. */
  async write(): Promise<void> {
    const sorted = <T>(map: Map<string, T>): [string, T][] =>
      [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    const files = Object.fromEntries(
      sorted(this.#files).map(([name, counts]) => [name, Object.fromEntries(sorted(counts))]),
    );
    await writeSafely(this.#path, [toBytes(`${asciiJson({ version: 1, files }, 2)}\n`)], true);
  }

  #nameOf(path: string): string {
    return path === "-" ? path : nameIn(resolve(this.#path, ".."), path);
  }

  #countsFor(path: string): Map<string, number> {
    const name = this.#nameOf(path);
    if (!this.#files.has(name)) this.#files.set(name, new Map());
    return this.#files.get(name)!;
  }
}
