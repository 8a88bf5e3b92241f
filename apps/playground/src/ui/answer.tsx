import { widthOf } from "@zalgo/common/internal";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { showIfAwaited } from "./follow.ts";
import type { Job } from "./use-job.ts";
import type { Problem } from "../shared/model.ts";
import { PreviewParts } from "./preview.tsx";

/** A button that fixes a problem in one click. */
export type Fix = readonly [label: string, apply: () => void];

function select(field: string, index: number): void {
  const area = document.getElementById(field);
  if (!(area instanceof HTMLTextAreaElement)) return;
  area.focus();
  area.setSelectionRange(index, index + widthOf(area.value.codePointAt(index) ?? 0));
}

function ProblemBox({
  problem,
  field,
  fixes,
}: {
  problem: Problem;
  field: string | undefined;
  fixes: readonly Fix[];
}): JSX.Element {
  const { reason, remedy, command, place } = problem;
  const canSelect = place && field !== undefined && document.getElementById(field) !== null;
  const actions = canSelect
    ? [...fixes, ["Select it", () => select(field, place.index)] as const]
    : fixes;
  return (
    <div class="problem" role="alert">
      <strong>{reason}.</strong>
      {place && (
        <p>
          {place.label}:{" "}
          <code>
            <PreviewParts pieces={place.excerpt} />
          </code>
        </p>
      )}
      <p>{remedy}</p>
      {command && <code class="command">{command}</code>}
      <div class="actions">
        {actions.map(([label, apply], i) => (
          <button type="button" class={i < fixes.length ? "primary" : ""} onClick={apply}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

interface AnswerProps<T> {
  readonly job: Job<T>;
  /** The text to show while there is no result. */
  readonly idle: string;
  /** The id of the field that an error's position refers to. */
  readonly field?: string;
  readonly fixes?: (problem: Problem) => readonly Fix[];
  readonly children: (value: T) => ComponentChildren;
}

/**
 * The half of a panel that shows its result or error. Its buttons are disabled while the result is
 * out of date, so that Copy and Save never deliver, for example, a payload from before a passphrase
 * was typed.
 */
export function Answer<T>({
  job: { value, problem, busy, activity },
  idle,
  field,
  fixes,
  children,
}: AnswerProps<T>): JSX.Element {
  const box = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => {
    if (!busy) showIfAwaited(box.current);
  }, [busy]);
  const shown = problem ? (
    <ProblemBox problem={problem} field={field} fixes={fixes?.(problem) ?? []} />
  ) : (
    value && children(value)
  );
  return (
    <fieldset
      ref={box}
      class={activity ? "card answer slow" : "card answer"}
      aria-label="Result"
      aria-busy={busy}
      disabled={busy}
    >
      {activity && (
        <p class="activity" role="status">
          {activity}…
        </p>
      )}
      {shown ?? <p class="idle">{idle}</p>}
    </fieldset>
  );
}
