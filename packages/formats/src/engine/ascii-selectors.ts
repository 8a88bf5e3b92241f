// unisteg and hiddencoder both write ASCII as ideographic variation selectors.
import { codePointBefore } from "@zalgo/common/internal";
import { range } from "./alphabet.ts";
import type { Notation } from "./radix.ts";
import type { RunRules } from "./runs.ts";
import { isIdeograph } from "../unicode/scripts.ts";

/** Each character as U+E0100 + its code. */
export const ASCII_SELECTORS: Notation = {
  digits: range(0xe0100, 0xe017f),
  unit: "byte",
  width: 1,
};

/** The selectors that ideographs really have spell control codes, which no text starts with. */
export const ASCII_SELECTOR_RUNS: Pick<RunRules, "shortest" | "coversPart"> = {
  shortest: 2,
  coversPart: (text, start) =>
    text.codePointAt(start)! < 0xe0120 && isIdeograph(codePointBefore(text, start)) ? 2 : 0,
};
