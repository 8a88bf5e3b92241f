// Extracts the text of a Rich Text Format file, which writes everything outside ASCII as an escape.
import { decoderFor } from "../views.ts";
import type { Run, TextType } from "./type.ts";

/** A control word with its number, a byte in hex, a control symbol, a brace or line break, or text. */
const TOKEN = /\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\[^]|[{}\r\n]|[^\\{}\r\n]+/g;
const LONGEST_CONTROL = 45;

/** The control words and symbols that stand for a character. */
const CHARACTERS = new Map(
  Object.entries({
    ...{
      par: "\n",
      line: "\n",
      cell: "\n",
      row: "\n",
      sect: "\n",
      page: "\n",
      "\n": "\n",
      "\r": "\n",
    },
    ...{ tab: "\t", "~": "\xa0", emspace: "\u2003", enspace: "\u2002", qmspace: "\u2005" },
    ...{ "-": "\xad", zwbo: "\u200b", zwnj: "\u200c", zwj: "\u200d", zwnbo: "\u2060" },
    ...{ ltrmark: "\u200e", rtlmark: "\u200f", _: "\u2011", emdash: "\u2014", endash: "\u2013" },
    ...{
      lquote: "\u2018",
      rquote: "\u2019",
      ldblquote: "\u201c",
      rdblquote: "\u201d",
      bullet: "\u2022",
    },
    ...{ "\\": "\\", "{": "{", "}": "}" },
  }),
);

/** The code page of each font's character set. Persian needs its own, or its joiners look like strays. */
const CODE_PAGES: Partial<Record<number, number>> = {
  ...{ 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
  ...{ 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
};

function labelOf(codePage: number): string {
  const labels: Partial<Record<number, string>> = {
    932: "shift_jis",
    936: "gbk",
    949: "euc-kr",
    950: "big5",
    65001: "utf-8",
  };
  const isWindows = codePage === 874 || (codePage >= 1250 && codePage <= 1258);
  return labels[codePage] ?? `windows-${isWindows ? codePage : 1252}`;
}

/** The settings that end with their group. */
interface Group {
  /** The number of characters after each `\u`, which are for programs that do not know Unicode. */
  readonly fallbacks: number;
  readonly font: number;
}

class RtfReader {
  #group: Group = { fallbacks: 1, font: 0 };
  readonly #outer: Group[] = [];
  #codePage = 1252;
  readonly #fontPages = new Map<number, number | undefined>();
  readonly #decoders = new Map<string, ReturnType<typeof decoderFor>>();
  /** The fallback characters that are still to come. */
  #toSkip = 0;

  *runsOf({ 0: token, 1: word, 2: number, 3: hex }: RegExpExecArray): Generator<Run> {
    if (token === "\r" || token === "\n") yield [token, ""];
    else if (token === "{" || token === "}") {
      if (token === "{") this.#outer.push(this.#group);
      else this.#group = this.#outer.pop() ?? this.#group;
      this.#toSkip = 0;
      yield [token, ""];
    } else if (!token.startsWith("\\")) {
      // A raw hidden character is never taken for a fallback, because an editor would show it.
      const skipped = token.slice(0, this.#toSkip).search(/[^\0-\x7f]|$/);
      this.#toSkip = skipped < token.length ? 0 : this.#toSkip - skipped;
      if (skipped > 0) yield [token.slice(0, skipped), ""];
      yield [token.slice(skipped)];
    } else if (this.#toSkip > 0 && word !== "u") {
      this.#toSkip--;
      yield [token, ""];
    } else {
      yield [
        token,
        hex ? this.#decode(parseInt(hex, 16)) : this.#obey(word ?? token.slice(1), Number(number)),
      ];
    }
  }

  #decode(byte: number): string {
    const label = labelOf(this.#fontPages.get(this.#group.font) ?? this.#codePage);
    if (!this.#decoders.has(label)) this.#decoders.set(label, decoderFor(label));
    return this.#decoders.get(label)!.decode(Uint8Array.of(byte), { stream: true });
  }

  /** Applies a control word, and returns its text. */
  #obey(word: string, number: number): string {
    if (word === "uc") this.#group = { ...this.#group, fallbacks: Math.max(0, number || 0) };
    else if (word === "f" || word === "af" || word === "deff")
      this.#group = { ...this.#group, font: number };
    else if (word === "fcharset") this.#fontPages.set(this.#group.font, CODE_PAGES[number]);
    else if (word === "ansicpg") this.#codePage = number;
    else if (word === "u") {
      this.#toSkip = this.#group.fallbacks;
      // A negative number wraps around, as the format intends. Some writers give a whole code point.
      return number > 0xffff && number <= 0x10ffff
        ? String.fromCodePoint(number)
        : String.fromCharCode(number);
    }
    return CHARACTERS.get(word) ?? "";
  }
}

function* runsOf(pieces: Iterable<string>): Generator<Run> {
  const reader = new RtfReader();
  let held = "";
  function* read(source: string, isLast: boolean): Generator<Run> {
    let at = 0;
    for (const token of source.matchAll(TOKEN)) {
      // The next piece may have the rest of a control word.
      if (!isLast && source[at] === "\\" && source.length - at < LONGEST_CONTROL) break;
      at += token[0].length;
      yield* reader.runsOf(token);
    }
    held = source.slice(at);
  }
  for (const piece of pieces) yield* read(held + piece, false);
  yield* read(held, true);
}

/** Rich Text Format. */
export const rtf: TextType = {
  name: "rtf",
  recognizes: ({ start }) => /^\s*\{\\rt/.test(start(128)),
  mayHide: () => true,
  runsOf,
  refusal: {
    reason:
      "It is RTF, where removing an escape could change what the control words around it mean",
    remedy: "Save it as plain text, and clean that.",
  },
};
