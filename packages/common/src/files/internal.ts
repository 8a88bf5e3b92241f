// What the CLI shares with the file functions. It promises nothing to users.
export * from "./chunks.ts";
export * from "./file-error.ts";
export * from "./pipelines.ts";
export * from "./safe-write.ts";
export * from "./drafts.ts";
