import type { JSX } from "preact";
import { EXAMPLES } from "../shared/samples.ts";
import { followResult } from "./follow.ts";

interface Props {
  readonly names: readonly (keyof typeof EXAMPLES)[];
  readonly onChoose: (text: string) => void;
}

/** A row of buttons that each fill a field with a sample text. */
export function Examples({ names, onChoose }: Props): JSX.Element {
  return (
    <div class="examples" role="group" aria-label="Examples">
      <span class="about">Try</span>
      {names.map((name) => (
        <button
          type="button"
          onClick={(event) => {
            onChoose(EXAMPLES[name]);
            followResult(event.currentTarget);
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
