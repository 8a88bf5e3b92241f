import { readdirSync, readFileSync } from "node:fs";

/** Returns the content of each vector file, by its name. */
export function allVectors() {
  const folder = new URL("../vectors/", import.meta.url);
  const read = (file) => JSON.parse(readFileSync(new URL(file, folder), "utf8"));
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file.replace(".json", ""), read(file)]),
  );
}
