import type { AnyCheck, ScanOptions } from "@zalgo/scan";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Answer } from "../ui/answer.tsx";
import { Disclosure } from "../ui/disclosure.tsx";
import { Examples, EXAMPLES } from "../ui/examples.tsx";
import { Preview } from "../ui/preview.tsx";
import { Result } from "../ui/result.tsx";
import { saveAs } from "../ui/save.ts";
import { ScanControls, TEXT_EXTRAS } from "../ui/scan-options.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../use-job.ts";
import type { Inspected } from "../worker/jobs/inspect.ts";
import { counted, type Source } from "../worker/model.ts";

const FIRST_TEXT = `${EXAMPLES["Hidden instruction"]}\n${EXAMPLES.Watermark}\nThanks! \u2764\ufe0f`;

function Findings({ count, findings, hasMoreToFind, unread }: Inspected): JSX.Element {
  const allClear = unread ? "Nothing was found in what could be read" : "Nothing hidden was found";
  const nothing = hasMoreToFind ? "The other checks find something" : allClear;
  return (
    <div>
      <h3 aria-live="polite">
        {count === 0 ? nothing : counted(count, "finding")}
        {count > findings.length && `: the first ${findings.length}`}
      </h3>
      {unread && <p class="about">{unread}</p>}
      <ol class="findings">
        {findings.map(({ title, place, preview, notes, payload }) => (
          <li>
            <div class="bar">
              <span>
                <strong>{title}</strong> <small>{place}</small>
              </span>
              {payload && (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Save the payload at ${place}`}
                  onClick={() => void saveAs(payload, "payload.bin")}
                >
                  Save
                </button>
              )}
            </div>
            <code>{preview}</code>
            {notes.map((line) => (
              <p class="about">{line}</p>
            ))}
          </li>
        ))}
      </ol>
    </div>
  );
}

/** The panel that shows what is hidden in a text. */
export function InspectPanel(): JSX.Element {
  const [source, setSource] = useState<Source>(FIRST_TEXT);
  const [options, setOptions] = useState<ScanOptions<AnyCheck>>({ strict: false });
  const job = useJob(
    () => (source ? worker.inspect(source, options) : undefined),
    [source, options],
  );
  return (
    <>
      <div class="card">
        <SourceField
          id="suspect"
          label="Text to inspect"
          hint="Paste anything, or drop a file"
          rows={4}
          value={source}
          onChange={setSource}
        />
        <Examples
          names={["Hidden instruction", "Watermark", "Home-made scheme", "Trojan Source"]}
          onChoose={setSource}
        />
        <Disclosure label="More checks and options">
          <ScanControls values={options} onChange={setOptions} />
        </Disclosure>
      </div>
      <Answer job={job} idle="What is hidden in the text appears here.">
        {(inspected) => (
          <>
            <div class="result">
              <h3>What is really there</h3>
              <Preview label="What is really there" pieces={inspected.revealed} />
              <p class="about">
                Coloured labels are findings. Grey ones are invisible, but harmless.
              </p>
            </div>
            <Findings {...inspected} />
            {inspected.hasMoreToFind && (
              <button
                type="button"
                class="primary"
                onClick={() => setOptions({ ...options, strict: true, also: TEXT_EXTRAS })}
              >
                Turn on every check
              </button>
            )}
            {typeof inspected.cleaned === "string" ? (
              <p class="about">This file cannot be cleaned. {inspected.cleaned}</p>
            ) : (
              <Result title="Cleaned text" output={inspected.cleaned} fileName="cleaned.txt" />
            )}
          </>
        )}
      </Answer>
    </>
  );
}
