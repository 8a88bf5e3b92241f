// Scans a text as it arrives, with little delay. Where the text is split depends only on its
// content, never on the chunks.
//
// A suspect is a character that could be part of a finding. Each word with a suspect is checked
// alone. If it may hide something, it is held back for as far as the reader says that it may look.
import {
  characterStart,
  checkString,
  isHighSurrogate,
  placeInWhole,
  type Place,
} from "@zalgo/common/internal";
import { reachOf } from "@zalgo/formats/internal";
import { BLANKS } from "../filters.ts";
import type { Extra } from "../finding.ts";
import { Lines } from "../lines.ts";
import { checkOptions, hitsIn } from "../scan.ts";
import type { Window, WindowOptions } from "./window.ts";
import { WindowScanner } from "./windows.ts";

/**
 * In text without spaces, a word extends this many units before its first suspect and after its
 * last.
 */
const MARGIN = 16;
/** A longer word is not buffered. It is held, and processed in windows. */
const LONGEST_WORD = 1 << 14;
/** The optional checks see this many units after a character that they look for. */
const EXTRA_REACH = 256;
/** A line that must be scanned whole is held for at most this many units. */
const LONGEST_LINE = 4096;
/** How much of the preceding line is scanned together with a word, and with held text. */
const CONTEXT = { word: 32, line: 1024 };

const SUSPECTS = "\\p{DI}\\p{Mn}\\p{Me}";
const EXTRA_SUSPECTS: Record<Extra, string> = {
  escaped: "&%\\\\",
  "white-space": "\\t\\xa0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000",
  lookalike: "\\u0391-\\u0585",
  "private-use": "\\p{Co}",
  trailing: "",
  control: "\\0-\\x08\\x0b\\x0e-\\x1f\\x7f-\\x9f",
  archives: "",
};
/**
 * With `white-space`, this many spaces in a row are a suspect, because they may push text off the
 * screen.
 */
const GAP = " ".repeat(50);
/** Escape sequences and wide gaps are judged together with the rest of their line. */
const NEEDS_LINE = /[^\P{Cc}\n\r]| {50}/u;
/** CR is not included, so that a CRLF is never split. */
const SPACE = /[ \t\n]/;

/** Text that is held back, to be scanned together. */
interface HeldText {
  readonly scanner: WindowScanner;
  /** Earlier text of the same line, which the scanner was given as context. */
  readonly context: string;
  readonly origin: Place;
  /** How much of `context` must still be removed from the scanner's output. */
  toSkip: number;
}

function endOf(text: string): Place {
  return { index: text.length, ...new Lines(text).placeOf(text.length) };
}

/**
 * Like {@link WindowScanner}, but it returns harmless text immediately. It buffers only the last
 * word, a line with direction controls, or hidden data that may continue.
 */
export class LiveScanner {
  readonly #options: WindowOptions;
  readonly #suspect: RegExp;
  readonly #extraSuspect: RegExp;
  readonly #wordEnd: RegExp;
  readonly #findsGaps: boolean;
  #pending = "";
  /** A high surrogate whose low surrogate has not arrived yet. */
  #half = "";
  /**
   * If `#pending` starts with a word that has a suspect, the index from which to search for its
   * end.
   */
  #searchFrom: number | undefined;
  #origin: Place = { index: 0, line: 1, column: 1 };
  /** The end of the current line, without its suspects. */
  #line = "";
  #held: HeldText | undefined;
  /**
   * How many more units are held unconditionally, and how many more of the current
   * line.
   */
  #reach = 0;
  #lineReach = 0;

  constructor(options: WindowOptions = {}) {
    checkOptions(options);
    this.#options = options;
    const extra = (options.also ?? []).map((name) => EXTRA_SUSPECTS[name]).join("");
    const suspects = SUSPECTS + extra + (options.all ? BLANKS : "");
    this.#findsGaps = options.also?.includes("white-space") ?? false;
    const orGap = this.#findsGaps ? `|${GAP}` : "";
    this.#suspect = new RegExp(`[${suspects}]${orGap}`, "gu");
    this.#extraSuspect = new RegExp(`[${extra}]${orGap}`, "u");
    this.#wordEnd = new RegExp(`([ \\t\\n])|[^${suspects} \\t\\r\\n]{${2 * MARGIN}}`, "gu");
  }

  /** Adds the next piece of text, and yields the windows that are now complete. */
  *write(piece: string): Generator<Window> {
    checkString(piece);
    const text = this.#half + piece;
    this.#half = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
    this.#pending += text.slice(0, text.length - this.#half.length);
    yield* this.#advance(false);
  }

  /** Yields the remaining windows. */
  *end(): Generator<Window> {
    this.#pending += this.#half;
    yield* this.#advance(true);
    yield* this.#close();
  }

