import { useRef } from "preact/hooks";
import { SAMPLES } from "../shared/samples.ts";

type FieldEvent = { readonly currentTarget: HTMLInputElement | HTMLTextAreaElement };

/** The handlers for a text field that can hold a sample. */
export interface SampleHandlers {
  readonly onFocus: (event: FieldEvent) => void;
  readonly onClick: (event: FieldEvent) => void;
  readonly onPasteCapture: (event: FieldEvent) => void;
  readonly onInputCapture: (event: FieldEvent) => void;
}

/**
 * Selects a sample when its field is entered, so that what is typed or pasted replaces it. A second
 * click places the caret. A sample has hidden characters, which would otherwise stay unnoticed.
 */
export function useSample(): SampleHandlers {
  const state = useRef({ typed: "", isEntering: false }).current;
  function select({ currentTarget: field }: FieldEvent): void {
    const isSample = SAMPLES.has(field.value) && field.value !== state.typed;
    if (isSample && field.selectionStart === field.selectionEnd) field.select();
  }
  return {
    onFocus(event) {
      state.isEntering = true;
      select(event);
    },
    // The click that gives the focus then moves the caret, which ends the selection.
    onClick(event) {
      if (state.isEntering) select(event);
      state.isEntering = false;
    },
    onPasteCapture: select,
    onInputCapture: ({ currentTarget }) => void (state.typed = currentTarget.value),
  };
}
