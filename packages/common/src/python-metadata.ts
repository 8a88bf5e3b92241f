// Finds a script's inline metadata (PEP 723), from which uv and pipx install its dependencies.

const [OPENING, CLOSING] = ["# /// script", "# ///"];

/** Returns the `# /// script` block of a Python source, with LF after each line, or else `""`. */
export function metadataOf(source: string): string {
  if (!source.includes(OPENING)) return "";
  let block: string[] = [];
  for (const line of [...source.replace(/^\ufeff/, "").split(/\r\n?|\n/), ""]) {
    if (block.length === 0 ? line === OPENING : line === "#" || line.startsWith("# ")) {
      block.push(line);
      continue;
    }
    // The metadata may itself contain the closing line, so the last one closes the block.
    const closing = block.lastIndexOf(CLOSING);
    if (closing > 1) return `${block.slice(0, closing + 1).join("\n")}\n`;
    block = [];
  }
  return "";
}
