interface SavePicker {
  showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;
}

function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** How saving ended. `rescued` means that the chosen file failed, and a download replaced it. */
export type Saved = "saved" | "cancelled" | "downloaded" | "rescued";

/** Saves `blob` with a save dialog if the browser has one, and otherwise as a download. */
export async function saveAs(blob: Blob, name: string): Promise<Saved> {
  let file: FileSystemFileHandle | undefined;
  try {
    file = await (window as SavePicker).showSaveFilePicker?.({ suggestedName: name });
    if (file) {
      await blob.stream().pipeTo(await file.createWritable());
      return "saved";
    }
  } catch (error) {
    // A write that the browser blocks is an AbortError too, and that is not the user's choice.
    if (!file && error instanceof DOMException && error.name === "AbortError") return "cancelled";
  }
  download(blob, name);
  return file ? "rescued" : "downloaded";
}

/** Copies a text to the clipboard. Returns whether the browser allowed it. */
export async function copy(text: string | Blob): Promise<boolean> {
  try {
    // `blob.text()` would drop a leading U+FEFF, which can be a digit.
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    await navigator.clipboard.writeText(
      typeof text === "string" ? text : decoder.decode(await text.arrayBuffer()),
    );
    return true;
  } catch {
    return false;
  }
}
