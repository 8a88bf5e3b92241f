import { formats } from "@zalgo/formats";
import { CHECK_DESCRIPTIONS, CHECKS, type AnyCheck, type ScanOptions } from "@zalgo/scan";
import type { JSX } from "preact";
import { Check, Select } from "./fields.tsx";

/** The values of `also`, except the one that only the CLI can act on. */
const OFFERED = CHECKS.filter((check) => check !== "archives");

const labelOf = (check: AnyCheck): string =>
  `${check[0]!.toUpperCase()}${check.slice(1).replace("-", " ")}: ${CHECK_DESCRIPTIONS[check]}`;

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
      {OFFERED.map((extra) => (
        <Check
          label={labelOf(extra)}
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
