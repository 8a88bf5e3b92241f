import { ARCHIVE_LIMITS, checkNotNull, checkSize, checkString } from "@zalgo/common/internal";
import { examine, type ByteSource, type Examined } from "@zalgo/carriers/files";
import type { AnyCheck, ScanOptions } from "../finding.ts";
import { LAYER } from "../layers/layer.ts";
import type { DescribedFinding, StreamOptions, Window } from "../streams/window.ts";
import { WindowScanner } from "../streams/windows.ts";
import { hasBytes } from "./signs.ts";
import { typeOf } from "./types/index.ts";
import type { Shown, TextType } from "./types/type.ts";
import { piecesOf, viewsOf, type EncodingName, type View, type Views } from "./views.ts";
import { checkOptions, type Settings } from "../scan.ts";

/** The options of `scanBytes`. `excludeFormats` can also name `lupin`, a file in a PDF, PNG or JPEG. */
export interface FileOptions extends ScanOptions<AnyCheck> {
  /** The file's name or path. It is only a hint, for a type that the content does not show. */
  readonly name?: string | undefined;
  /** Let a line that contains `zalgo-ignore-next-line` excuse the next one. An attacker can write that too. */
  readonly allowInline?: boolean | undefined;
}

/**
 * Something hidden in a file. Its positions refer to the file's source, such as its escapes. In a
 * PDF, an image or a part in UTF-16, `start` and `end` count bytes.
 */
export interface FileFinding extends DescribedFinding {
  /** The encoding in which it was read, unless that is UTF-8. */
  readonly encoding?: EncodingName;
  /** For a hidden file or trailing data, yields its bytes. Each block is valid until the next. */
  readonly blocks?: () => Iterable<Uint8Array>;
}

/** The format name for a payload in a PDF, PNG or JPEG. */
export const CARRIED = "lupin";

/** A file with its detected type. */
export interface Content {
  readonly file: ByteSource;
  readonly options: StreamOptions & Settings;
  readonly looksInCarriers: boolean;
  readonly carrier: Examined | undefined;
  readonly views: Views;
  readonly type: TextType | undefined;
  /** Returns the source of a view, and what the type shows of it. Each is read once. */
  readonly shown: (view: View) => Shown & { readonly source: string };
}

/** Detects whether a file is a carrier, in which encodings it could be text, and of what type. */
export function contentOf(file: ByteSource, given: FileOptions, isInside: boolean): Content {
  const forText = textOptions(given);
  const { name = "", excludeFormats } = given;
  const carrier = examine(file);
  const views = viewsOf(file, carrier !== undefined);
  const isText = !carrier && views.all.some(({ readsAsText }) => readsAsText);
  const type = isText ? typeOf(file, name, isInside) : undefined;
  const looksInCarriers = !excludeFormats?.includes(CARRIED);
  const options = type?.layer ? { ...forText, [LAYER]: type.layer } : forText;
  let known: Map<View, ReturnType<Content["shown"]>> | undefined;
  function shown(view: View): ReturnType<Content["shown"]> {
    if (!(known ??= new Map()).has(view)) {
      checkSize(file.length, ARCHIVE_LIMITS.wholeBytes);
      const source = [...piecesOf(file, view)].join("");
      known.set(view, { source, ...type!.show!(source, options) });
    }
    return known.get(view)!;
  }
  return { file, options, looksInCarriers, carrier, views, type, shown };
}

/** Validates the options for a file, and returns those for a text, which know no carriers. */
export function textOptions(given: FileOptions): StreamOptions {
  checkNotNull(given);
  const { name, excludeFormats } = given;
  checkString(name ?? "");
  const options =
    Array.isArray(excludeFormats) && excludeFormats.includes(CARRIED)
      ? {
          ...given,
          excludeFormats: (excludeFormats as string[]).filter((each) => each !== CARRIED),
        }
      : given;
  checkOptions(options);
  return options;
}

/** Returns whether `options` ask for more than marks and invisible characters in a text. */
export function seeksVisible({ all, also = [] }: StreamOptions): boolean {
  return all === true || also.some((check) => !["trailing", "archives", "bom"].includes(check));
}

/** Returns whether a view's raw bytes prove that it hides nothing. */
export function hidesNothing({ file, options, views, type }: Content, view: View): boolean {
  if (view.name !== "utf-8" || views.isSuspect) return false;
  if (!view.readsAsText) return true;
  return (
    !seeksVisible(options) && !type?.show && !(type?.layer && hasBytes(file, type.layer.suspect()))
  );
}

/** A layer without units is decoded from its start, so a source of up to this length is not cut. */
const WHOLE_SOURCE = 2 ** 26;

/** Scans a text that is given in pieces, and yields its windows. */
export function* windowsOf(
  pieces: Iterable<string>,
  options: StreamOptions & Settings,
): Generator<Window> {
  const layer = options[LAYER];
  const scanner = new WindowScanner(options, layer && !layer.unitsIn ? WHOLE_SOURCE : undefined);
  for (const piece of pieces) yield* scanner.write(piece);
  yield* scanner.end();
}

/** Yields the windows of a text view as it is written, or none if its bytes prove that it hides nothing. */
export function* windowsInView(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<Window> {
  if (!hidesNothing(content, view))
    yield* windowsOf(piecesOf(content.file, view), { ...content.options, longestPayload });
}

/** Yields the findings of `windows`, which were read in a view. */
export function* findingsOf(windows: Iterable<Window>, { name }: View): Generator<FileFinding> {
  for (const { findings } of windows)
    yield* name === "utf-8" ? findings : findings.map((each) => ({ ...each, encoding: name }));
}
