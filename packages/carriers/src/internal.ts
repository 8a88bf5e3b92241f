// What the CLI and the playground need. It promises nothing to users.
export * from "./files/operations.ts";
export { blocks, inMemory, type ByteSource } from "./files/source.ts";
export { CHOICES, type Settings } from "./typos/options.ts";
export { TypoReader } from "./typos/reader.ts";
export { TypoWriter } from "./typos/writer.ts";
