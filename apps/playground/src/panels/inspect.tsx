import type { AnyCheck, ScanOptions } from "@zalgo/scan";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INITIAL_TEXTS } from "../shared/samples.ts";
import { Answer } from "../ui/answer.tsx";
import { Disclosure } from "../ui/disclosure.tsx";
import { Examples } from "../ui/examples.tsx";
import { Findings } from "../ui/findings.tsx";
import { Preview } from "../ui/preview.tsx";
import { Result } from "../ui/result.tsx";
import { ScanControls } from "../ui/scan-options.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import type { Inspected, Source } from "../shared/model.ts";

function Content({ revealed }: Pick<Inspected, "revealed">): JSX.Element {
  if ("reason" in revealed)
    return (
      <div class="result">
        <h3>{revealed.reason}.</h3>
        <p class="about">{revealed.remedy}</p>
      </div>
    );
  return (
    <div class="result">
      {revealed.map(({ title, pieces }) => (
        <>
          <h3>{title}</h3>
          <Preview label={title} pieces={pieces} />
        </>
      ))}
      <p class="about">
        Coloured labels are findings. Grey ones are invisible characters that these checks allow.
      </p>
    </div>
  );
}

function Cleaned({ cleaned }: Pick<Inspected, "cleaned">): JSX.Element | undefined {
  if (typeof cleaned === "string")
    return <p class="about">This file cannot be cleaned. {cleaned}</p>;
  const title = cleaned?.text === undefined ? "Cleaned file" : "Cleaned text";
  return cleaned && <Result title={title} output={cleaned} name="cleaned" />;
}

/** The panel that shows what is hidden in a text. */
export function InspectPanel(): JSX.Element {
  const [source, setSource] = useState<Source>(INITIAL_TEXTS.inspect);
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
          names={["Hidden instruction", "Hidden tag", "Home-made scheme", "Trojan Source"]}
          onChoose={setSource}
        />
        <Disclosure label="More checks and options">
          <ScanControls values={options} onChange={setOptions} />
        </Disclosure>
      </div>
      <Answer job={job} idle="What is hidden in the text appears here.">
        {(inspected) => (
          <>
            <Content revealed={inspected.revealed} />
            <Findings {...inspected} />
            {inspected.stricter && (
              <div class="bar warning">
                <span>
                  {inspected.count > 0 ? "The other checks find more." : "Some checks are off."}
                </span>
                <button
                  type="button"
                  class="primary"
                  onClick={() => setOptions(inspected.stricter!)}
                >
                  Turn on every check
                </button>
              </div>
            )}
            <Cleaned cleaned={inspected.cleaned} />
          </>
        )}
      </Answer>
    </>
  );
}
