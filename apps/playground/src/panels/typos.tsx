import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { INITIAL_TEXTS } from "../shared/samples.ts";
import { Answer } from "../ui/answer.tsx";
import { Line, Switch } from "../ui/fields.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { INITIAL_SETTINGS, inUse, TypoSettings } from "../ui/typo-settings.tsx";
import { useJob, worker } from "../ui/use-job.ts";
import type { Source } from "../shared/model.ts";

const DIRECTIONS = [
  ["write", "Hide a message"],
  ["read", "Read a message"],
] as const;

/** The panel that hides a message as typos, and reads it back. */
export function TyposPanel(): JSX.Element {
  const [direction, setDirection] = useState<"write" | "read">("write");
  const [cover, setCover] = useState<Source>(INITIAL_TEXTS.essay);
  const [message, setMessage] = useState(INITIAL_TEXTS.message);
  const [typed, setTyped] = useState<Source>("");
  const [settings, setSettings] = useState(INITIAL_SETTINGS);
  const writes = direction === "write";
  const job = useJob(() => {
    if (!cover || !(writes ? message : typed)) return undefined;
    return writes
      ? worker.writeTypos(cover, message, inUse(settings))
      : worker.readTypos(cover, typed, inUse(settings));
  }, [writes, cover, message, typed, settings]);

  return (
    <>
      <div class="card">
        <Switch label="Direction" value={direction} choices={DIRECTIONS} onChange={setDirection} />
        <SourceField
          id="essay"
          label="The text without typos"
          hint="Paste a long text, or drop a file"
          value={cover}
          onChange={setCover}
        />
        {writes ? (
          <Line label="Message" value={message} onChange={setMessage} />
        ) : (
          <SourceField
            id="typed"
            label="The text with typos"
            hint="Paste it, or drop a file"
            value={typed}
            onChange={setTyped}
          />
        )}
        <TypoSettings settings={settings} onChange={setSettings} />
      </div>
      <Answer
        job={job}
        idle={writes ? "The text with its typos appears here." : "The message appears here."}
        field="typed"
      >
        {(output) => (
          <Result
            title={writes ? "With typos" : "The message"}
            output={output}
            name={writes ? "typed" : "message"}
          />
        )}
      </Answer>
    </>
  );
}
