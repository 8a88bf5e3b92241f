import { closestName } from "./closest-name.ts";
import type { Format } from "./format.ts";
import { ALL } from "./formats/all.generated.ts";
import { NAMES } from "./formats/invisible.generated.ts";
import { formatName } from "./names.ts";

/** All formats. */
export const formats: readonly Format[] = Object.freeze(ALL.map(([format]) => format));

/** A group of formats with a common purpose, for a menu or a manual. */
export interface FormatGroup {
  readonly title: string;
  /** A sentence that says which of them to choose. */
  readonly advice: string;
  readonly formats: readonly Format[];
}

function membersOf(group: string): Format[] {
  const members = ALL.flatMap(([format, its]) => (its === group ? [format] : []));
  return members.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** All formats, grouped by purpose. Each format is in exactly one group. */
export const formatGroups: readonly FormatGroup[] = [
  {
    title: "One tall character",
    advice: "Use zalgo-sealed for text that you send or store: it survives Unicode normalisation.",
    formats: membersOf("cluster"),
  },
  {
    title: "Invisible, for your own tags",
    advice:
      "Use zwc for a checksum, selectors for the fewest characters, or vercel-stega for JSON.",
    formats: membersOf("tagging"),
  },
  {
    title: "Invisible, as other tools write",
    advice:
      "Use these to exchange text with those tools. Decoding detects all of them except snow.",
    formats: membersOf("other-tools"),
  },
  {
    title: "Visible",
    advice:
      "Use base122 for the smallest output, and name it to decode. The others are for puzzles.",
    formats: membersOf("visible"),
  },
];

/**
 * Returns the format called `name`, ignoring case. `sealed` and `bare` are short for the zalgo
 * formats.
 * @throws ZalgoError with the code `invalid-argument` if there is no such format.
 */
export function getFormat(name: string): Format {
  const wanted = formatName(name, (typed) => {
    const closest = closestName(typed, [...NAMES, "sealed", "bare"]);
    return closest ? `Did you mean ${closest}? ` : "";
  });
  return formats.find((format) => format.name === wanted)!;
}
