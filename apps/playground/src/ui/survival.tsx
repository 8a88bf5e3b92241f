import type { JSX } from "preact";
import type { Survival } from "../worker/survival.ts";
import { Disclosure } from "./disclosure.tsx";

/** Returns what the trials mean for someone who wants to send the text. */
function adviceFor(trials: Survival["trials"]): string {
  const lost = trials.filter(({ survives }) => !survives);
  if (lost.length === 0)
    return "This should arrive intact: it survives the usual ways that sites tidy up text.";
  return lost.every(({ onlyStrips }) => onlyStrips)
    ? "This survives copying and pasting, unless a site removes invisible characters."
    : "Some sites and apps tidy up text in a way that would scramble this.";
}

interface Props extends Survival {
  /** Switches to the sealed format, if that is a replacement for the current one. */
  readonly onSeal: (() => void) | undefined;
}

/** Says in one sentence whether an encoded text can be sent, with the trials behind a disclosure. */
export function SurvivalNote({ trials, isSample, onSeal }: Props): JSX.Element {
  return (
    <div class="survival">
      <p>
        {adviceFor(trials)}{" "}
        {onSeal && trials.some(({ survives }) => !survives) && (
          <button type="button" class="link" onClick={onSeal}>
            Use zalgo-sealed, which survives that
          </button>
        )}
      </p>
      <Disclosure label={isSample ? "What was tried on a sample" : "What was tried"}>
        <ul>
          {trials.map(({ name, survives }) => (
            <li>
              {name}:{" "}
              <strong class={survives ? "yes" : "no"}>{survives ? "survives" : "lost"}</strong>
            </li>
          ))}
        </ul>
      </Disclosure>
    </div>
  );
}
