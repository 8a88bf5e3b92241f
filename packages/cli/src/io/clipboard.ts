import { Readable } from "node:stream";
import { ZalgoError } from "@zalgo/common";
import { tryUtf8 } from "@zalgo/common/internal";
import { say, type Streams } from "./streams.ts";

const clipboardError = (reason: string, remedy: string): ZalgoError =>
  new ZalgoError({ code: "clipboard", reason, remedy });

const NEEDS = "On Linux, that needs a display, and xsel or wl-clipboard.";

/** Copies a result to the system clipboard. */
export async function copy(result: Uint8Array, io: Streams): Promise<void> {
  const text = tryUtf8(result);
  if (text === undefined)
    throw clipboardError("The result is not text, so it was not copied", "Save it with -o.");
  const { default: clipboard } = await import("clipboardy");
  await clipboard.write(text).catch(() => {
    throw clipboardError(
      "There is no clipboard to copy to",
      `${NEEDS} You can save the result with -o instead.`,
    );
  });
  say(io, "Copied to the clipboard.");
}

/** Returns the text on the system clipboard, as a stream that can stand in for standard input. */
export async function pasted(): Promise<Readable> {
  const { default: clipboard } = await import("clipboardy");
  const text = await clipboard.read().catch(() => {
    throw clipboardError(
      "There is no clipboard to paste from",
      `${NEEDS} You can name a file instead.`,
    );
  });
  if (text === "") throw clipboardError("The clipboard has no text", "Copy the text first.");
  return Readable.from([Buffer.from(text)]);
}
