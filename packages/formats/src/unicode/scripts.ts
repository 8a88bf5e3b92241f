// The scripts and emoji that really use the characters which the formats use as digits.
import { codePointBefore } from "@zalgo/common/internal";

const FAMILY_START = "^[\\u{1f468}\\u{1f469}\\u{1f9d1}]\\u200d\\p{Emoji}";

/**
 * Creates a predicate for a regex character class. It compiles `pattern` on first use, and caches
 * its results.
 */
export function characterClass(pattern: string): (codePoint: number) => boolean {
  let regex: RegExp | undefined;
  // An entry is 0 if unknown, 1 for a member of the class, and -1 for any other character.
  let answers: Int8Array | undefined;
  return (codePoint) => {
    if (codePoint < 0) return false;
    // The cache covers two planes, which contain every script and emoji. Writes past its end are
    // ignored.
    answers ??= new Int8Array(0x20000);
    regex ??= new RegExp(`[${pattern}]`, "u");
    return (answers[codePoint] ||= regex.test(String.fromCodePoint(codePoint)) ? 1 : -1) > 0;
  };
}

const scripts = (names: string): string => names.replace(/(\w+) ?/g, "\\p{scx=$1}");

/** The widely used scripts, Latin first, each as the body of a regex class. */
export const COMMON_SCRIPTS: readonly string[] = /* @__PURE__ */ (() =>
  "Latn,Cyrl,Grek,Arab,Hebr,Hani Hira Kana,Hang,Deva,Beng,Taml,Telu,Mlym,Knda,Gujr,Guru,Thai,Armn,Geor,Ethi,Khmr,Mymr"
    .split(",")
    .map(scripts))();

/** Tests for scripts that use U+200C and U+200D: those with joining letters or a virama. */
export const usesJoiners = /* @__PURE__ */ characterClass(
  /* @__PURE__ */ scripts(
    "Arab Syrc Nkoo Mong Mand Adlm Rohg Phag Mani Phlp Sogd Thaa Hebr Tfng " +
      "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Tibt Mymr Khmr Java Bali Sund Bugi Batk " +
      "Lana Cham Mtei Lepc Limb Sylo Saur Cakm Newa Tirh Modi Takr Shrd Sidd Gran Kthi Brah Khar " +
      "Khoj Sind Ahom Bhks Dogr Gong Gonm Nand",
  ),
);

/** Tests for scripts that have no spaces between words, and mark word breaks with U+200B. */
export const marksWordBreaks = /* @__PURE__ */ characterClass(
  /* @__PURE__ */ scripts("Thai Laoo Khmr Mymr Tibt Java Bali Bugi Batk Lana Tale Talu Tavt Ahom"),
);

/** Tests for ideographs, which the selectors from U+E0100 apply to. */
export const isIdeograph = /* @__PURE__ */ characterClass("\\p{Ideographic}");

/** Returns whether a character is one of the 256 script-independent variation selectors. */
export function isSelector(codePoint: number): boolean {
  return (
    (codePoint >= 0xfe00 && codePoint <= 0xfe0f) || (codePoint >= 0xe0100 && codePoint <= 0xe01ef)
  );
}

const isEmoji = characterClass("\\p{Emoji}");
const isEmojiByDefault = characterClass("\\p{Emoji_Presentation}");

/**
 * Returns whether the character before `index` needs U+FE0F to be displayed as an emoji, as the
 * heart does.
 */
export function followsTextEmoji(text: string, index: number): boolean {
  const base = codePointBefore(text, index);
  return base > 0x7f && isEmoji(base) && !isEmojiByDefault(base);
}

/**
 * Returns whether a single variation selector at `index` could be selecting a real glyph variant.
 */
export function choosesGlyph(text: string, index: number): boolean {
  const base = codePointBefore(text, index);
  if (text.codePointAt(index)! > 0xffff) return isIdeograph(base);
  return base > 0x7f || isEmoji(base);
}

let emoji: RegExp | undefined;

/**
 * Returns a global regex that matches one emoji. It is compiled on first use, because that takes
 * milliseconds.
 */
export function emojiPattern(): RegExp {
  return (emoji ??= new RegExp("\\p{RGI_Emoji}", "gv"));
}

/**
 * Returns whether the character at `index` is a joiner that combines `base` and the following text
 * into one emoji.
 */
export function joinsEmoji(base: number, text: string, index: number): boolean {
  if (text[index] !== "\u200d" || base < 0) return false;
  const first = String.fromCodePoint(base);
  // The first two members of a family are not an emoji on their own, and `text` may end after the
  // second.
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

/**
 * Returns the length of the tags at `index` if they complete a real flag emoji, and otherwise 0.
 */
export function flagTagsAt(text: string, index: number): number {
  return text.endsWith(BLACK_FLAG, index)
    ? (FLAG_TAGS.find((tags) => text.startsWith(tags, index))?.length ?? 0)
    : 0;
}
