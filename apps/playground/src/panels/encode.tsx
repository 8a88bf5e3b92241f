import {
  fallbackFor,
  formatGroups,
  getFormat,
  type Format,
  type OptionValues,
} from "@zalgo/formats";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INITIAL_TEXTS } from "../shared/samples.ts";
import { Answer, type Fix } from "../ui/answer.tsx";
import { Passphrase } from "../ui/fields.tsx";
import { FormatPicker } from "../ui/format-picker.tsx";
import { FormatOptions } from "../ui/format-options.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { SurvivalNote } from "../ui/survival.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import { counted, type Problem, type Source } from "../shared/model.ts";

const CARRIES: Record<Format["carries"], string> = {
  "printable-ascii": "printable ASCII and line feeds",
  ascii: "ASCII",
  text: "any text",
  json: "JSON",
  bytes: "any text or file",
};

/** The panel that encodes text or a file in any format. */
export function EncodePanel(): JSX.Element {
  const [source, setSource] = useState<Source>(INITIAL_TEXTS.encode);
  const [cover, setCover] = useState<Source>(INITIAL_TEXTS.cover);
  const [[name, options], setChoice] = useState<[string, OptionValues]>(["zalgo", {}]);
  const format = getFormat(name);
  const [passphrase, setPassphrase] = useState("");
  const job = useJob(
    () => (source ? worker.encode(source, name, options, cover, passphrase) : undefined),
    [source, name, options, cover, passphrase],
    passphrase ? "Encrypting" : undefined,
  );

  const roomy = fallbackFor(format).name;
  const switchFormat = (): void => setChoice([roomy, {}]);

  function fixes({ code }: Problem): Fix[] {
    const toRoomy: Fix = [`Switch to ${roomy}`, switchFormat];
    if (code === "unencodable" || code === "invalid-utf8") return [toRoomy];
    if (code === "cannot-encrypt")
      return [toRoomy, ["Remove the passphrase", () => setPassphrase("")]];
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
        <Passphrase label="Passphrase, to encrypt it" value={passphrase} onChange={setPassphrase} />
      </div>
      <Answer
        job={job}
        idle="The encoded text appears here."
        field={job.problem?.code.startsWith("cover-") ? "cover" : "plain"}
        fixes={fixes}
      >
        {({ output, inputBytes, isEncrypted, trials }) => (
          <>
            <Result
              title={isEncrypted ? "Encrypted and encoded" : "Encoded"}
              output={output}
              name="encoded"
              large={name.startsWith("zalgo")}
              note={`${counted(inputBytes, "byte")} became`}
            />
            <SurvivalNote trials={trials} onSeal={format.visible ? switchFormat : undefined} />
          </>
        )}
      </Answer>
    </>
  );
}
