import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { latin1Of, losslessBytes, printable, toBytes } from "@zalgo/common/internal";
import { innerText } from "@zalgo/formats";
import { KINDS, previewPayload, type AnyKind, type DescribedFinding } from "@zalgo/scan";
import manifest from "../../../package.json" with { type: "json" };
import { repositoryOf } from "../choosing/ignore-rules.ts";
import { isWithin, nameIn } from "../choosing/patterns.ts";
import type { Notice } from "./summary.ts";
import { asciiJson } from "../../io/json-file.ts";

/** A finding in a file. */
export interface Reported extends DescribedFinding {
  readonly file: string;
  /** The SARIF fingerprint. It is stable across runs, and unique within a file. */
  readonly identity?: string | undefined;
  /**
   * Whether the finding is in the last component of the path `file`, rather than in its content.
   */
  readonly inName?: boolean | undefined;
}

/** Formats a report incrementally, so that it need not fit in memory. */
export interface Report {
  readonly opening: string;
  /** The most findings that the report can hold. */
  readonly capacity?: number;
  entry(finding: Reported, isFirst: boolean): string;
  closing(notices: readonly Notice[]): string;
}

function summary(finding: Reported): string {
  const { kind, escaped, preview, payload, damage, alternatives = [] } = finding;
  const nameOf = ({ format, scheme }: Pick<Reported, "format" | "scheme">): string | undefined =>
    scheme ? `${format!}, ${scheme}` : format;
  const inner = payload && innerText(payload);
  return [
    KINDS[kind],
    finding.format ? ` (${nameOf(finding)!})` : "",
    escaped ? ", in escapes" : "",
    finding.inName ? ", in the name" : "",
    `: ${preview}`,
    damage ? ` (a damaged payload) ${damage}` : "",
    inner ? `, which is ${inner.encoding} for ${previewPayload(toBytes(inner.text))}` : "",
    ...alternatives.map((other) => `, or as ${nameOf(other)!}: ${previewPayload(other.payload)}`),
  ].join("");
}

const base64Of = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

const listed = (value: unknown, isFirst: boolean): string =>
  `${isFirst ? "" : ","}\n${asciiJson(value)}`;

function uriOf(file: string): string {
  const root = isAbsolute(file) ? pathToFileURL(file.slice(0, file.indexOf(sep) + 1)).href : "";
  const path = (root ? file.slice(file.indexOf(sep) + 1) : file).replaceAll(sep, "/");
  // The name is escaped byte by byte, because it need not be valid UTF-8.
  const escape = (char: string): string =>
    `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return root + latin1Of(losslessBytes(path)).replace(/[^\w./~!*'()-]/g, escape);
}

const MEANINGS: Record<AnyKind, string> = {
  payload:
    "Data is hidden here in a known format. People cannot see it, but programs and language models read it.",
  invisible:
    "Invisible characters that the writing does not need stand together here, as data does.",
  marks: "More combining marks are piled on one letter than any writing needs.",
  normalized: "A zalgo cluster stands here, which normalisation has scrambled.",
  bidi: "Direction controls make this line read differently from how it runs.",
  stray: "An invisible character stands here that the writing does not need.",
  "white-space": "The white space here varies as data does.",
  lookalike: "This name passes for a Latin one and is not, or cannot be seen at all.",
  "private-use": "Private-use characters spell text here, or mark a citation.",
  trailing: "Data follows the end of this picture, where no viewer shows it.",
  control: "A control character or an escape sequence stands here, which a terminal would obey.",
};

const driver = {
  name: "zalgo",
  version: manifest.version,
  rules: Object.entries(KINDS).map(([id, text]) => ({
    id,
    shortDescription: { text },
    fullDescription: { text: MEANINGS[id as AnyKind] },
    help: {
      text: `Look at it with zalgo reveal. ${id === "lookalike" ? "Retype the name" : "Remove it with zalgo clean --write"}, or accept it with zalgo scan --write-baseline.`,
    },
  })),
};

const SARIF_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

const lines: Report = {
  opening: "",
  entry: (finding) =>
    `${printable(losslessBytes(finding.file))}:${finding.line}:${finding.column}: ${summary(finding)}\n`,
  closing: () => "",
};

const json: Report = {
  opening: "[",
  entry(finding, isFirst) {
    const { file, kind, format, scheme, start, end, line, column, encrypted, escaped, preview } =
      finding;
    const payload = finding.payload && base64Of(finding.payload);
    const alternatives = finding.alternatives?.map((other) => ({
      ...other,
      payload: base64Of(other.payload),
    }));
    const place = { start, end, line, column };
    return listed(
      {
        file,
        kind,
        format,
        scheme,
        ...place,
        encrypted,
        escaped,
        inName: finding.inName,
        preview,
        damage: finding.damage,
        payload,
        alternatives,
      },
      isFirst,
    );
  },
  closing: () => "\n]\n",
};

/** Escapes a SARIF message, in which square brackets make a link and braces a placeholder. */
const messageOf = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&"),
});

function sarif(): Report {
  const top = repositoryOf(".");
  // Code scanning expects paths relative to the repository root, wherever the command was run.
  const artifactAt = (path: string): { uri: string } => ({
    uri: uriOf(
      top !== undefined && path !== "-" && isWithin(top, path) ? nameIn(top, path) || "." : path,
    ),
  });
  return {
    // GitHub rejects a run with more results.
    capacity: 25_000,
    opening: `{"$schema":"${SARIF_SCHEMA}","version":"2.1.0","runs":[{"tool":${asciiJson({ driver })},"columnKind":"unicodeCodePoints","results":[`,
    entry(finding, isFirst) {
      const { kind, file, line, column, endLine, endColumn, identity, inName } = finding;
      const region = inName
        ? { startLine: 1 }
        : { startLine: line, startColumn: column, endLine, endColumn };
      const result = {
        ruleId: kind,
        level: kind === "stray" ? "warning" : "error",
        message: messageOf(summary(finding)),
        locations: [{ physicalLocation: { artifactLocation: artifactAt(file), region } }],
        partialFingerprints: { "zalgoContent/v1": identity },
      };
      return listed(result, isFirst);
    },
    closing(notices) {
      const invocation = {
        // GitHub rejects the whole report of an unsuccessful run. Only a completed one gets here.
        executionSuccessful: true,
        toolExecutionNotifications: notices.map(({ path, message, isError }) => ({
          level: isError ? "error" : "warning",
          message: messageOf(message),
          locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }],
        })),
      };
      return `\n],"invocations":[${asciiJson(invocation)}]}]}\n`;
    },
  };
}

/** A factory for each report format. */
export const REPORTS = { lines: (): Report => lines, json: (): Report => json, sarif };