  *#advance(isLast: boolean): Generator<Window> {
    while (this.#pending !== "") {
      if (this.#searchFrom === undefined) {
        const suspect = this.#pending.search(this.#suspect);
        const { length } = this.#pending;
        const start =
          suspect < 0 && isLast ? length : this.#wordStart(suspect < 0 ? length : suspect);
        yield* this.#pass(this.#shift(start));
        if (suspect < 0) return;
        this.#searchFrom = suspect - start;
      }
      const end = this.#findWordEnd(isLast);
      if (end === undefined) return;
      this.#searchFrom = undefined;
      yield* this.#judge(this.#shift(end));
    }
  }

  #wordStart(index: number): number {
    const text = this.#pending;
    // Trailing spaces may turn out to be the start of a gap.
    for (let most = this.#findsGaps ? GAP.length : 0; most > 0 && text[index - 1] === " "; most--)
      index--;
    let start = index;
    while (start > 0 && index - start < MARGIN && !SPACE.test(text[start - 1]!)) start--;
    return characterStart(text, start);
  }

  #findWordEnd(isLast: boolean): number | undefined {
    if (this.#findsGaps && this.#pending.startsWith(GAP, this.#searchFrom))
      return this.#searchFrom! + GAP.length;
    const isLong = this.#pending.length > LONGEST_WORD;
    const text = isLong
      ? this.#pending.slice(0, characterStart(this.#pending, LONGEST_WORD))
      : this.#pending;
    this.#wordEnd.lastIndex = this.#searchFrom!;
    const match = this.#wordEnd.exec(text);
    // The space after a word may start a gap, so it is left for the next word.
    if (match?.[1] === " " && this.#findsGaps) return match.index;
    if (match) return match[1] ? match.index + 1 : characterStart(text, match.index + MARGIN);
    // A match that the next piece completes can start this far back, if it consists of surrogate
    // pairs.
    this.#searchFrom = Math.max(this.#searchFrom!, characterStart(text, text.length - 4 * MARGIN));
    if (isLong) return text.length - Number(text.endsWith("\r"));
    return isLast ? text.length : undefined;
  }

  #shift(length: number): string {
    const text = this.#pending.slice(0, length);
    this.#pending = this.#pending.slice(length);
    return text;
  }

  /**
   * Returns a substitute for the earlier text: a line to show that some exists, and the end of the
   * current line.
   */
  #context(length: number): string {
    const line = this.#options.also?.length ? "" : this.#line.slice(-length);
    return this.#origin.index === 0 ? "" : `.\n${line}`;
  }

  *#judge(word: string): Generator<Window> {
    const { all, maxMarks, namedOnly } = this.#options;
    const sample = this.#context(CONTEXT.word) + word;
    const { hasVerdict, units } = reachOf(sample, namedOnly);
    const hasExtra = this.#extraSuspect.test(word);
    // A word that was cut off continues in the next one.
    const reach = Math.max(units, hasExtra || word.length >= LONGEST_WORD - 2 ? EXTRA_REACH : 0);
    const needsLine = /\p{Bidi_C}/u.test(word) || (hasExtra && NEEDS_LINE.test(word));
    const isFiltered = (): boolean =>
      (all === true || maxMarks !== undefined) && hitsIn(sample, this.#options).length > 0;
    if (hasVerdict || reach > 0 || needsLine || isFiltered()) {
      this.#held ??= this.#open();
      this.#reach = Math.max(this.#reach, word.length + reach);
      if (needsLine) this.#lineReach = word.length + LONGEST_LINE;
    }
    // Held text never ends in the middle of a word.
    if (this.#held) this.#reach = Math.max(this.#reach, word.length);
    yield* this.#pass(word);
  }

  #open(): HeldText {
    const context = this.#context(CONTEXT.line);
    const scanner = new WindowScanner(this.#options);
    // The context is too short to complete a window, so nothing is yielded.
    scanner.write(context).next();
    return { scanner, context, origin: this.#origin, toSkip: context.length };
  }

  /** Sends as much of `text` to the held text as belongs to it, and yields the rest unchanged. */
  *#pass(text: string): Generator<Window> {
    if (this.#held) {
      const lineEnd = text.indexOf("\n") + 1 || Infinity;
      let due = Math.max(this.#reach, Math.min(this.#lineReach, lineEnd));
      if (
        due < text.length &&
        (characterStart(text, due) < due || text.startsWith("\r\n", due - 1))
      )
        due++;
      const taken = text.slice(0, due);
      this.#reach -= taken.length;
      this.#lineReach = lineEnd <= due ? 0 : this.#lineReach - taken.length;
      this.#note(taken);
      yield* this.#placed(this.#held, this.#held.scanner.write(taken));
      if (due <= text.length) yield* this.#close();
      text = text.slice(due);
    }
    if (text === "") return;
    this.#note(text);
    yield { findings: [], original: text, cleaned: () => text, revealed: () => text };
  }

  #note(text: string): void {
    this.#origin = placeInWhole(this.#origin, endOf(text));
    const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    const line =
      (lineStart > 0 ? "" : this.#line) + text.slice(lineStart).replace(this.#suspect, "");
    this.#line = line.slice(-CONTEXT.line);
  }

  *#close(): Generator<Window> {
    const held = this.#held;
    [this.#held, this.#reach, this.#lineReach] = [undefined, 0, 0];
    if (held) yield* this.#placed(held, held.scanner.end());
  }

  /** Removes the held text's context from `windows`, and converts their positions to the whole text. */
  *#placed(held: HeldText, windows: Iterable<Window>): Generator<Window> {
    const start = endOf(held.context);
    const inWhole = (index: number, line: number, column: number): Place =>
      placeInWhole(held.origin, {
        index: index - start.index,
        line: line - start.line + 1,
        column: line === start.line ? column - start.column + 1 : column,
      });
    for (const window of windows) {
      const skip = held.toSkip;
      if (skip > 0) held.toSkip -= Math.min(skip, window.original.length);
      yield {
        findings: window.findings.map((finding) => {
          const { index, line, column } = inWhole(finding.start, finding.line, finding.column);
          const end = inWhole(finding.end, finding.endLine, finding.endColumn);
          return {
            ...finding,
            start: index,
            line,
            column,
            end: end.index,
            endLine: end.line,
            endColumn: end.column,
          };
        }),
        original: window.original.slice(skip),
        cleaned: () => window.cleaned().slice(skip),
        revealed: () => window.revealed().slice(skip),
        joins: () =>
          (window.joins?.() ?? []).map(({ index, line, column }) => inWhole(index, line, column)),
      };
    }
  }
}
