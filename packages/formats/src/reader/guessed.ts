// The invisible formats, as far as the reader needs them. It imports none of their writers, options
// or cryptography, which keeps `scan` small in a bundle.
import type { Variant, Variants } from "../engine/variant.ts";
import { variantsOf, type Declaration } from "../engine/plain.ts";
import { variantsFor as dialectsOf330k } from "../formats/330k/settings.ts";
import { declaration as evapyrate } from "../formats/evapyrate/declaration.ts";
import { declaration as hangulFillers } from "../formats/hangul-fillers/declaration.ts";
import { declaration as hiddencoder } from "../formats/hiddencoder/declaration.ts";
import { declaration as selectors } from "../formats/selectors/declaration.ts";
import { declaration as sneakyBits } from "../formats/sneaky-bits/declaration.ts";
import { variant as stegaToolkit } from "../formats/stega-toolkit/parser.ts";
import { declaration as steganographr } from "../formats/steganographr/declaration.ts";
import { variant as stegcloak } from "../formats/stegcloak/parser.ts";
import { variant as subliminal } from "../formats/subliminal/parser.ts";
import { declaration as tags } from "../formats/tags/declaration.ts";
import { declaration as tolgee } from "../formats/tolgee/declaration.ts";
import { declaration as unisteg } from "../formats/unisteg/declaration.ts";
import { variant as vercelStega } from "../formats/vercel-stega/parser.ts";
import { declaration as zeroWidthLib } from "../formats/zero-width-lib/declaration.ts";
import { declaration as zw } from "../formats/zw/declaration.ts";
import { variant as zwc } from "../formats/zwc/search.ts";
import { declaration as zwspSteg } from "../formats/zwsp-steg/declaration.ts";

/** A format that is tried on groups of invisible characters. */
export interface Guessed {
  readonly name: string;
  /** Whether its payloads are often in several pieces. */
  readonly spreads: boolean;
  readonly variants: Variants;
}

function plain(declaration: Declaration<never>): Guessed {
  return {
    name: declaration.name,
    spreads: declaration.spreads ?? false,
    variants: variantsOf(declaration),
  };
}

function framed(name: string, variant: Variant, spreads = false): Guessed {
  const variants = [variant];
  return { name, spreads, variants: () => variants };
}

/**
 * The first that plainly reads as a message ends the search, so of two that could, the stricter is
 * first.
 */
export const GUESSED: readonly Guessed[] = [
  plain(zw),
  plain(evapyrate),
  framed("stega-toolkit", stegaToolkit),
  framed("vercel-stega", vercelStega),
  framed("zwc", zwc, true),
  plain(unisteg),
  plain(selectors),
  plain(tags),
  framed("subliminal", subliminal, true),
  plain(tolgee),
  framed("stegcloak", stegcloak),
  plain(steganographr),
  plain(zwspSteg),
  plain(zeroWidthLib),
  plain(sneakyBits),
  plain(hangulFillers),
  plain(hiddencoder),
  { name: "330k", spreads: true, variants: dialectsOf330k },
];
