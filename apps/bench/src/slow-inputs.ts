// Searches for texts that make the reader slow, and compares the slowest with ordinary text.
import { ZalgoError } from "@zalgo/common";
import { detect, getFormat } from "@zalgo/formats";
import { clean, scan } from "@zalgo/scan";
import { timeOnce, type Row } from "./measure.ts";
import { multilingual } from "./scan.ts";

const CHARACTERS = Array.from(
  "a \nE\u0645\u05d0\u2764\u2598\u258c\u0301\u0351\u034f\xad\u061c\u200b\u200c\u200d\u200e\u202a\u202c" +
    "\u2060\u2062\u2064\u2066\ufeff\ufe00\ufe0f\u3164\uffa0\u{e0041}\u{e007f}\u{e0100}\u{e0141}",
);

/** A text of random picks from some characters, in runs of `length` with `gap` after each. */
interface Recipe {
  readonly characters: readonly string[];
  readonly length: number;
  readonly gap: string;
  /** Whether every run is the same. */
  readonly repeats: boolean;
}

/** Earlier searches found these. */
const KNOWN: readonly Recipe[] = [
  "a\ufe00\u200d\u2060 \u200b\u202a\u200e",
  "a\u200c\u200b\u034f\u200c\u2060\u200d",
  "\u{e007f}\u2598\u034f\u258c\u034f\u034f\uffa0\xad\u200d\u061c\u2066",
].map((characters, i) => ({
  characters: Array.from(characters),
  length: 11,
  gap: "",
  repeats: i === 2,
}));

let seed = 1;
const random = (below: number): number =>
  Math.floor((((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 0) / 2 ** 32) * below);
const picks = (from: readonly string[], length: number): string[] =>
  Array.from({ length }, () => from[random(from.length)]!);

const randomRecipe = (): Recipe => ({
  characters: picks(CHARACTERS, 3 + random(9)),
  length: 4 + random(100),
  gap: picks(["", "x", " ", "x".repeat(300)], 1)[0]!,
  repeats: random(3) === 0,
});

function textOf({ characters, length, gap, repeats }: Recipe, bytes: number): string {
  const runs: string[] = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(runs.at(-1)!))
    runs.push((repeats ? characters : picks(characters, length)).join("") + gap);
  return runs.join("");
}

function millisecondsFor(read: (text: string) => unknown, text: string): number {
  return timeOnce(() => {
    try {
      read(text);
    } catch (error) {
      if (!(error instanceof ZalgoError)) throw error;
    }
  });
}

const TRIED = 100;
/** This many of the slowest recipes for 10 KB are also tried for 1 MB. */
const FINALISTS = 4;

/** Reports the slowest text of 10 KB and of 1 MB that a seeded search finds for each function. */
export function* slowInputs(): Generator<Row> {
  const recipes = [...KNOWN, ...Array.from({ length: TRIED }, randomRecipe)];
  const line = multilingual();
  for (const [name, read] of Object.entries({ detect, scan, clean })) {
    let candidates = recipes;
    for (const [size, bytes] of [
      ["10 KB", 1e4],
      ["1 MB", 1e6],
    ] as const) {
      const timed = candidates
        .map((recipe) => ({ recipe, time: millisecondsFor(read, textOf(recipe, bytes)) }))
        .sort((a, b) => b.time - a.time);
      candidates = [
        ...new Set([...KNOWN, ...timed.slice(0, FINALISTS).map(({ recipe }) => recipe)]),
      ];
      const ordinary =
        line.repeat(Math.ceil(bytes / Buffer.byteLength(line))) +
        getFormat("zw").encode("meet at six");
      const [worst, usual] = [
        timed[0]!.time,
        Math.min(...[1, 2, 3].map(() => millisecondsFor(read, ordinary))),
      ];
      yield {
        work: `${name}, the slowest ${size}`,
        baseline: "ordinary text",
        ratio: usual / worst,
        detail: `${worst.toFixed(0)} vs ${usual.toFixed(1)} ms`,
      };
    }
  }
}
