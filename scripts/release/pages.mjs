// The passages of the docs that hold only before the first release, and what replaces them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, packageFolders, root } from "../workspace.mjs";

const UNRELEASED = /<!-- unreleased -->\n[^]*?<!-- \/unreleased -->\n/;

/** @param {string} command */
const shell = (command) => `\`\`\`sh release\n${command}\n\`\`\`\n`;

/**
 * pnpm and Yarn let a program import only what it has installed by name, so the command names each
 * package that the README's example imports.
 * @param {string} folder
 * @param {string} readme
 */
function installing(folder, readme) {
  const { name, bin } = manifestOf(folder);
  const imported = readme.match(/(?<=from ")@zalgo\/\w+/g) ?? [];
  const names = [...new Set([...imported, name])].sort();
  return shell(`npm install ${bin ? "--global " : ""}${names.join(" ")}`);
}

const IN_README = `Install the packages that you need by name. \`zalgo-codec\` has them all, and the \`zalgo\` command.

${shell("npm install zalgo-codec")}`;

const IN_MANUAL = `Install each package that you import, with npm, pnpm or Yarn:

${shell("npm install @zalgo/common @zalgo/serde")}
For the \`zalgo\` command, install \`@zalgo/cli\` with \`--global\`. \`zalgo-codec\` has
[everything as one package](#everything-as-one-package). The rest of this page installs from a
clone.
`;

/** Returns each page that speaks of installing, by its path, as it must be in a release. */
export function releasedPages() {
  /** @type {[path: string, passage: (page: string) => string][]} */
  const passages = [
    [join(root, "README.md"), () => IN_README],
    [join(root, "docs/install.md"), () => IN_MANUAL],
  ];
  for (const folder of packageFolders())
    passages.push([join(folder, "README.md"), (page) => installing(folder, page)]);
  const { version } = manifestOf(root);
  return new Map(
    passages.map(([path, passage]) => {
      const page = readFileSync(path, "utf8").replace(/(?<=-)[\d.]+(?=\.tgz)/g, version);
      return [path, page.replace(UNRELEASED, () => passage(page))];
    }),
  );
}
