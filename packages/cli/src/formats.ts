import { asciiLines, type Notify } from "@zalgo/common/files/internal";
import {
  chain,
  clusterDecoder,
  printable,
  sealer,
  unsealer,
  zalgoEncoder,
  type Coder,
} from "@zalgo/common/internal";
import { usageError } from "./errors.ts";

interface Format {
  readonly name: string;
  readonly carries: string;
  encoder(notify: Notify): Coder;
  decoder(): Coder;
}

const plain = (name: string, bare: boolean): Format => ({
  name,
  carries: "ascii",
  encoder: (notify) => chain(asciiLines(notify), zalgoEncoder(bare)),
  decoder: () => clusterDecoder(bare),
});

/** The formats that `--format` can name. */
export const FORMATS: readonly Format[] = [
  plain("zalgo", false),
  plain("zalgo-bare", true),
  { name: "zalgo-sealed", carries: "bytes", encoder: sealer, decoder: unsealer },
];

/** The format called `name`. */
export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (format) return format;
  throw usageError(`There is no format "${printable(name)}"`, "See `zalgo formats`.");
}
