import { formatGroups, getFormat, type Format, type OptionValues } from "@zalgo/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Answer, type Fix } from "../ui/answer.tsx";
import { Passphrase } from "../ui/fields.tsx";
import { FormatPicker } from "../ui/format-picker.tsx";
import { FormatOptions } from "../ui/format-options.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { SurvivalNote } from "../ui/survival.tsx";
import { useJob, worker } from "../use-job.ts";
import { counted, type Problem, type Source } from "../worker/model.ts";

const CARRIES: Record<Format["carries"], string> = {
  "printable-ascii": "printable ASCII and line feeds",
  ascii: "ASCII",
  text: "any text",
  json: "JSON",
  bytes: "any text or file",
};

/** The panel that encodes text or a file in any format. */
export function EncodePanel(): JSX.Element {
  const [source, setSource] = useState<Source>("He comes, and he brings plain text.");
  const [cover, setCover] = useState<Source>("Nothing to see here.");
  const [[name, options], setChoice] = useState<[string, OptionValues]>(["zalgo", {}]);
  const format = getFormat(name);
  const [passphrase, setPassphrase] = useState("");
  const canEncrypt =
    format.carries === "bytes" || format.options.some(({ confidential }) => confidential);
  const job = useJob(
    () => (source ? worker.encode(source, name, options, cover, passphrase) : undefined),
    [source, name, options, cover, passphrase],
    canEncrypt && passphrase ? "Encrypting" : undefined,
  );

  const seal = (): void => setChoice(["zalgo-sealed", {}]);

  function fixes({ code }: Problem): Fix[] {
    if (code === "unencodable" || code === "invalid-utf8")
      return [["Switch to zalgo-sealed", seal]];
    if (code === "invalid-json" && typeof source === "string")
      return [["Put it in quotes", () => setSource(JSON.stringify(source))]];
    if (code === "cover-ambiguous" && typeof cover === "string")
      return [["Add a space", () => setCover(`${cover} `)]];
    return [];
  }

  return (
    <>
      <div class="card">
        <SourceField
          id="plain"
          label="Text to encode"
          hint="Type, paste, or drop a file"
          value={source}
          onChange={setSource}
        />
        <FormatPicker value={name} onChange={(chosen) => setChoice([chosen, {}])} />
        <p class="about">
          Carries {CARRIES[format.carries]}
          {format.checksum && ", with a checksum"}. Defined by {format.origin}.{" "}
          {formatGroups.find(({ formats }) => formats.includes(format))?.advice}
        </p>
        <FormatOptions
          format={format}
          direction="encode"
          values={options}
          onChange={(values) => setChoice([name, values])}
        />
        {!format.visible && (
          <SourceField
            id="cover"
            label="Visible cover"
            hint="Leave it empty for invisible output"
            rows={2}
            value={cover}
            onChange={setCover}
          />
        )}
        {canEncrypt && (
          <Passphrase
            label="Passphrase, to encrypt it"
            value={passphrase}
            onChange={setPassphrase}
          />
        )}
        {!canEncrypt && passphrase && (
          <p class="warning" role="status">
            This is not encrypted: {name} cannot carry bytes.
          </p>
        )}
      </div>
      <Answer
        job={job}
        idle="The encoded text appears here."
        field={job.problem?.code.startsWith("cover-") ? "cover" : "plain"}
        fixes={fixes}
      >
        {({ output, inputBytes, isEncrypted, survival }) => (
          <>
            <Result
              title={isEncrypted ? "Encrypted and encoded" : "Encoded"}
              output={output}
              fileName="encoded.txt"
              large={name.startsWith("zalgo")}
              note={`${counted(inputBytes, "byte")} became`}
            />
            {survival && <SurvivalNote {...survival} onSeal={format.visible ? seal : undefined} />}
          </>
        )}
      </Answer>
    </>
  );
}
