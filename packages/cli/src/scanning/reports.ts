import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { escapeUnit, printable } from "@zalgo/common/internal";
import type { Finding } from "@zalgo/scan";
import { KINDS } from "@zalgo/scan/internal";
import manifest from "../../package.json" with { type: "json" };

/** A finding in a file. */
export interface Reported extends Finding {
  readonly file: string;
  /** Short and escaped. */
  readonly preview: string;
}

/** Writes a report a piece at a time, so that it need not fit in memory. */
export interface Report {
  readonly opening: string;
  entry(finding: Reported, isFirst: boolean): string;
  readonly closing: string;
}

function summary({ kind, format, preview }: Reported): string {
  return `${KINDS[kind]}${format ? ` (${format})` : ""}: ${preview}`;
}

/** JSON in plain ASCII, so that nothing can hide in it, not even in a file's name. */
function json(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, escapeUnit);
}

const listed = (value: unknown, isFirst: boolean): string =>
  `${isFirst ? "" : ","}\n${json(value)}`;

function uriOf(file: string): string {
  return isAbsolute(file)
    ? pathToFileURL(file).href
    : file.split(sep).map(encodeURIComponent).join("/");
}

const driver = {
  name: "zalgo",
  version: manifest.version,
  rules: Object.entries(KINDS).map(([id, text]) => ({ id, shortDescription: { text } })),
};

/** The three forms of report. */
export const REPORTS: Readonly<Record<"lines" | "json" | "sarif", Report>> = {
  lines: {
    opening: "",
    entry: (finding) =>
      `${printable(finding.file)}:${finding.line}:${finding.column}: ${summary(finding)}\n`,
    closing: "",
  },
  json: {
    opening: "[",
    entry: ({ file, payload, ...finding }, isFirst) =>
      listed(
        { file, ...finding, payload: payload && Buffer.from(payload).toString("base64") },
        isFirst,
      ),
    closing: "\n]\n",
  },
  sarif: {
    opening: `{"version":"2.1.0","runs":[{"tool":${json({ driver })},"columnKind":"unicodeCodePoints","results":[`,
    entry(finding, isFirst) {
      const region = { startLine: finding.line, startColumn: finding.column };
      const result = {
        ruleId: finding.kind,
        level: finding.kind === "stray" ? "warning" : "error",
        // In a SARIF message, square brackets make a link and braces a placeholder.
        message: { text: summary(finding).replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") },
        locations: [
          { physicalLocation: { artifactLocation: { uri: uriOf(finding.file) }, region } },
        ],
      };
      return listed(result, isFirst);
    },
    closing: "\n]}]}\n",
  },
};
