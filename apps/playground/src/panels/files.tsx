import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Answer } from "../ui/answer.tsx";
import { Check, Passphrase } from "../ui/fields.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import type { Source } from "../shared/model.ts";

/** The panel that hides a file in a PDF or an image, or extracts one. */
export function FilesPanel(): JSX.Element {
  const [source, setSource] = useState<Source>("");
  const [payload, setPayload] = useState<Source>("");
  const [conforming, setConforming] = useState(true);
  const [passphrase, setPassphrase] = useState("");
  const carrier = typeof source === "string" ? undefined : source;
  const job = useJob(
    () => carrier && worker.carry(carrier, payload, conforming, passphrase),
    [carrier, payload, conforming, passphrase],
    passphrase ? (payload ? "Encrypting" : "Decrypting") : undefined,
  );
  const idle = carrier
    ? "This file holds nothing yet. Add something to hide in it."
    : "If the file holds something, it appears here.";
  return (
    <>
      <div class="card">
        <SourceField
          id="carrier"
          label="Carrier"
          hint="Drop a PDF, PNG or JPEG here"
          onlyFiles=".pdf,.png,.jpg,.jpeg"
          value={source}
          onChange={setSource}
        />
        {!job.value?.held && (
          <SourceField
            id="payload"
            label="What to hide"
            hint="Type a message, or drop any file"
            rows={4}
            value={payload}
            onChange={setPayload}
          />
        )}
        {carrier?.type === "application/pdf" && !job.value?.held && (
          <Check
            label="Keep the PDF valid for strict readers (lupin cannot read this)"
            value={conforming}
            onChange={setConforming}
          />
        )}
        <Passphrase
          label="Passphrase, to encrypt or decrypt"
          value={passphrase}
          onChange={setPassphrase}
        />
      </div>
      <Answer job={job} idle={idle}>
        {({ held, hidden, isEncrypted }) => {
          if (held) return <Result title="Found inside" output={held} name="extracted" />;
          return (
            hidden && (
              <Result
                title={isEncrypted ? "Encrypted, and ready to save" : "Ready to save"}
                output={hidden}
                name={`carrying-${carrier?.name.replace(/\.\w+$/, "") ?? "file"}`}
              />
            )
          );
        }}
      </Answer>
    </>
  );
}
