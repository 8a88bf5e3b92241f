import { CHOICES, type TypoOptions } from "@zalgo/carriers/typos";
import type { JSX } from "preact";
import { Count, Select } from "./fields.tsx";

/**
 * The typo options with every value set. The initial offsets are smaller than fincher's, so that a
 * short cover works.
 */
export type Settings = { readonly [Name in keyof TypoOptions]-?: NonNullable<TypoOptions[Name]> };

/** The settings with which the panel starts. */
export const INITIAL_SETTINGS: Settings = {
  displacementStrategy: "matching-char-offset",
  replacementStrategy: "keymap",
  charOffset: 20,
  wordOffset: 2,
  codepointShift: 1,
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

/** Returns the settings whose fields are shown. A hidden field must not cause an error. */
export function inUse(settings: Settings): TypoOptions {
  const { charOffset, wordOffset, codepointShift, keymap, seed, ...strategies } = settings;
  return {
    ...strategies,
    ...(settings.displacementStrategy === "char-offset" ? { charOffset } : { wordOffset }),
    ...(settings.replacementStrategy === "keymap" ? { keymap, seed } : { codepointShift }),
  };
}

/** The fields for the settings that are in use. */
export function TypoSettings({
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
  const shown = inUse(settings);
  return (
    <div class="options">
      <Select
        label="Put each typo on"
        choices={labelled(CHOICES.displacementStrategy)}
        {...bind("displacementStrategy")}
      />
      {"charOffset" in shown && <Count label="Characters between typos" {...bind("charOffset")} />}
      {"wordOffset" in shown && <Count label="Words between typos" {...bind("wordOffset")} />}
      <Select
        label="Replace it with"
        choices={labelled(CHOICES.replacementStrategy)}
        {...bind("replacementStrategy")}
      />
      {"keymap" in shown && (
        <Select label="Keyboard" choices={labelled(CHOICES.keymap)} {...bind("keymap")} />
      )}
      {"seed" in shown && <Count label="Seed: another number picks other keys" {...bind("seed")} />}
      {"codepointShift" in shown && (
        <Count label="Shift: 1 turns a into b" {...bind("codepointShift")} />
      )}
    </div>
  );
}
