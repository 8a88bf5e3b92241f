import { ageFormOf, isUtf8 } from "@zalgo/common/internal";
import { fileTypeFromBuffer } from "file-type";
import type { Download } from "../shared/model.ts";

/** The types whose files can be plain text. Another match in a text is chance, such as "BM" for a bitmap. */
const TEXTUAL = ["pdf", "rtf", "xml", "ics", "vcf", "vtt"];

async function extensionOf(bytes: Uint8Array): Promise<string> {
  if (ageFormOf(bytes)) return "age";
  // A damaged file can make the detection throw, and must still be saved.
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  const isText = isUtf8(bytes) && !bytes.includes(0);
  if (type && (!isText || TEXTUAL.includes(type.ext))) return type.ext;
  return isText ? "txt" : "bin";
}

/** Prepares bytes for saving, with the extension that their content shows. */
export async function downloadOf(bytes: Uint8Array): Promise<Download> {
  return { blob: new Blob([bytes as BlobPart]), extension: await extensionOf(bytes) };
}
