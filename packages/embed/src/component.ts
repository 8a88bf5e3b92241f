// Support for Vue and Svelte components, which are markup with code in script blocks.
import type { Language } from "./language.ts";

/** Matches the file name of a component. */
export const COMPONENT = /\.(?:vue|svelte)$/i;

const BLOCK =
  /<!--[^]*?-->|(?<=^|[\s>])(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)([^]*?)<\/script\s*>/g;
const IS_DATA = /\stype=(?!["']?(?:module|\w+\/(?:java|type)script))/;

/**
 * A component split into code and markup. Each has the length of the whole file, with the other
 * replaced by white space, so offsets are unchanged.
 */
export interface Component {
  readonly code: string;
  readonly markup: string;
  readonly language: Language;
}

// The line break stops the last statement of one block from continuing into the next block.
const blank = (text: string): string => "\n".padEnd(text.length).slice(0, text.length);

/**
 * Splits a component into code and markup. Its script blocks share imports, so they form one
 * program.
 */
export function splitComponent(source: string): Component {
  let [code, markup, from] = ["", "", 0];
  let language: Language = "jsx";
  for (const { 0: whole, 1: opening, 2: body = "", index } of source.matchAll(BLOCK)) {
    if (opening !== undefined && IS_DATA.test(opening)) continue;
    const [start, length] =
      opening === undefined ? [index, whole.length] : [index + opening.length, body.length];
    const inside = source.slice(start, start + length);
    code += blank(source.slice(from, start)) + (opening === undefined ? blank(inside) : inside);
    markup += source.slice(from, start) + blank(inside);
    from = start + length;
    const typed = /\slang=["']?(tsx?)/.exec(opening ?? "")?.[1];
    if (typed && language !== "tsx") language = typed as Language;
  }
  return { code: code + blank(source.slice(from)), markup: markup + source.slice(from), language };
}
