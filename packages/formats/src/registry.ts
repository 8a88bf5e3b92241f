import { closestName } from "./closest-name.ts";
import type { Format } from "./format.ts";
import { ALL } from "./formats/all.generated.ts";
import { NAMES } from "./formats/invisible.generated.ts";
import { formatName } from "./names.ts";

/** Every format. */
export const formats: readonly Format[] = Object.freeze(ALL.map(([format]) => format));

/** Formats that serve one purpose, for a menu or a manual. */
export interface FormatGroup {
  readonly title: string;
  /** Which of them to pick, as a sentence. */
  readonly advice: string;
  readonly formats: readonly Format[];
}

function membersOf(group: string): Format[] {
  const members = ALL.flatMap(([format, its]) => (its === group ? [format] : []));
  return members.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Every format once, by what it is for. */
export const formatGroups: readonly FormatGroup[] = [
  {
    title: "One tall character",
    advice: "Pick zalgo-sealed for whatever leaves your hands.",
    formats: membersOf("cluster"),
  },
  {
    title: "Invisible, for your own tags",
    advice: "Pick zwc for a checksum, selectors for the fewest characters, vercel-stega for JSON.",
    formats: membersOf("tagging"),
  },
  {
    title: "Invisible, as other tools write",
    advice: "Pick one to talk to that tool. Decoding tells them apart, but snow must be named.",
    formats: membersOf("other-tools"),
  },
  {
    title: "Visible",
    advice: "Pick base122 for size, which must be named in decoding. The others are for puzzles.",
    formats: membersOf("visible"),
  },
];

/** The format called `name`, in any case. `sealed` and `bare` stand for the zalgo formats. */
export function getFormat(name: string): Format {
  const wanted = formatName(name, (typed) => closestName(typed, [...NAMES, "sealed", "bare"]));
  return formats.find((format) => format.name === wanted)!;
}
