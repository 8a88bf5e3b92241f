import { formats, type Format } from "@zalgo/formats";
import type { Invocation } from "../command.ts";
import { deliver } from "../io/output.ts";

const yesOrNo = (value: boolean): string => (value ? "yes" : "no");

const COLUMNS: Record<string, (format: Format) => string> = {
  FORMAT: ({ name }) => name,
  CARRIES: ({ carries }) => carries,
  "BYTES PER BYTE": ({ bytesPerByte }) => [...new Set(bytesPerByte)].join("-"),
  VISIBLE: ({ visible }) => yesOrNo(visible),
  CHECKSUM: ({ checksum }) => yesOrNo(checksum),
  "SURVIVES NORMALISATION": ({ survivesNormalization }) => yesOrNo(survivesNormalization),
};

function table(): string {
  const columns = Object.entries(COLUMNS).map(([heading, cell]) => {
    const cells = [heading, ...formats.map(cell)];
    return cells.map((text) => text.padEnd(2 + Math.max(...cells.map(({ length }) => length))));
  });
  return columns[0]!
    .map((_, row) =>
      columns
        .map((cells) => cells[row])
        .join("")
        .trimEnd(),
    )
    .join("\n");
}

/** `zalgo formats` */
export async function run({ flags, io }: Invocation<{ json?: boolean }>): Promise<void> {
  await deliver(`${flags.json ? JSON.stringify(formats, null, 2) : table()}\n`, flags, io);
}
