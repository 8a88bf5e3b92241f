import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { useSample } from "./use-sample.ts";

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** A form control with a label above it. */
export function Labelled(props: {
  label: string;
  children: (id: string) => ComponentChildren;
}): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {props.children(id)}
    </div>
  );
}

/** A drop-down menu. Each choice is a string, or a `[value, label]` pair. */
export function Select<T extends string>(
  props: FieldProps<T> & { readonly choices: readonly (T | readonly [T, string])[] },
): JSX.Element {
  const choices = props.choices.map((choice) =>
    typeof choice === "string" ? [choice, choice] : choice,
  );
  return (
    <Labelled label={props.label}>
      {(id) => (
        <select
          id={id}
          value={props.value}
          onChange={(event) => props.onChange(event.currentTarget.value as T)}
        >
          {choices.map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

/** A single-line text field. */
export function Line({
  label,
  value,
  onChange,
  hint,
}: FieldProps<string> & { readonly hint?: string }): JSX.Element {
  const sample = useSample();
  return (
    <Labelled label={label}>
      {(id) => (
        <input
          id={id}
          type="text"
          value={value}
          placeholder={hint}
          {...sample}
          spellcheck={false}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Labelled>
  );
}

/** A password field. */
export function Passphrase({ label, value, onChange }: FieldProps<string>): JSX.Element {
  return (
    <Labelled label={label}>
      {(id) => (
        <input
          id={id}
          type="password"
          value={value}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Labelled>
  );
}

/** A number field. */
export function Count({ label, value, onChange }: FieldProps<number>): JSX.Element {
  return (
    <Labelled label={label}>
      {(id) => (
        <input
          id={id}
          type="number"
          defaultValue={Number.isNaN(value) ? "" : value}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
      )}
    </Labelled>
  );
}

/** A check box. */
export function Check({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** A row of toggle buttons that selects the direction of a panel. */
export function Switch<T extends string>(
  props: FieldProps<T> & { readonly choices: readonly (readonly [T, string])[] },
): JSX.Element {
  return (
    <div class="switch" role="group" aria-label={props.label}>
      {props.choices.map(([value, label]) => (
        <button
          type="button"
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
