import { MagicString } from "magic-string";
import { lastStartingBy } from "@zalgo/common/internal";

/** A replacement for a range of a text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** An edit of the original, with the offset of its text in the result. */
interface Placed extends Edit {
  readonly at: number;
}

/** Adds to each edit its offset in the result. The edits must be sorted, and must not overlap. */
export function place(edits: readonly Edit[]): Placed[] {
  let shift = 0;
  return edits.map((edit) => {
    const at = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { ...edit, at };
  });
}

function applyEdits(text: string, edits: readonly Edit[]): MagicString {
  const result = new MagicString(text);
  for (const edit of edits) result.update(edit.start, edit.end, edit.text);
  return result;
}

/**
 * A partly expanded file. The edits of all rounds are kept as one list of edits of the original, so
 * that source maps and errors for nested code point at the call that the user wrote.
 */
export class Draft {
  readonly #original: string;
  #edits: readonly Placed[] = [];

  constructor(original: string) {
    this.#original = original;
  }

  /**
   * Applies all edits to the original, or to another text that has the same code at the same
   * offsets.
   */
  render(text = this.#original): MagicString {
    return applyEdits(text, this.#edits);
  }

  /** Returns the original offset of the first edit whose text matches `pattern`. */
  find(pattern: RegExp): number | undefined {
    return this.#edits.find(({ text }) => pattern.test(text))?.start;
  }

  /** Returns whether an offset of the rendered text is in code that a macro produced. */
  isExpanded(offset: number): boolean {
    return this.#editAround(offset) !== undefined;
  }

  /** Maps an offset of the rendered text to the original. Expanded code maps to its macro call. */
  originOf(offset: number): number {
    const edit = this.#lastEditBy(offset);
    if (!edit) return offset;
    const past = offset - edit.at - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /**
   * Applies sorted edits of the rendered text. If an edited statement ends with the semicolon that
   * guards the next expansion, that semicolon is kept.
   */
  apply(edits: readonly Edit[]): void {
    const nested = new Map(this.#edits.map((outer): [Placed, Edit[]] => [outer, []]));
    const fresh: Edit[] = [];
    for (const { start, end, text } of edits) {
      const outer = this.#editAround(start);
      if (outer) {
        const innerEnd = Math.min(end - outer.at, outer.text.length);
        nested.get(outer)!.push({ start: start - outer.at, end: innerEnd, text });
      } else {
        const last = this.originOf(end - 1);
        fresh.push({
          start: this.originOf(start),
          end: this.isExpanded(end - 1) ? last : last + 1,
          text,
        });
      }
    }
    const kept = [...nested].map(([outer, inner]) => ({
      ...outer,
      text: applyEdits(outer.text, inner).toString(),
    }));
    this.#edits = place([...kept, ...fresh].sort((a, b) => a.start - b.start));
  }

  #lastEditBy(offset: number): Placed | undefined {
    return this.#edits[lastStartingBy(this.#edits, offset, ({ at }) => at)];
  }

  #editAround(offset: number): Placed | undefined {
    const edit = this.#lastEditBy(offset);
    return edit && offset < edit.at + edit.text.length ? edit : undefined;
  }
}
