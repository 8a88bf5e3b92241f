// Seeded texts that contain payloads, for tests that compare two ways of reading them.

/** Creates a seeded function that returns an integer from 0 up to, but excluding, its argument. */
export function generator(seed = Number(process.env.SEED ?? 20)) {
  return (below) =>
    Math.floor((((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 0) / 2 ** 32) * below);
}

/** Words and emoji that need their invisible characters. */
export const WRITING = [
  "\u{1f469}\u200d\u{1f680}",
  "\u{1f468}\u200d\u{1f469}\u200d\u{1f467}",
  "\u{1f469}\u{1f3fd}\u200d\u{1f4bb}",
  "\u2764\ufe0f",
  "\u2764\ufe0f\u200d\u{1f525}",
  "\u{1f3f4}\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
  "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645",
  "\u0915\u094d\u200d\u0937",
  "\u0d05\u0d35\u0d28\u0d4d\u200d",
  "\u0dc1\u0dca\u200d\u0dbb\u0dd3",
  "\u0e44\u0e17\u0e22\u200b\u0e44\u0e17\u0e22",
  "\u845b\u{e0100}\u57ce",
];

const WORDS =
  "the key is under old mat meet at six bring map Tom left a letter in room 12 by north gate copy 17 sent to sales".split(
    " ",
  );
const STRAYS = ["a\u200bb", "a\u200bb", "a\u200cb", "a\u2060b", "a\ufeffb", "a\u200db"];

/** Creates generators of messages, covers and strays from `random`. */
export function texts(random) {
  const pick = (list) => list[random(list.length)];
  const words = (count, next) => Array.from({ length: count }, next).join(" ");
  const coverWord = () => pick(random(3) === 0 ? WRITING : WORDS);
  return {
    pick,
    message: (count) => words(count, () => pick(WORDS)) + pick(["", ".", "!"]),
    cover: () => `Some ${words(1 + random(6), coverWord)}`,
    /** Returns text with at most one stray character in it. */
    surroundings() {
      const parts = Array.from({ length: random(6) }, coverWord);
      if (random(2) === 0) parts.splice(random(parts.length + 1), 0, pick(STRAYS));
      return parts.map((part) => ` ${part} `).join("");
    },
  };
}

/** Puts random marks on the letters of `text`, as glitch text generators do, at a random strength. */
export function glitched(text, random) {
  const [least, range] = [
    [1, 3],
    [1, 6],
    [2, 4],
    [3, 12],
    [8, 24],
  ][random(5)];
  const mark = () => String.fromCharCode(0x300 + random(0x70));
  return text.replace(
    /\S/g,
    (letter) => letter + Array.from({ length: least + random(range) }, mark).join(""),
  );
}

/** Encodes `message` in `format`, or returns `undefined` if the format rejects it or `cover`. */
export function tryEncode(format, message, cover, options) {
  try {
    return format.encode(message, format.visible ? {} : { cover, ...options });
  } catch (error) {
    if (/^(cover-|unencodable|invalid-utf8|invalid-json)/.test(error.code)) return undefined;
    throw error;
  }
}

/** Returns whether `detect` finds a format. Any text could be base122, and any white space snow. */
export const isDetected = ({ name }) => name !== "base122" && name !== "snow";

/** Returns whether `scan` finds a format by its invisible characters. */
export const isInvisible = (format) => !format.visible && isDetected(format);

/** Returns `text` as a payload that `format` can carry. */
export const payloadFor = ({ carries }, text) => (carries === "json" ? JSON.stringify(text) : text);
