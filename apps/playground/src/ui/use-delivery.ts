import { useState } from "preact/hooks";
import type { Download } from "../shared/model.ts";
import { copy, saveAs, type Saved } from "./save.ts";

const AFTER_SAVING: Record<Saved, string> = {
  saved: "Saved",
  cancelled: "",
  downloaded: "",
  rescued: "That file could not be written, so this was sent to your downloads instead.",
};

/** The actions on a result, and how the last one ended. */
export interface Delivery {
  readonly status: string;
  /** Copies `text`. Inside a copy event, a string is put on the clipboard at once. */
  readonly copy: (text: string | Blob, event?: ClipboardEvent) => void;
  readonly save: () => void;
}

/** Copies or saves `download`. `name` has no extension. The status lasts while the content does. */
export function useDelivery({ blob, extension }: Download, name: string): Delivery {
  const [last, setLast] = useState<{ blob: Blob; status: string }>();
  function report(pending: Promise<string>): void {
    setLast(undefined);
    void pending.then((status) => setLast({ blob, status }));
  }
  return {
    status: last?.blob === blob ? last.status : "",
    copy(text, event) {
      event?.preventDefault();
      const isAtOnce = typeof text === "string" && event?.clipboardData;
      if (isAtOnce) event.clipboardData.setData("text/plain", text);
      const copying = isAtOnce ? Promise.resolve(true) : copy(text);
      report(
        copying.then((ok) => (ok ? "Copied" : "The browser refused to copy: save it instead.")),
      );
    },
    save: () => report(saveAs(blob, `${name}.${extension}`).then((end) => AFTER_SAVING[end])),
  };
}
