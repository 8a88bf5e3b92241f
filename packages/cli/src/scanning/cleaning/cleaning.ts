// Produces the cleaned version of a file.
import { blocks, inMemory, type ByteSource } from "@zalgo/carriers/files";
import { DecodeError, ZalgoError } from "@zalgo/common";
import { convert, type Chunks } from "@zalgo/common/files/internal";
import {
  copyBytes,
  fromUtf8,
  holdingBack,
  saveAs,
  sniffEncoding,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import { LiveScanner, type DescribedFinding, type Window } from "@zalgo/scan";
import { losslessBytes, losslessText } from "../../io/lossless.ts";
import { archiveKind, archiveRefusal, kindByStart } from "../reading/archives/kind.ts";
import {
  findingsInPngText,
  findingsInView,
  windowsInView,
  type Content,
} from "../reading/content.ts";
import type { FileOptions } from "../settings/settings.ts";
import { hasBinaryPart, piecesOf, startOfText, type View } from "../reading/views.ts";

/** Receives a position that the user should check after cleaning, and the reason. */
export type Warn = (place: { line: number; column: number }, warning: string) => void;

function uncleanable(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "uncleanable", reason, remedy });
}

const JOINED =
  "a removal here joins two punctuation characters. In code, check that the meaning is the same.";
const TWO_SIGNS = /^[!-/:-@[-`{-~]{2}$/;

/**
 * Creates a function that cleans the consecutive windows of one text, and warns about risky
 * removals.
 */
function windowCleaner(warn: Warn): (window: Window) => string {
  let last = "";
  // A very long finding has its own windows, so the characters on its two sides are in different
  // windows.
  let long: DescribedFinding | undefined;
  return (window) => {
    const text = window.cleaned();
    if (long && TWO_SIGNS.test(last + text.charAt(0))) warn(long, JOINED);
    if (text !== "") [last, long] = [text.at(-1)!, undefined];
    if (window.original === "") long ??= window.findings[0];
    for (const finding of window.findings.filter(({ kind }) => kind === "lookalike"))
      warn(finding, `left the look-alike ${finding.preview}. Retype it yourself.`);
    for (const place of window.joins?.() ?? []) warn(place, JOINED);
    return text;
  };
}

/** Throws unless encoding the view's text again would reproduce the file's bytes. */
function checkFaithful(file: ByteSource, view: View): void {
  let at = startOfText(file, view);
  for (const piece of piecesOf(file, view)) {
    const isSuspect = piece.includes("\ufffd");
    const length = view.name === "utf-8" ? Buffer.byteLength(piece) : 2 * piece.length;
    if (isSuspect && Buffer.compare(saveAs(piece, view), file.read(at, at + length)) !== 0) {
      // This call throws the error with the exact position.
      if (view.name === "utf-8") fromUtf8(file.read(at, at + length), at);
      const reason = "The UTF-16 text is damaged or truncated";
      throw new DecodeError({ code: "invalid-utf16", reason, remedy: "Save it again." }, at);
    }
    at += length;
  }
}

/** A scan that has been paused at the first thing to remove. */
interface Dirty {
  readonly view: View;
  /** The number of bytes of text before the first window that changes. */
  readonly cleanBytes: number;
  /** The cleaned text from that window on. */
  readonly rest: Iterable<string>;
}

/** Scans a view up to the first window that changes. Cleaning then continues the same scan. */
function firstChange(content: Content, view: View, warn: Warn): Dirty | undefined {
  if (!view.readsAsText)
    return findingsInView(content, view, 0).next().done
      ? undefined
      : { view, cleanBytes: 0, rest: [] };
  const windows = windowsInView(content, view, 0);
  const cleanedOf = windowCleaner(warn);
  function* from(first: string): Generator<string> {
    yield first;
    for (const window of windows) yield cleanedOf(window);
  }
  let cleanBytes = 0;
  for (let next = windows.next(); !next.done; next = windows.next()) {
    const text = cleanedOf(next.value);
    if (text !== next.value.original) return { view, cleanBytes, rest: from(text) };
    cleanBytes += view.name === "utf-8" ? Buffer.byteLength(text) : 2 * text.length;
  }
  return undefined;
}

function* cleanedText(file: ByteSource, { view, cleanBytes, rest }: Dirty): Generator<Uint8Array> {
  checkFaithful(file, view);
  for (const block of blocks(file, 0, startOfText(file, view) + cleanBytes)) yield copyBytes(block);
  for (const text of rest) yield saveAs(text, view);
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

/**
 * Returns whether the file records byte offsets, as a PDF does. Removing a character would
 * invalidate them.
 */
function hasOffsets({ file, carrier }: Content): boolean {
  return (
    carrier !== undefined &&
    losslessText(file.read(Math.max(0, file.length - 2048), file.length)).includes("startxref")
  );
}

/** Returns the cleaned file, or `undefined` if there is nothing to remove. */
export function cleaned(content: Content, warn: Warn): Iterable<Uint8Array> | undefined {
  const dirty = content.views.flatMap((view) => firstChange(content, view, warn) ?? []);
  const withoutCarried = cleanedCarrier(content);
  const hasPngText = !findingsInPngText(content).next().done;
  if (dirty.length === 0 && !hasPngText) return withoutCarried;
  if (archiveKind(content.file)) throw archiveRefusal();
  if (
    hasPngText ||
    dirty.length > 1 ||
    !dirty[0]!.view.readsAsText ||
    (dirty[0]!.view.name === "utf-8" && hasBinaryPart(content.file)) ||
    withoutCarried ||
    hasOffsets(content)
  ) {
    const reason =
      "It has hidden characters, but is not a plain text file, so removing them could break it";
    throw uncleanable(
      reason,
      "List them with zalgo scan, and regenerate the file from its source.",
    );
  }
  return cleanedText(content.file, dirty[0]!);
}

/**
 * Returns whether a pipe that starts with `head` is UTF-8 text, which can be cleaned as it arrives.
 */
export function isPlainPipe(head: Uint8Array): boolean {
  return (
    !kindByStart(head) &&
    !/\0|%PDF|^[\udc80-\udcff]|^%P?D?$/u.test(losslessText(head.subarray(0, 8000)))
  );
}

/** Cleans UTF-8 as it arrives. Invalid bytes are passed through unchanged. */
export async function* cleanedLive(
  { head, chunks }: { head: Uint8Array; chunks: Chunks },
  options: FileOptions,
  warn: Warn,
): AsyncGenerator<Uint8Array> {
  const scanner = new LiveScanner({ ...options, longestPayload: 0, cleanOnly: true });
  const cleanedOf = windowCleaner(warn);
  const bytesOf = (windows: Iterable<Window>): Uint8Array =>
    losslessBytes(Array.from(windows, cleanedOf).join(""));
  // As in a file, a byte order mark is not part of the text.
  let skip = startOfText(inMemory(head), sniffEncoding(head));
  yield head.slice(0, skip);
  for await (const chunk of convert(chunks, holdingBack(wholeUtf8Length))) {
    yield bytesOf(scanner.write(losslessText(chunk.subarray(skip))));
    skip = Math.max(0, skip - chunk.length);
  }
  yield bytesOf(scanner.end());
}
