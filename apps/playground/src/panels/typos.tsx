import { CHOICES, type TypoOptions } from "@zalgo/carriers/typos";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Answer } from "../ui/answer.tsx";
import { Count, Line, Select, Switch } from "../ui/fields.tsx";
import { Result } from "../ui/result.tsx";
import { SourceField } from "../ui/source-field.tsx";
import { useJob, worker } from "../use-job.ts";
import type { Source } from "../worker/model.ts";

const DIRECTIONS = [
  ["write", "Hide a message"],
  ["read", "Read a message"],
] as const;

const COVER =
  "Each morning the small boats leave the harbour one after another, and the gulls argue over the " +
  "nets. By noon the market is loud and most of the fish is gone. Then the crews sit along the wall " +
  "in the sun, mending what the sea has torn, and talk of the next tide until the six o'clock bell.";

/**
 * The typo options with every value set. The initial offsets are smaller than fincher's, so that a
 * short cover works.
 */
type Settings = { readonly [Name in keyof TypoOptions]-?: NonNullable<TypoOptions[Name]> };

const INITIAL: Settings = {
  displacementStrategy: "matching-char-offset",
  replacementStrategy: "keymap",
  charOffset: 20,
  wordOffset: 2,
  codepointShift: 7,
  keymap: "en-US_qwerty",
  seed: 1,
};

type Choice = (typeof CHOICES)[keyof typeof CHOICES][number];

/** What each of the library's choices does. */
const LABELS: Record<Choice, string> = {
  "matching-char-offset": "The message's own letter",
  "char-offset": "Any character, evenly spaced",
  "word-offset": "The first letter of a word",
  keymap: "A neighbouring key",
  "n-shifter": "The message's letter, shifted",
  "en-US_qwerty": "US English (QWERTY)",
  "de-DE_qwertz": "German (QWERTZ)",
  "fr-FR_azerty": "French (AZERTY)",
};

function labelled<T extends Choice>(choices: readonly T[]): (readonly [T, string])[] {
  return choices.map((choice) => [choice, LABELS[choice]]);
}

function TypoSettings({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (settings: Settings) => void;
}): JSX.Element {
  const bind = <Name extends keyof Settings>(
    name: Name,
  ): { key: Name; value: Settings[Name]; onChange: (value: Settings[Name]) => void } => ({
    key: name,
    value: settings[name],
    onChange: (value) => onChange({ ...settings, [name]: value }),
  });
  const usesKeys = settings.replacementStrategy === "keymap";
  return (
    <div class="options">
      <Select
        label="Put each typo on"
        choices={labelled(CHOICES.displacementStrategy)}
        {...bind("displacementStrategy")}
      />
      {settings.displacementStrategy === "char-offset" ? (
        <Count label="Characters between typos" {...bind("charOffset")} />
      ) : (
        <Count label="Words between typos" {...bind("wordOffset")} />
      )}
      <Select
        label="Replace it with"
        choices={labelled(CHOICES.replacementStrategy)}
        {...bind("replacementStrategy")}
      />
      {usesKeys ? (
        <Select label="Keyboard" choices={labelled(CHOICES.keymap)} {...bind("keymap")} />
      ) : (
        <Count label="Places further in the alphabet" {...bind("codepointShift")} />
      )}
      {usesKeys && <Count label="Choice of keys (any number)" {...bind("seed")} />}
    </div>
  );
}

/** The panel that hides a message as typos, and reads it back. */
export function TyposPanel(): JSX.Element {
  const [direction, setDirection] = useState<"write" | "read">("write");
  const [cover, setCover] = useState<Source>(COVER);
  const [message, setMessage] = useState("meet at six");
  const [typed, setTyped] = useState<Source>("");
  const [settings, setSettings] = useState(INITIAL);
  const writes = direction === "write";
  const job = useJob(() => {
    if (!cover || !(writes ? message : typed)) return undefined;
    return writes
      ? worker.writeTypos(cover, message, settings)
      : worker.readTypos(cover, typed, settings);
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
            fileName={writes ? "typed.txt" : "message.txt"}
          />
        )}
      </Answer>
    </>
  );
}
