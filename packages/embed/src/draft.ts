import { MagicString } from "magic-string";
import { lastStartingBy } from "./syntax.ts";

/** A replacement for a range of a text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** An edit of the original, and the offset at which its text now stands. */
interface Placed extends Edit {
  readonly at: number;
}

/** `edits` with the offset of each in their result. They are in order, and do not overlap. */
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
 * A file partway through expansion. However many rounds edit it, it stays one set of edits of the
 * original, so that nested code and its errors lead back to the call that the user wrote.
 */
export class Draft {
  readonly #original: string;
  #edits: readonly Placed[] = [];

  constructor(original: string) {
    this.#original = original;
  }

  /** The original with all the edits, or another text that has the same code in the same places. */
  render(text = this.#original): MagicString {
    return applyEdits(text, this.#edits);
  }

  /** Where in the original the first edit is whose text matches `pattern`. */
  find(pattern: RegExp): number | undefined {
    return this.#edits.find(({ text }) => pattern.test(text))?.start;
  }

  /** Whether an offset of the rendered text is in code that a macro made. */
  isExpanded(offset: number): boolean {
    return this.#editAround(offset) !== undefined;
  }

  /** Where an offset of the rendered text came from: for expanded code, the call. */
  originOf(offset: number): number {
    const edit = this.#lastEditBy(offset);
    if (!edit) return offset;
    const past = offset - edit.at - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /**
   * Applies edits of the rendered text. They are in order. A statement may have taken the
   * semicolon that opens a later expansion as its own: its edit leaves that alone.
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
