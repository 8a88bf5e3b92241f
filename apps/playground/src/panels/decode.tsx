import { getFormat, type OptionValues } from "@zalgo/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INITIAL_TEXTS } from "../shared/samples.ts";
import { Answer, type Fix } from "../ui/answer.tsx";
import { Examples } from "../ui/examples.tsx";
import { Passphrase } from "../ui/fields.tsx";
import { FormatPicker } from "../ui/format-picker.tsx";
import { FormatOptions } from "../ui/format-options.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import type { Problem, Source } from "../shared/model.ts";

/** The panel that decodes text in any format. */
export function DecodePanel(): JSX.Element {
  const [source, setSource] = useState<Source>(INITIAL_TEXTS.decode);
  const [[name, options], setChoice] = useState<[string, OptionValues]>(["", {}]);
  const [passphrase, setPassphrase] = useState("");
  const job = useJob(
    () => (source ? worker.decode(source, name, options, passphrase) : undefined),
    [source, name, options, passphrase],
    passphrase ? "Decrypting" : undefined,
  );
  const choose = (chosen: string): void => setChoice([chosen, {}]);

  function fixes({ formats: fitting = [] }: Problem): Fix[] {
    if (name) return [["Detect the format", () => choose("")]];
    return fitting.map((each) => [`Read as ${each}`, () => choose(each)]);
  }

  return (
    <>
      <div class="card">
        <SourceField
          id="encoded"
          label="Text to decode"
          hint="Paste it, or drop a file"
          rows={4}
          value={source}
          onChange={setSource}
        />
        <Examples
          names={["Hidden tag", "Hidden instruction", "Home-made scheme", "Tall character"]}
          onChoose={(text) => {
            setSource(text);
            choose("");
          }}
        />
        <FormatPicker value={name} none="Detect" onChange={choose} />
        {name && (
          <FormatOptions
            format={getFormat(name)}
            direction="decode"
            values={options}
            onChange={(values) => setChoice([name, values])}
          />
        )}
        <Passphrase
          label="Passphrase, if it is encrypted"
          value={passphrase}
          onChange={setPassphrase}
        />
      </div>
      <Answer job={job} idle="What the text holds appears here." field="encoded" fixes={fixes}>
        {({ format, scheme, output, isGuess, count, parts, notes, inner, cover, alternatives }) => (
          <>
            {parts.map((part, i) => (
              <Result
                title={`Payload ${i + 1} of ${count}`}
                output={part}
                name={`payload-${i + 1}`}
              />
            ))}
            <Result
              title={`${isGuess ? "A guess, read as" : "Decoded from"} ${format}${count > 1 ? `, all ${count} joined` : ""}`}
              output={output}
              name="decoded"
            />
            {notes.map((note) => (
              <p class="about">{note}</p>
            ))}
            {scheme && (
              <p class="about">
                To encode in this scheme, choose the format custom and enter: <code>{scheme}</code>
              </p>
            )}
            {inner && (
              <Result title={`That is ${inner.encoding} for`} output={inner.output} name="inner" />
            )}
            {alternatives.map((other) => (
              <Result
                title={`It may also be ${other.format}`}
                output={other.output}
                name="alternative"
              />
            ))}
            {cover && <Result title="The visible text" output={cover} name="cover" />}
          </>
        )}
      </Answer>
    </>
  );
}
