// unisteg and hiddencoder both write ASCII as ideographic variation selectors.
import { codePointBefore } from "@zalgo/common/internal";
import { range } from "./alphabet.ts";
import type { Notation } from "./radix.ts";
import type { RunRules } from "./runs.ts";
import { isIdeograph } from "../unicode/scripts.ts";

/** Writes each character as U+E0100 plus its ASCII code. */
export const ASCII_SELECTORS: Notation = {
  digits: range(0xe0100, 0xe017f),
  unit: "byte",
  width: 1,
};

/**
 * A real variation selector after an ideograph is one of the first 32, which would decode to a
 * control code. No message starts with one, so it belongs to the cover.
 */
export const ASCII_SELECTOR_RUNS: Pick<RunRules, "shortest" | "coverUnitsAt"> = {
  shortest: 2,
  coverUnitsAt: (text, start) =>
    text.codePointAt(start)! < 0xe0120 && isIdeograph(codePointBefore(text, start)) ? 2 : 0,
};
