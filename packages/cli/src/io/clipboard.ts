import { ZalgoError } from "@zalgo/common";
import { tryUtf8 } from "@zalgo/common/internal";
import { say, type Streams } from "./streams.ts";

/** Copies a result to the system clipboard. */
export async function copy(result: Uint8Array, io: Streams): Promise<void> {
  const text = tryUtf8(result);
  if (text === undefined) {
    const reason = "The result is not text, so it was not copied";
    throw new ZalgoError({ code: "clipboard", reason, remedy: "Save it with -o." });
  }
  const { default: clipboard } = await import("clipboardy");
  try {
    await clipboard.write(text);
  } catch {
    const reason = "There is no clipboard to copy to";
    const remedy =
      "On Linux, copying needs a display, and xsel or wl-clipboard. You can save the result with -o instead.";
    throw new ZalgoError({ code: "clipboard", reason, remedy });
  }
  say(io, "Copied to the clipboard.");
}
