import { formatGroups } from "@zalgo/formats";
import type { JSX } from "preact";
import { Labelled } from "./fields.tsx";

interface Props {
  readonly value: string;
  /** The label of an extra first choice, which selects no format. */
  readonly none?: string;
  readonly onChange: (name: string) => void;
}

/** The menu of formats, grouped by purpose. */
export function FormatPicker({ value, none, onChange }: Props): JSX.Element {
  return (
    <Labelled label="Format">
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          {none && <option value="">{none}</option>}
          {formatGroups.map(({ title, formats }) => (
            <optgroup label={title}>
              {formats.map(({ name }) => (
                <option value={name}>{name}</option>
              ))}
            </optgroup>
          ))}
        </select>
      )}
    </Labelled>
  );
}
