// Builds each package's README from pages of the manual, which is not in the package's tarball.
import { dirname, join } from "node:path/posix";

/**
 * The parts of each README: pages under docs/, or sections of them.
 * @type {Record<string, string[]>}
 */
export const PARTS = {
  common: ["codec.md", "api/common.md"],
  formats: [
    "formats.md",
    "schemes.md",
    "guide.md#tag-a-text-and-trace-a-leaked-copy",
    "api/formats.md",
  ],
  scan: [
    "scanning.md",
    "guide.md#clean-input-for-a-language-model",
    "guide.md#clean-a-form-field",
    "guide.md#clean-a-chat-message",
    "api/scan.md",
  ],
  carriers: ["carriers.md", "api/carriers.md"],
  serde: ["serialisation.md", "guide.md#send-a-zalgostring-through-trpc", "api/serde.md"],
  embed: ["macro.md", "guide.md#set-up-the-macro", "api/embed.md"],
  cli: [
    "cli.md",
    "guide.md#decode-something-that-you-were-sent",
    "scanning-files.md",
    "guide.md#gate-a-repository",
    "guide.md#check-a-package-or-a-document",
    "scanning.md#kinds-of-finding",
    "scanning.md#optional-checks",
  ],
};

/**
 * Returns the anchor that GitHub and npm give a heading.
 * @param {string} heading
 */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/^#+ |[^\w -]/g, "")
    .replaceAll(" ", "-");

/**
 * Applies `change` to the text outside the code blocks of `markdown`.
 * @param {string} markdown
 * @param {(prose: string) => string} change
 */
const outsideCode = (markdown, change) =>
  markdown
    .split(/(^```[^]*?^```$)/m)
    .map((part, i) => (i % 2 === 0 ? change(part) : part))
    .join("");

/**
 * Returns the anchors of all headings in `markdown`.
 * @param {string} markdown
 */
export const anchorsIn = (markdown) =>
  (markdown.replace(/^```[^]*?^```$/gm, "").match(/^#+ .*/gm) ?? []).map(anchorOf);

/**
 * Returns the README of a package.
 * @param {string} name
 * @param {(page: string) => string} read Returns a page under docs/.
 */
export function packageReadme(name, read) {
  const parts = (PARTS[name] ?? []).map((part, i) => {
    const [page = "", anchor] = part.split("#");
    const sections = read(page).split(/^(?=## )/m);
    const text = anchor
      ? (sections.find((section) => anchorsIn(section)[0] === anchor) ?? "")
      : outsideCode(sections.join(""), (prose) => (i > 0 ? prose.replace(/^#/gm, "##") : prose));
    return { page, text };
  });

  /**
   * Keeps a link whose target is in this README, and otherwise says where the target is.
   * @param {string} label
   * @param {string} page
   * @param {string | undefined} anchor
   */
  function link(label, page, anchor) {
    if (page === parts[0]?.page && !anchor) return label;
    const own = parts.filter((part) => part.page === page);
    const target = anchor ?? anchorsIn(own[0]?.text ?? "")[0] ?? "";
    if (own.some(({ text }) => anchorsIn(text).includes(target))) return `[${label}](#${target})`;
    const owner = Object.keys(PARTS).find((each) => PARTS[each]?.includes(page));
    return owner
      ? `${label} (see the README of \`@zalgo/${owner}\`)`
      : `${label} (\`docs/${page}\` in the repository)`;
  }

  const body = parts.map(({ page, text }) =>
    outsideCode(text, (prose) =>
      prose.replace(/\[([^\]]+)\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g, (_, label, path, anchor) =>
        link(label, path ? join(dirname(page), path) : page, anchor),
      ),
    ),
  );
  const single = `zalgo-codec${name === "common" ? "" : `/${name}`}`;
  const note = `If you installed the single package \`zalgo-codec\`, write \`${single}\` in place of \`@zalgo/${name}\` in imports.\n\n`;
  return body
    .join("\n")
    .replace(/^# .*/, `# @zalgo/${name}`)
    .replace(/^## /m, name === "cli" ? "## " : `${note}## `);
}
