import { formats } from "@zalgo/formats";
import type { AnyCheck, ScanOptions } from "@zalgo/scan";
import type { JSX } from "preact";
import { Check, Select } from "./fields.tsx";

/** The label of each value of `also`, except the one that only the CLI can act on. */
const CHECK_LABELS: Record<Exclude<AnyCheck, "archives">, string> = {
  escaped: "Escapes: HTML entities, backslash escapes and percent-encoding",
  "white-space": "White space: snow, varied spaces and very wide gaps",
  lookalike: "Look-alike letters from other scripts",
  "private-use": "Private-use characters that decode to text",
  control: "Control characters and ANSI escape sequences",
  trailing: "Data after the end of a picture",
  citations: "Citation markers from chat assistants",
  spaces: "No-break and fixed-width spaces, even in real typography",
  cosmetic: "Invisible characters that change neither words nor joining",
  bom: "A byte order mark at the start of a UTF-8 file",
};

const CHECKS = Object.keys(CHECK_LABELS) as (keyof typeof CHECK_LABELS)[];

interface Props {
  readonly values: ScanOptions<AnyCheck>;
  readonly onChange: (values: ScanOptions<AnyCheck>) => void;
}

/** A control for each option of `zalgo scan` that applies to one input. */
export function ScanControls({ values, onChange }: Props): JSX.Element {
  const { strict = false, all = false, maxMarks, also = [], excludeFormats = [] } = values;
  const set = (change: ScanOptions<AnyCheck>): void => onChange({ ...values, ...change });
  return (
    <div class="options">
      <Check
        label="Strict: count stray invisible characters too"
        value={strict}
        onChange={(isOn) => set({ strict: isOn })}
      />
      <Check
        label="All: every invisible character outside emoji, as for a form field"
        value={all}
        onChange={(isOn) => set({ all: isOn })}
      />
      {CHECKS.map((extra) => (
        <Check
          label={CHECK_LABELS[extra]}
          value={also.includes(extra)}
          onChange={(isOn) =>
            set({ also: isOn ? [...also, extra] : also.filter((each) => each !== extra) })
          }
        />
      ))}
      <Select
        label="Most marks on a letter"
        value={String(maxMarks ?? "")}
        choices={[["", "Automatic"], "0", "1", "2", "3", "4", "6", "8"]}
        onChange={(count) => set({ maxMarks: count ? Number(count) : undefined })}
      />
      <Select
        label="Ignore a format"
        value={excludeFormats[0] ?? ""}
        choices={[["", "None"], ...formats.map(({ name }) => name)]}
        onChange={(name) => set({ excludeFormats: name ? [name] : [] })}
      />
    </div>
  );
}
