import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zalgoEncode, zalgoSeal } from "@zalgo/common";
import { scratchFolder } from "../../../test/support/index.ts";

export const IMPORT = 'import { zalgoEmbed, zalgofy } from "@zalgo/embed"\n';

export const embed = (code) => `zalgoEmbed("${zalgoSeal(code)}")`;
export const embedPlain = (code) => `zalgoEmbed("${zalgoEncode(code)}")`;

/** A project with these files, in which @zalgo/embed is installed. */
export function project(files) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules/@zalgo"), { recursive: true });
  symlinkSync(
    join(import.meta.dirname, ".."),
    join(folder, "node_modules/@zalgo/embed"),
    "junction",
  );
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
