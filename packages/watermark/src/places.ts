// Finds where a tag changes neither how a text looks nor what it does.
import { closerOf, followScopes, skipMatch } from "@zalgo/formats/internal";

/** A place that can take a tag. */
export interface Place {
  readonly index: number;
  /** The number of words before it. */
  readonly words: number;
  /** Whether white space or the end of the text follows. */
  readonly isBeforeSpace: boolean;
}

const SPACES = "\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u205f\u3000";
/** The stops and closing brackets of Chinese and Japanese. A line never breaks before one. */
const WIDE_STOPS = "\u3001\u3002\u3009\u300b\u300d\u300f\u3011\uff01\uff09\uff0c\uff1a\uff1b\uff1f";
/** Matches a word with its punctuation, or a clause in a script without spaces. */
const TOKEN = /* @__PURE__ */ new RegExp(`[^${SPACES}${WIDE_STOPS}]+`, "g");
const SPACE_OR_END = /* @__PURE__ */ new RegExp(`^[${SPACES}]?$`);
const TO_SPACE = /* @__PURE__ */ new RegExp(`[^${SPACES}]*`, "y");
/** Matches in a URL, an address, a path, a flag or code, which would not work with a tag attached. */
const NOT_PROSE = /^(?:--?|[#$])\w|[/\\@=<>|`]|\w[._:]\w/;
/** Programs that make links of URLs extend them past wide stops, up to the next space. */
const URL_START = /:\/\/|www\./i;

const LETTER = String.raw`[\p{L}--\p{DI}][\p{M}--\p{DI}]*\p{Nd}*`;
const CLOSING = String.raw`[\p{Terminal_Punctuation}\p{Quotation_Mark}\)\u2026\u202c\u202f\u2069]`;
const ENDS_IN_LETTER = /* @__PURE__ */ new RegExp(`${LETTER}$`, "v");
const ENDS_WORD = /* @__PURE__ */ new RegExp(`${LETTER}${CLOSING}*$`, "v");
/** Only this many units at the end of a token are searched for its last letter. */
const LONGEST_ENDING = 16;

const UNSPACED_SCRIPTS = "Hani Hira Kana Thai Laoo Khmr Mymr Tibt";
const UNSPACED = String.raw`[\p{Lo}&&[${UNSPACED_SCRIPTS.replace(/(\w+) ?/g, "\\p{sc=$1}")}]]`;
const UNSPACED_LETTERS = /* @__PURE__ */ new RegExp(UNSPACED, "gv");
/** The vowel AM of Thai and Lao is classed as a letter, but is drawn on the letter before it. */
const BETWEEN_LETTERS = /* @__PURE__ */ new RegExp(
  `(?<=${UNSPACED})(?=${UNSPACED})(?![\u0e33\u0eb3])`,
  "v",
);
/** In a script without spaces, this many letters count as one word. */
const LETTERS_PER_WORD = 2;
/** A tag between two letters can move a line break, so only a clause of more units gets one there. */
const LONGEST_CLAUSE = 160;

/** Unicode's bidirectional algorithm ignores the embeddings and isolates inside this many others. */
const DEEPEST_SCOPE = 125;

const PARAGRAPH_END = /[ \t]*\r?\n[ \t]*\r?\n|\s*$/y;

function endsParagraph(text: string, index: number): boolean {
  PARAGRAPH_END.lastIndex = index;
  return PARAGRAPH_END.test(text);
}

function wordsIn(piece: string): number {
  return (piece.match(UNSPACED_LETTERS)?.length ?? LETTERS_PER_WORD) / LETTERS_PER_WORD;
}

/** Returns every place in `text` that can take a tag, in order. */
export function placesIn(text: string): Place[] {
  const places: Place[] = [];
  let words = 0;
  let scopes: string[] = [];
  let endOfUrl = 0;
  for (const { 0: token, index: start } of text.matchAll(TOKEN)) {
    if (start >= endOfUrl && URL_START.test(token)) endOfUrl = skipMatch(TO_SPACE, text, start);
    const isProse = start >= endOfUrl && !NOT_PROSE.test(token);
    let index = start;
    for (const piece of token.length > LONGEST_CLAUSE ? token.split(BETWEEN_LETTERS) : [token]) {
      index += piece.length;
      words += wordsIn(piece);
      followScopes(piece, scopes);
      if (scopes.length > 0 && endsParagraph(text, index)) scopes = [];
      // A tag has U+202C, which would end an embedding too early.
      if (!isProse || scopes.slice(0, DEEPEST_SCOPE).map(closerOf).includes("\u202c")) continue;
      const isBeforeSpace = SPACE_OR_END.test(text.charAt(index));
      if ((isBeforeSpace ? ENDS_WORD : ENDS_IN_LETTER).test(piece.slice(-LONGEST_ENDING)))
        places.push({ index, words, isBeforeSpace });
    }
  }
  return places;
}
