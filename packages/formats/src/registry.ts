import { format as format330k } from "./formats/330k/index.ts";
import { format as hangulFillers } from "./formats/hangul-fillers/index.ts";
import { format as hiddencoder } from "./formats/hiddencoder/index.ts";
import { format as sneakyBits } from "./formats/sneaky-bits/index.ts";
import { format as snow } from "./formats/snow/index.ts";
import { format as steganographr } from "./formats/steganographr/index.ts";
import { format as stegcloak } from "./formats/stegcloak/index.ts";
import { format as subliminal } from "./formats/subliminal/index.ts";
import { format as tolgee } from "./formats/tolgee/index.ts";
import { format as zeroWidthLib } from "./formats/zero-width-lib/index.ts";
import { format as zwspSteg } from "./formats/zwsp-steg/index.ts";
import { format as base122 } from "./formats/base122/index.ts";
import { format as base256 } from "./formats/base256/index.ts";
import { format as dollcode } from "./formats/dollcode/index.ts";
import { format as evapyrate } from "./formats/evapyrate/index.ts";
import type { Format } from "./format.ts";
import { formatName } from "./names.ts";
import { format as selectors } from "./formats/selectors/index.ts";
import { format as stegaToolkit } from "./formats/stega-toolkit/index.ts";
import { format as tags } from "./formats/tags/index.ts";
import { format as unisteg } from "./formats/unisteg/index.ts";
import { format as vercelStega } from "./formats/vercel-stega/index.ts";
import { bare, sealed, zalgo } from "./formats/zalgo.ts";
import { format as zw } from "./formats/zw/index.ts";
import { format as zwc } from "./formats/zwc/index.ts";

/** Every format. */
export const formats: readonly Format[] = Object.freeze([
  zalgo,
  bare,
  sealed,
  zw,
  evapyrate,
  stegaToolkit,
  vercelStega,
  zwc,
  unisteg,
  selectors,
  tags,
  dollcode,
  base256,
  base122,
  subliminal,
  tolgee,
  stegcloak,
  steganographr,
  zwspSteg,
  zeroWidthLib,
  sneakyBits,
  hangulFillers,
  hiddencoder,
  format330k,
  snow,
]);

/** Formats that serve one purpose, for a menu or a manual. */
export interface FormatGroup {
  readonly title: string;
  /** Which of them to pick, as a sentence. */
  readonly advice: string;
  readonly formats: readonly Format[];
}

/** Every format once, by what it is for. */
export const formatGroups: readonly FormatGroup[] = [
  {
    title: "One tall character",
    advice: "Pick zalgo-sealed for whatever leaves your hands.",
    formats: [zalgo, bare, sealed],
  },
  {
    title: "Invisible, for your own tags",
    advice: "Pick zwc for a checksum, selectors for the fewest characters, vercel-stega for JSON.",
    formats: [zwc, selectors, vercelStega, tags],
  },
  {
    title: "Invisible, as other tools write",
    advice: "Pick one to talk to that tool. Decoding tells them apart, but snow must be named.",
    formats: [
      format330k,
      evapyrate,
      hangulFillers,
      hiddencoder,
      sneakyBits,
      snow,
      stegaToolkit,
      steganographr,
      stegcloak,
      subliminal,
      tolgee,
      unisteg,
      zeroWidthLib,
      zw,
      zwspSteg,
    ],
  },
  {
    title: "Visible",
    advice: "Pick base122 for size, which must be named in decoding. The others are for puzzles.",
    formats: [base122, base256, dollcode],
  },
];

/** The format called `name`, in any case. `sealed` and `bare` stand for the zalgo formats. */
export function getFormat(name: string): Format {
  const wanted = formatName(name);
  return formats.find((format) => format.name === wanted)!;
}
