// A file without what it hides.
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import { DecodeError, ZalgoError } from "@zalgo/common";
import { convert, type Chunks } from "@zalgo/common/files/internal";
import { copyBytes, fromUtf8, holdingBack, saveAs, wholeUtf8Length } from "@zalgo/common/internal";
import { LiveScanner, type DescribedFinding, type Window } from "@zalgo/scan";
import { losslessBytes, losslessText } from "../io/lossless.ts";
import { findingsInView, windowsOf, type Content } from "./content.ts";
import type { FileOptions } from "./settings.ts";
import { piecesOf, startOfText, type View } from "./views.ts";

/** Told of each finding that is left in place. */
export type OnLeft = (finding: DescribedFinding) => void;

function uncleanable(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "uncleanable", reason, remedy });
}

/** The text of a view, if writing it back would give the same bytes. */
function* faithfulPieces(file: ByteSource, view: View): Generator<string> {
  let at = startOfText(file, view);
  for (const piece of piecesOf(file, view)) {
    const saved = saveAs(piece, view);
    if (piece.includes("\ufffd") && Buffer.compare(saved, file.read(at, at + saved.length)) !== 0) {
      // This throws the error that has the exact place.
      if (view.name === "utf-8") fromUtf8(file.read(at, at + saved.length), at);
      throw new DecodeError(
        {
          code: "invalid-utf16",
          reason: "The UTF-16 text is damaged or cut short",
          remedy: "Save it again.",
        },
        at,
      );
    }
    at += saved.length;
    yield piece;
  }
}

function* cleanedText({ file, options }: Content, view: View): Generator<Uint8Array> {
  yield copyBytes(file.read(0, startOfText(file, view)));
  for (const window of windowsOf(faithfulPieces(file, view), options))
    yield saveAs(window.cleaned(), view);
}

function cleanedCarrier({ file, carrier, options }: Content): Iterable<Uint8Array> | undefined {
  const { carried, remains, fault, trailing } = carrier ?? {};
  if (remains && options.looksInCarriers)
    throw uncleanable(
      `It holds a payload, but is damaged. ${fault!.reason}`,
      "Get a fresh copy of the file.",
    );
  const rest = carried && options.looksInCarriers ? carried.carrier() : undefined;
  if (!trailing || !options.also.includes("trailing")) return rest;
  const length = trailing.start - (rest ? lengthLost(file, carried!.carrier()) : 0);
  return cutTo(length, rest ?? blocks(file));
}

function lengthLost(file: ByteSource, rest: Iterable<Uint8Array>): number {
  let lost = file.length;
  for (const block of rest) lost -= block.length;
  return lost;
}

function* cutTo(length: number, all: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const block of all) {
    if (length > 0) yield block.subarray(0, length);
    length -= block.length;
  }
}

/** Whether offsets into a file are recorded in it, so that no character can be taken out. */
function hasOffsets({ file, carrier }: Content): boolean {
  return (
    carrier !== undefined &&
    losslessText(file.read(Math.max(0, file.length - 2048), file.length)).includes("startxref")
  );
}

/** The file without what it hides, or `undefined` if there is nothing to remove. */
export function cleaned(content: Content, onLeft: OnLeft): Iterable<Uint8Array> | undefined {
  const dirty = content.views.filter((view) => {
    let isDirty = false;
    for (const finding of findingsInView(content, view, 0)) {
      if (finding.kind === "lookalike") onLeft(finding);
      else isDirty = true;
      if (isDirty && !content.options.also.includes("lookalike")) break;
    }
    return isDirty;
  });
  const withoutCarried = cleanedCarrier(content);
  if (dirty.length === 0) return withoutCarried;
  if (dirty.length > 1 || !dirty[0]!.readsAsText || withoutCarried || hasOffsets(content)) {
    const reason =
      "It hides something in its text, but is not plain text, so taking that out could break it";
    throw uncleanable(reason, "See zalgo scan, and make the file again from its source.");
  }
  return cleanedText(content, dirty[0]!);
}

/** Whether a pipe that begins with `head` is UTF-8 text, which can be cleaned as it comes. */
export function isPlainPipe(head: Uint8Array): boolean {
  return !/\0|%PDF|^[\udc80-\udcff]|^%P?D?$/u.test(losslessText(head.subarray(0, 8000)));
}

/** UTF-8 without what it hides, as it comes. Bytes that are not UTF-8 are passed on as they are. */
export async function* cleanedLive(
  chunks: Chunks,
  options: FileOptions,
  onLeft: OnLeft,
): AsyncGenerator<Uint8Array> {
  const scanner = new LiveScanner({ ...options, longestPayload: 0 });
  function bytesOf(windows: Iterable<Window>): Uint8Array {
    let text = "";
    for (const window of windows) {
      window.findings.filter(({ kind }) => kind === "lookalike").forEach(onLeft);
      text += window.cleaned();
    }
    return losslessBytes(text);
  }
  for await (const chunk of convert(chunks, holdingBack(wholeUtf8Length)))
    yield bytesOf(scanner.write(losslessText(chunk)));
  yield bytesOf(scanner.end());
}
