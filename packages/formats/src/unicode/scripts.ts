// Where real writing uses the characters that the formats use as digits.
import { codePointBefore } from "@zalgo/common/internal";

const FAMILY_START = "^[\\u{1f468}\\u{1f469}\\u{1f9d1}]\\u200d\\p{Emoji}";

/** Makes a test of a code point. It compiles `pattern` on first use, and remembers its answers. */
export function characterClass(pattern: string): (codePoint: number) => boolean {
  let regex: RegExp | undefined;
  // Each entry is 0 until it is known, and then 1 for a member and -1 for any other character.
  let answers: Int8Array | undefined;
  return (codePoint) => {
    if (codePoint < 0) return false;
    // The first two planes have every script and emoji. A typed array ignores a write past its end.
    answers ??= new Int8Array(0x20000);
    regex ??= new RegExp(`[${pattern}]`, "u");
    return (answers[codePoint] ||= regex.test(String.fromCodePoint(codePoint)) ? 1 : -1) > 0;
  };
}

const scripts = (names: string): string => names.replace(/(\w+) ?/g, "\\p{scx=$1}");

/** Scripts that shape their letters with U+200C and U+200D: those that join, or have a virama. */
export const usesJoiners = /* @__PURE__ */ characterClass(
  /* @__PURE__ */ scripts(
    "Arab Syrc Nkoo Mong Mand Adlm Rohg Phag Mani Phlp Sogd Thaa Hebr Tfng " +
      "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Tibt Mymr Khmr Java Bali Sund Bugi Batk " +
      "Lana Cham Mtei Lepc Limb Sylo Saur Cakm Newa Tirh Modi Takr Shrd Sidd Gran Kthi Brah Khar " +
      "Khoj Sind Ahom Bhks Dogr Gong Gonm Nand",
  ),
);

/** Scripts that leave no space between words, and mark the breaks with U+200B. */
export const marksWordBreaks = /* @__PURE__ */ characterClass(
  /* @__PURE__ */ scripts("Thai Laoo Khmr Mymr Tibt Java Bali Bugi Batk Lana Tale Talu Tavt Ahom"),
);

/** Characters that the ideographic selectors, U+E0100 and up, apply to. */
export const isIdeograph = /* @__PURE__ */ characterClass("\\p{Ideographic}");

/** Whether a character is one of the 256 variation selectors that belong to no script. */
export function isSelector(codePoint: number): boolean {
  return (
    (codePoint >= 0xfe00 && codePoint <= 0xfe0f) || (codePoint >= 0xe0100 && codePoint <= 0xe01ef)
  );
}

const isEmoji = characterClass("\\p{Emoji}");
const isEmojiByDefault = characterClass("\\p{Emoji_Presentation}");

/** Whether the character before `index` needs U+FE0F to show as an emoji, as a heart does. */
export function followsTextEmoji(text: string, index: number): boolean {
  const base = codePointBefore(text, index);
  return base > 0x7f && isEmoji(base) && !isEmojiByDefault(base);
}

/** Whether a variation selector that stands alone at `index` could be choosing a glyph. */
export function choosesGlyph(text: string, index: number): boolean {
  const base = codePointBefore(text, index);
  if (text.codePointAt(index)! > 0xffff) return isIdeograph(base);
  return base > 0x7f || isEmoji(base);
}

let emoji: RegExp | undefined;

/** A global pattern for one emoji. Compiling it takes milliseconds, so that waits for the first call. */
export function emojiPattern(): RegExp {
  return (emoji ??= new RegExp("\\p{RGI_Emoji}", "gv"));
}

/** Whether the character at `index` is a joiner that makes one emoji of `base` and what follows. */
export function joinsEmoji(base: number, text: string, index: number): boolean {
  if (text[index] !== "\u200d" || base < 0) return false;
  const first = String.fromCodePoint(base);
  // A family's first two members are no emoji by themselves, and `text` may end after the second.
  if (new RegExp(FAMILY_START, "u").test(first + text.slice(index, index + 3))) return true;
  const sequence = first + text.slice(index, index + 16);
  const [match = ""] = sequence.match(emojiPattern()) ?? [];
  return match.length > first.length && sequence.startsWith(match);
}

const BLACK_FLAG = "\u{1f3f4}";

/** The tags that follow the black flag in the flags of England, Scotland and Wales. */
const FLAG_TAGS = ["gbeng", "gbsct", "gbwls"].map((code) =>
  String.fromCodePoint(...Array.from(code, (char) => 0xe0000 + char.charCodeAt(0)), 0xe007f),
);

/** The length of the tags at `index` if they make a real flag of the character before, or else 0. */
export function flagTagsAt(text: string, index: number): number {
  return text.endsWith(BLACK_FLAG, index)
    ? (FLAG_TAGS.find((tags) => text.startsWith(tags, index))?.length ?? 0)
    : 0;
}
