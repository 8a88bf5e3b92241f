import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INITIAL_TEXTS } from "../shared/samples.ts";
import { Answer } from "../ui/answer.tsx";
import { Disclosure } from "../ui/disclosure.tsx";
import { Check, Switch } from "../ui/fields.tsx";
import { Preview } from "../ui/preview.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import type { Source } from "../shared/model.ts";

const DIRECTIONS = [
  ["wrap", "Wrap"],
  ["unwrap", "Unwrap"],
] as const;

/** The panel that wraps and unwraps Python. */
export function PythonPanel(): JSX.Element {
  const [direction, setDirection] = useState<"wrap" | "unwrap">("wrap");
  const [sources, setSources] = useState<Record<typeof direction, Source>>({
    wrap: INITIAL_TEXTS.python,
    unwrap: "",
  });
  const [sealed, setSealed] = useState(false);
  const source = sources[direction];
  const job = useJob(
    () => (source ? worker.python(source, direction, sealed) : undefined),
    [source, direction, sealed],
  );
  const wraps = direction === "wrap";
  return (
    <>
      <div class="card">
        <Switch label="Direction" value={direction} choices={DIRECTIONS} onChange={setDirection} />
        <SourceField
          id="python-source"
          label={wraps ? "Python source" : "Wrapped Python"}
          hint="Paste it, or drop a .py file"
          rows={10}
          value={source}
          onChange={(value) => setSources({ ...sources, [direction]: value })}
        />
        {wraps && (
          <Check
            label="Seal it, so that it survives Unicode normalisation"
            value={sealed}
            onChange={setSealed}
          />
        )}
      </div>
      <Answer job={job} idle="The Python file appears here." field="python-source">
        {({ output, wrapper }) => (
          <>
            <Result
              title={wrapper ? "Your script, as one character" : "Unwrapped"}
              output={output}
              name={wrapper ? "wrapped" : "source"}
              large={wrapper !== undefined}
              note="The file has"
            />
            {wrapper && (
              <div class="result">
                <p class="about">Copy and Save include the few lines of Python that run it.</p>
                <Disclosure label="The whole file">
                  <Preview label="The whole file" pieces={wrapper} />
                </Disclosure>
              </div>
            )}
          </>
        )}
      </Answer>
    </>
  );
}
