import type { Format, OptionSpec, OptionValues } from "@zalgo/formats";
import type { JSX } from "preact";
import { Check, Line, Select } from "./fields.tsx";

interface Props {
  readonly format: Format;
  readonly direction: "encode" | "decode";
  readonly values: OptionValues;
  readonly onChange: (values: OptionValues) => void;
}

/**
 * A control for each option of a format, except the cover and the passphrase, which have their own
 * fields.
 */
export function FormatOptions({ format, direction, values, onChange }: Props): JSX.Element {
  function control({ name, description, type, choices }: OptionSpec): JSX.Element {
    const [, purpose = "", usual] = /^(.*?)(?: \(default: (.*)\))?$/.exec(description)!;
    const label = purpose.charAt(0).toUpperCase() + purpose.slice(1);
    const unset = usual ? `Default: ${usual}` : "Default";
    const set = (value: OptionValues[string]): void => onChange({ ...values, [name]: value });
    if (type === "boolean")
      return <Check label={label} value={Boolean(values[name])} onChange={set} />;
    const value = String(values[name] ?? "");
    if (!choices)
      return (
        <Line
          label={label}
          value={value}
          hint={unset}
          onChange={(text) => set(text || undefined)}
        />
      );
    const menu = [["", unset] as const, ...choices.map(String)];
    return (
      <Select
        label={label}
        value={value}
        choices={menu}
        onChange={(text) => set(text ? Number(text) : undefined)}
      />
    );
  }
  const options = format.options.filter(
    ({ name, only = direction, confidential }) =>
      name !== "cover" && !confidential && only === direction,
  );
  return <div class="options">{options.map(control)}</div>;
}
