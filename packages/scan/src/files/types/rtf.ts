// Extracts the text of a Rich Text Format file, which writes everything outside ASCII as an escape.
import { replaced, type Replacement } from "@zalgo/formats/internal";
import { undecoded, type Gap } from "../coverage.ts";
import { decoderFor } from "../views.ts";
import type { Shown, TextType } from "./type.ts";

/** A control word with its number, a byte in hex, a control symbol, a brace or line break, or text. */
const TOKEN = String.raw`\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([\da-fA-F]{2})|\\[\0-~]?|[{}\r\n]|[^\\{}\r\n]+`;

/** A text is split into this many levels of asides. Any deeper ones are read with the last. */
const DEEPEST_ASIDE = 4;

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
  ...{ 0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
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
  /** The number of enclosing groups that start with `\*`. Their text is no part of the text around them. */
  readonly asides: number;
  /** Whether it is the pattern of a list's numbers, in which control characters are placeholders. */
  readonly isListLevel: boolean;
}

/** Reads the tokens of a source in order, and gives the text that is at one level of asides. */
class RtfReader {
  deepest = 0;
  gap: Gap | undefined;
  readonly #source: string;
  readonly #level: number;
  #group: Group = { fallbacks: 1, font: 0, asides: 0, isListLevel: false };
  readonly #outer: Group[] = [];
  #codePage = 1252;
  readonly #fontPages = new Map<number, number | undefined>();
  readonly #decoders = new Map<string, ReturnType<typeof decoderFor>>();
  /** The fallback characters that are still to come. */
  #toSkip = 0;
  /** The index of the next token. */
  #at = 0;

  constructor(source: string, level: number) {
    this.#source = source;
    this.#level = level;
  }

  /** Yields what is not text as it stands: controls, skipped characters, and the other levels. */
  *replacements(): Generator<Replacement> {
    const token = new RegExp(TOKEN, "y");
    for (let match; (token.lastIndex = this.#at), (match = token.exec(this.#source));) {
      const [start, { asides }] = [this.#at, this.#group];
      this.#at = token.lastIndex;
      const text = /^[\\{}\r\n]/.test(match[0]) ? this.#textOfControl(match) : undefined;
      const isOwn = Math.min(asides, DEEPEST_ASIDE) === this.#level;
      const end = text === undefined && isOwn ? start + this.#skipIn(match[0]) : this.#at;
      if (end > start) yield { start, end, text: isOwn ? (text ?? "") : "" };
    }
  }

  /** A raw hidden character is never taken for a fallback, because an editor would show it. */
  #skipIn(text: string): number {
    const skipped = text.slice(0, this.#toSkip).search(/[^\0-\x7f]|$/);
    this.#toSkip = skipped < text.length ? 0 : this.#toSkip - skipped;
    return skipped;
  }

  #textOfControl({ 0: token, 1: word, 2: number, 3: hex }: RegExpExecArray): string {
    if (token === "\r" || token === "\n") return "";
    if (token === "{" || token === "}") {
      const { asides } = this.#group;
      if (token === "{") this.#outer.push(this.#group);
      else this.#group = this.#outer.pop() ?? this.#group;
      this.#toSkip = 0;
      return this.#group.asides < asides ? "\n" : "";
    }
    if (word === "bin") this.#skipBinary(Number(number));
    if (this.#toSkip > 0 && word !== "u") {
      this.#toSkip--;
      return "";
    }
    return hex
      ? this.#decode(parseInt(hex, 16))
      : this.#obey(word ?? token.slice(1), Number(number));
  }

  /** The source is counted in characters, so only ASCII data has a known end. */
  #skipBinary(bytes: number): void {
    const data = this.#source.slice(this.#at, this.#at + Math.max(0, bytes || 0));
    const length = data.search(/[^\0-\x7f]|$/);
    this.#at += length;
    if (length < data.length)
      this.gap ??= undecoded("It has binary data, after which its text may be misread");
  }

  #decode(byte: number): string {
    if (byte < 0x20 && this.#group.isListLevel) return "";
    const label = labelOf(this.#fontPages.get(this.#group.font) ?? this.#codePage);
    if (!this.#decoders.has(label)) this.#decoders.set(label, decoderFor(label));
    return this.#decoders.get(label)!.decode(Uint8Array.of(byte), { stream: true });
  }

  /** Applies a control word, and returns its text. */
  #obey(word: string, number: number): string {
    const group = this.#group;
    if (word === "uc") this.#group = { ...group, fallbacks: Math.max(0, number || 0) };
    else if (word === "f" || word === "af" || word === "deff")
      this.#group = { ...group, font: number };
    else if (word === "leveltext" || word === "levelnumbers")
      this.#group = { ...group, isListLevel: true };
    else if (word === "fcharset") this.#fontPages.set(group.font, CODE_PAGES[number]);
    else if (word === "ansicpg") this.#codePage = number;
    else if (word === "objdata")
      this.gap ??= undecoded("It has an embedded object, which was not opened");
    else if (word === "*" && this.#outer.at(-1)?.asides === group.asides) {
      this.#group = { ...group, asides: group.asides + 1 };
      this.deepest = Math.min(DEEPEST_ASIDE, Math.max(this.deepest, group.asides + 1));
    } else if (word === "u") {
      this.#toSkip = group.fallbacks;
      // A negative number wraps around, as the format intends. Some writers give a whole code point.
      return number > 0xffff && number <= 0x10ffff
        ? String.fromCodePoint(number)
        : String.fromCharCode(number);
    }
    return CHARACTERS.get(word) ?? "";
  }
}

function show(source: string): Shown {
  const first = new RtfReader(source, 0);
  const texts = [replaced(source, first.replacements())];
  for (let level = 1; level <= first.deepest; level++)
    texts.push(replaced(source, new RtfReader(source, level).replacements()));
  return { texts, gap: first.gap };
}

/** Rich Text Format. */
export const rtf: TextType = {
  name: "rtf",
  recognizes: ({ start }) => /^\s*\{\\rt/.test(start(128)),
  show,
  remedy:
    "Removing it could change the control words of the RTF. Save it as plain text, and clean that.",
};
