import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The translations in the gettext catalogues under `folder` that have invisible characters or loose accents. */
export function translations(folder) {
  const strings = new Set();
  const files = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  for (const file of files.filter((entry) => entry.isFile() && entry.name.endsWith(".mo"))) {
    const bytes = readFileSync(join(file.parentPath, file.name));
    const word = (at) => (bytes[0] === 0xde ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
    for (let i = 0; i < word(8); i++) {
      const [length, start] = [word(word(16) + 8 * i), word(word(16) + 8 * i + 4)];
      for (const text of bytes.toString("utf8", start, start + length).split("\0")) {
        if (/[\p{DI}\u0300-\u036f]/u.test(text) && !text.includes("\ufffd")) strings.add(text);
      }
    }
  }
  return [...strings].sort();
}
