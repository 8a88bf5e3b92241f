// Says what `clean` has to leave in an email or a document, whose encoded text it does not rewrite.
import { printable } from "@zalgo/common/internal";
import { findingsInName } from "./findings.ts";
import type { FileFinding } from "./content.ts";
import { walkFile, type OpenedFile, type Visitor } from "./walk.ts";
import type { Warn } from "./warnings.ts";

const START = { line: 1, column: 1 };

function reporter(path: readonly string[], remedy: string): Visitor<Parameters<Warn>> {
  function* left(findings: Iterable<FileFinding>, where: string): Generator<Parameters<Warn>> {
    let [count, first] = [0, START];
    for (const finding of findings) if (!finding.excused && count++ === 0) first = finding;
    // A place in a decoded part is not a place in the file.
    if (count > 0)
      yield [
        where ? START : first,
        `left ${count} ${count === 1 ? "finding" : "findings"}${where}. ${remedy}`,
      ];
  }
  const named = (names: readonly string[]): string => printable(names.join("!"));
  return {
    file: ({ scanner }) => left(scanner.findings(0), path.length > 0 ? ` in ${named(path)}` : ""),
    name: (name, options) => left(findingsInName(name, options), ` in the name ${named([name])}`),
    member: (name) => reporter([...path, name!], remedy),
  };
}

/** Tells `warn` of each part of a cleaned file that still has findings, and of what was not read. */
export async function warnOfLeftovers(
  opened: OpenedFile,
  remedy: string,
  warn: Warn,
): Promise<void> {
  const visitor: Visitor<Parameters<Warn>> = {
    ...reporter([], remedy),
    end(coverage) {
      if (coverage.extent !== "all")
        warn(
          START,
          `did not check ${printable(coverage.path?.join("!") ?? "all of it")}. Use zalgo scan for that.`,
        );
    },
  };
  for await (const warning of walkFile(() => opened, opened.options, visitor)) warn(...warning);
}
