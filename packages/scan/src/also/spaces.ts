// Finds no-break and fixed-width spaces, which look like a plain space but do not compare equal.
import { chains } from "@zalgo/formats/internal";
import { matches, type Check } from "./check.ts";

const SPACE = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;

/** The check `spaces`. Each character is a span of its own, and so becomes one plain space. */
export const spaces: Check = {
  suspect: SPACE.source,
  find: (text) => chains(matches(text, SPACE), 0).map((spans) => ({ kind: "stray", spans })),
};
