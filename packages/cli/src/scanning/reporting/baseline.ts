// A baseline lists known findings by file and content, so that moving a line does not create a new
// finding.
import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { writeSafely } from "@zalgo/common/files/internal";
import { toBytes } from "@zalgo/common/internal";
import type { DescribedFinding } from "@zalgo/scan";
import { losslessBytes } from "../../io/lossless.ts";
import { readJsonFile } from "../settings/json-file.ts";
import { nameIn } from "../choosing/patterns.ts";
import { asciiJson } from "./reports.ts";
import { CARRIED } from "../settings/settings.ts";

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

/**
 * Returns a hash of a finding that does not depend on its position: of its payload, or else of its
 * excerpt.
 */
export function fingerprintOf({
  kind,
  format,
  payload,
  excerpt,
  start,
  end,
}: Pick<DescribedFinding, "kind" | "format" | "payload" | "excerpt" | "start" | "end">): string {
  // The excerpt of a very long finding is truncated, so its length is hashed too.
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

/** The findings that a baseline file accepts. Its paths are relative to its own folder. */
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
      "Create it again with --write-baseline.",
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
   * Returns a test for whether a finding in the file `path` is known.
   *
   * An entry that an older release recorded must still match, so `rescan` reads the file as such a
   * release would: with a payload as undecoded characters, or with XML as plain text.
   */
  testFor(
    path: string,
    rescan: (as: "named-only" | "plain-text") => Iterable<DescribedFinding>,
  ): (finding: DescribedFinding, fingerprint: string) => boolean {
    let inPlainText: Map<number, string> | undefined;
    let earlier: DescribedFinding[] | undefined;
    let first = 0;
    const accepted = new Set<DescribedFinding>();
    const isAccepted = (part: DescribedFinding): boolean =>
      accepted.has(part) || (this.#take(path, fingerprintOf(part)) && accepted.add(part).has(part));
    return (finding, fingerprint) => {
      if (this.#take(path, fingerprint)) return true;
      const { kind, scheme, excerpt, start, end } = finding;
      if (this.#countsFor(path).size === 0) return false;
      inPlainText ??= new Map(
        Array.from(rescan("plain-text"), (each) => [each.start, fingerprintOf(each)]),
      );
      if (this.#take(path, inPlainText.get(start) ?? "")) return true;
      if (kind !== "payload") return false;
      if (this.#take(path, fingerprintOf({ kind: "invisible", excerpt, start, end }))) return true;
      if (scheme === undefined) return false;
      earlier ??= [...rescan("named-only")];
      while (first < earlier.length && earlier[first]!.end <= start) first++;
      const parts: DescribedFinding[] = [];
      for (let i = first; i < earlier.length && earlier[i]!.start < end; i++)
        if (earlier[i]!.end > start) parts.push(earlier[i]!);
      return parts.length > 0 && parts.every(isAccepted);
    };
  }

  /**
   * Consumes one baseline entry. Each entry accepts one finding, so an additional copy is reported.
   */
  #take(path: string, fingerprint: string): boolean {
    const counts = this.#countsFor(path);
    const left = counts.get(fingerprint) ?? 0;
    if (left > 0) counts.set(fingerprint, left - 1);
    return left > 0;
  }

  /** Writes the file, sorted and with one entry per line, so that its diffs are easy to review. */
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
