import type { JSX } from "preact";
import type { Hazard, Trial } from "../worker/survival.ts";
import { Disclosure } from "./disclosure.tsx";

/** What losing a trial means for someone who sends the text, from the most common hazard down. */
const ADVICE: Record<Hazard, string> = {
  spaces: "Many sites and apps tidy up white space, which would destroy this.",
  normalising: "Some sites and apps tidy up text in a way that would scramble this.",
  stripping: "This survives copying and pasting, unless a site removes invisible characters.",
};

function adviceFor(trials: readonly Trial[]): string {
  const worst = (Object.keys(ADVICE) as Hazard[]).find((each) =>
    trials.some(({ hazard, survives }) => hazard === each && !survives),
  );
  return worst
    ? ADVICE[worst]
    : "This should arrive intact: it survived each usual change that was tried.";
}

interface Props {
  readonly trials: readonly Trial[];
  /** Switches to the sealed format, if that is a replacement for the current one. */
  readonly onSeal: (() => void) | undefined;
}

/** Says in one sentence whether an encoded text can be sent, with the trials behind a disclosure. */
export function SurvivalNote({ trials, onSeal }: Props): JSX.Element {
  if (trials.length === 0)
    return <p class="survival">It was not tried whether this survives being sent.</p>;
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
      <Disclosure label="What was tried">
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
