// Scans a text as it arrives, with little delay. Every finding has at least one unusual character,
// called a suspect. The text before the word with the first suspect is passed on without running
// the rules.
import { CONTEXT_UNITS, LOOKBEHIND } from "@zalgo/formats/internal";
import { ESCAPE_START } from "../layers/mapping.ts";
import { checksFor } from "../also/index.ts";
import { BLANKS } from "../filters.ts";
import type { AnyCheck } from "../finding.ts";
import { unitAround, type Layer } from "../layers/layer.ts";
import { layerOf } from "../layers/read.ts";
import { checkOptions, withBudget } from "../scan.ts";
import { startOfNeighbours } from "./cuts.ts";
import { Scanner, WINDOW_SIZE, type Pace } from "./scanner.ts";
import type { StreamOptions, Window, WindowOptions } from "./window.ts";

const HIDDEN = "\\p{DI}\\p{Mn}\\p{Me}";

/** Looks for a cut at the end of a word, as soon as the rules say that there may be one. */
class WordByWord implements Pace {
  readonly #suspect: RegExp;
  readonly #takesSpaces: boolean;
  readonly #layer: Layer | undefined;
  readonly #visible = new RegExp(`[^${HIDDEN}\\r\\ud800-\\udfff]`, "gu");
  /**
   * The index that the text must reach before the rules are run again, or 0 if no suspect is being
   * held.
   */
  #due = 0;
  /** The length of the held text that has been read, if it is all on one line. */
  #inLine: number | undefined;
  /** The length that the text must reach before it is searched again. */
  #wanted = 0;

  constructor(options: StreamOptions) {
    checkOptions(options);
    const checks = checksFor(options);
    const suspects = [
      `[${HIDDEN}${options.all ? BLANKS : ""}]`,
      ...checks.map(({ suspect }) => suspect),
    ];
    if (options.also?.includes("escaped")) suspects.push(ESCAPE_START);
    this.#layer = layerOf(options);
    if (this.#layer) suspects.push(this.#layer.suspect().source);
    this.#suspect = new RegExp(suspects.join("|"), "u");
    this.#takesSpaces = checks.some(({ takesSpaces }) => takesSpaces);
  }

  harmless(text: string, isComplete: boolean): number {
    if (this.#due > 0) return 0;
    const suspect = this.#suspect.exec(text);
    if (!suspect && isComplete) return text.length;
    let start = startOfNeighbours(text, suspect?.index ?? text.length);
    if (this.#takesSpaces && text[start - 1] === " ") start--;
    ({ start } = unitAround(this.#layer, text, start));
    if (start === 0 && suspect)
      [this.#due, this.#inLine] = [suspect.index + suspect[0].length, suspect.index];
    // A long JSON string cannot be cut until it ends. It is held back in the same way as a suspect,
    // so that it is not searched again for each new piece.
    else if (start === 0 && text.length > LOOKBEHIND) [this.#due, this.#inLine] = [LOOKBEHIND, 0];
    return start;
  }

  nextLook(text: string): number | undefined {
    if (this.#due === 0 || text.length < this.#wanted) return undefined;
    const lineEnd =
      this.#inLine === undefined ? -1 : text.slice(0, this.#due).indexOf("\n", this.#inLine);
    const look = lineEnd < 0 ? this.#wordEnd(text) : lineEnd + 1;
    // Searching makes the engine copy the text, which must not happen for each piece of a long one.
    this.#wanted = look === undefined && text.length > LOOKBEHIND ? 1.02 * text.length : 0;
    return look;
  }

  /** Where there are no spaces, a word ends after a few units, but not within a run or a stack. */
  #wordEnd(text: string): number | undefined {
    const latest = this.#due + CONTEXT_UNITS;
    const space = text.slice(this.#due - 1, latest).search(/[ \t\n]/);
    if (space >= 0) return this.#due + space;
    this.#visible.lastIndex = latest;
    return this.#visible.test(text) ? this.#visible.lastIndex : undefined;
  }

  hold(rest: string, wait: number): void {
    const { length } = rest;
    // The wait before the next try is proportional to the text that is held back, so that the total
    // time stays linear.
    const step = Math.max(1, wait, length < WINDOW_SIZE ? length >> 3 : length);
    this.#due = length > LOOKBEHIND || this.#suspect.test(rest) ? length + step : 0;
    this.#inLine = rest.includes("\n") ? undefined : length;
    this.#wanted = 0;
  }
}

/**
 * Like {@link WindowScanner}, but it returns harmless text immediately. It buffers only the last
 * word, a line with direction controls, or hidden data that may continue.
 */
export class LiveScanner {
  readonly #scanner: Scanner;

  constructor(options: WindowOptions<AnyCheck> = {}) {
    this.#scanner = new Scanner(withBudget(options), WINDOW_SIZE, new WordByWord(options));
  }

  /**
   * Adds the next piece of text, and yields the windows that are now complete. If you do not
   * iterate them, the next call yields them.
   */
  write(piece: string): Generator<Window> {
    return this.#scanner.write(piece);
  }

  /** Yields the remaining windows. */
  end(): Generator<Window> {
    return this.#scanner.end();
  }
}
