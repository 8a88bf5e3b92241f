// Vue's and Svelte's components: markup, with code in script blocks.
import type { Language } from "./language.ts";

/** Matches the name of a component's file. */
export const COMPONENT = /\.(?:vue|svelte)$/i;

const BLOCK =
  /<!--[^]*?-->|(?<=^|[\s>])(<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?>)([^]*?)<\/script\s*>/g;
const IS_DATA = /\stype=(?!["']?(?:module|\w+\/(?:java|type)script))/;

/** A component, taken apart. Each part is as long as the whole, with the other part blanked. */
export interface Component {
  readonly code: string;
  readonly markup: string;
  readonly language: Language;
}

// A line end first, so that the last statement of one block does not run into the next block.
const blank = (text: string): string => "\n".padEnd(text.length).slice(0, text.length);

/**
 * Parts a component into its code and its markup. Its blocks share their imports, so they are one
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
