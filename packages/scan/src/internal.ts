// Helpers that @zalgo/watermark shares. This is not public API.
export { parseMarkdown, type MarkdownTree } from "./files/types/markdown-tree.ts";
