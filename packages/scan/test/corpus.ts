import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { available } from "../../../test/support/index.ts";

/** The translations in a gettext catalogue. */
export function messagesIn(path) {
  const bytes = readFileSync(path);
  const word = (at) => (bytes[0] === 0xde ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  return Array.from({ length: word(8) }, (_, i) => {
    const [length, start] = [word(word(16) + 8 * i), word(word(16) + 8 * i + 4)];
    return bytes.toString("utf8", start, start + length).split("\0");
  }).flat();
}

/** The translations in the gettext catalogues under `folder` that have invisible characters or loose accents. */
export function translations(folder) {
  const files = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  const strings = files
    .filter((entry) => entry.isFile() && entry.name.endsWith(".mo"))
    .flatMap((file) => messagesIn(join(file.parentPath, file.name)))
    .filter((text) => /[\p{DI}\u0300-\u036f]/u.test(text) && !text.includes("\ufffd"));
  return [...new Set(strings)].sort();
}

/** Returns the path of GTK's catalogue for a language. */
export const catalogue = (language) => `/usr/share/locale/${language}/LC_MESSAGES/gtk30.mo`;

/** Returns whether GTK's catalogues are installed. */
export const hasTranslations = () => available("GTK's translations", existsSync(catalogue("fa")));
