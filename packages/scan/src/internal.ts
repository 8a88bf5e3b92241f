// Helpers that @zalgo/watermark shares. This is not public API.
export { codeIn, parseMarkdown, type MarkdownTree } from "./files/types/markdown-tree.ts";
export { fullyDecoded } from "./layers/pasted.ts";
