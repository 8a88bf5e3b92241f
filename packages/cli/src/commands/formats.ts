import { formatGroups, formats, type Format } from "@zalgo/formats";
import type { Invocation } from "../command.ts";
import { wrapped } from "../format-flags.ts";
import { deliver } from "../io/output.ts";

const yesOrNo = (value: boolean): string => (value ? "yes" : "no");

const COLUMNS: Record<string, (format: Format) => string> = {
  FORMAT: ({ name }) => name,
  CARRIES: ({ carries }) => carries,
  "BYTES PER BYTE": ({ bytesPerByte }) => [...new Set(bytesPerByte)].join("-"),
  VISIBLE: ({ visible }) => yesOrNo(visible),
  CHECKSUM: ({ checksum }) => yesOrNo(checksum),
  NORMALISABLE: ({ survivesNormalization }) => yesOrNo(survivesNormalization),
};

function table(): string {
  const columns = Object.entries(COLUMNS).map(([heading, cell]) => ({
    heading,
    cell,
    width: 2 + Math.max(heading.length, ...formats.map((format) => cell(format).length)),
  }));
  const row = (format?: Format): string =>
    columns
      .map(({ heading, cell, width }) => (format ? cell(format) : heading).padEnd(width))
      .join("")
      .trimEnd();
  const groups = formatGroups.map(({ title, advice, formats: members }) =>
    [...[title, ...wrapped(advice)].map((line) => `# ${line}`), ...members.map(row)].join("\n"),
  );
  return [row(), ...groups].join("\n\n");
}

/** Runs `zalgo formats`. */
export async function run({ flags, io }: Invocation<{ json?: boolean }>): Promise<void> {
  await deliver(`${flags.json ? JSON.stringify(formats, null, 2) : table()}\n`, flags, io);
}
