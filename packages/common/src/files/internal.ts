// File helpers that the CLI also uses. This is not public API.
export * from "./chunks.ts";
export * from "./file-error.ts";
export * from "./pipelines.ts";
export * from "./safe-write.ts";
export * from "./drafts.ts";
