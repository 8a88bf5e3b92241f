import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../test/support/index.ts";
import { trace, watermark } from "../src/index.ts";

export const key = "sixteen bytes ok";
export const recipients = ["ada", "ben", "cy"];

export const mark = (text, options) => watermark(text, { key, recipient: "ada", ...options });
export const namesIn = (text, options) =>
  trace(text, { key, recipients, ...options }).matches.map(({ recipient }) => recipient);

export const TAG =
  /\u034f[\u200c\u200d\u202c\u2060]{4}\u034f\p{DI}{18}\u034f[\u200c\u200d\u202c\u2060-\u2064]{3,6}/gu;

/** Marks every place, and shows each tag as a caret. */
export const placesOf = (text, options) => mark(text, { every: 1, ...options }).replace(TAG, "^");

export const essay = ["test/samples/essay.txt", "LICENSE"]
  .map((path) => readFileSync(join(root, path), "utf8"))
  .join("\n");
