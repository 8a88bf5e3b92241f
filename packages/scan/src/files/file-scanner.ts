import { blocks, inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import {
  ARCHIVE_LIMITS,
  archiveKind,
  checkNesting,
  checkNotNull,
  checkSize,
  concatBytes,
  copyBytes,
  isBytes,
  printable,
  toBytes,
  wrongType,
} from "@zalgo/common/internal";
import { isRemovable } from "../edits.ts";
import { cleaned } from "./cleaning.ts";
import {
  contentOf,
  hidesNothing,
  windowsInView,
  windowsOf,
  type Content,
  type FileFinding,
  type FileOptions,
} from "./content.ts";
import { findingsIn } from "./findings.ts";
import { textOf } from "./positions.ts";
import type { Part } from "./types/type.ts";
import { piecesOf, type View } from "./views.ts";
import { uncleanable, type Warn } from "./warnings.ts";
import { withBudget } from "../scan.ts";

/** How a file is read. `markup` is XML or HTML inside a document or an email. */
export type FileType =
  "text" | "json" | "markup" | "rtf" | "email" | "pdf" | "png" | "jpeg" | "binary";

/** The options of {@link FileScanner}. */
export interface FileScannerOptions extends FileOptions {
  /**
   * What holds the file: an archive, or the scanner of an email. Its markup is then read as a
   * document's, and what the email's own source already shows is not reported again.
   */
  readonly container?: "archive" | FileScanner | undefined;
}

const gathered = (all: Iterable<Uint8Array>): Uint8Array => concatBytes(Array.from(all, copyBytes));

/**
 * Reads one file in steps, and in bounded memory unless it is an email. `scanBytes` and the `zalgo`
 * command are built on it. It does not open archives. Each member throws a `ZalgoError` for a file
 * that cannot be read.
 */
export class FileScanner {
  readonly #content: Content;
  readonly #options: FileScannerOptions;
  #previews: Set<string> | undefined;

  constructor(file: Uint8Array | ByteSource, options: FileScannerOptions = {}) {
    if (!isBytes(file) && typeof (file as Partial<ByteSource> | undefined)?.read !== "function")
      throw wrongType(file, "a Uint8Array");
    checkNotNull(options);
    this.#options = options;
    this.#content = contentOf(
      isBytes(file) ? inMemory(file) : file,
      options,
      options.container !== undefined,
    );
  }

  /** The file's type. A damaged PDF or image that is not text either is `binary`. */
  get type(): FileType {
    const { carrier, type } = this.#content;
    if (carrier && !carrier.fault) return carrier.type;
    return type?.name ?? (this.#textViews.length > 0 ? "text" : "binary");
  }

  /**
   * Whether some of the content is binary or in a second encoding, and so is searched only for long
   * payloads. No findings then do not show that the file is clean.
   */
  get isPartlyRead(): boolean {
    return this.type === "binary" || this.#content.views.isMixed;
  }

  /** What `examine` of `@zalgo/carriers/files` says, for a PDF, PNG or JPEG. */
  get carrier(): Content["carrier"] {
    return this.#content.carrier;
  }

  get #textViews(): View[] {
    return this.#content.views.all.filter(({ readsAsText }) => readsAsText);
  }

  /** Returns whether a quick look at the bytes proves that {@link findings} would yield nothing. */
  isCleanByBytes(): boolean {
    const content = this.#content;
    const { all, searches } = content.views;
    return (
      !content.carrier &&
      all.every((view) => hidesNothing(content, view)) &&
      searches().length === 0
    );
  }

  /** Yields the findings, except those in {@link parts}. A longer payload than `longestPayload` gets only a preview. */
  *findings(longestPayload?: number): Generator<FileFinding> {
    const { container } = this.#options;
    for (const finding of findingsIn(this.#content, longestPayload))
      if (!(container instanceof FileScanner) || !container.#reports(finding)) yield finding;
  }

  #reports({ preview }: FileFinding): boolean {
    this.#previews ??= new Set(Array.from(findingsIn(this.#content, 0), (each) => each.preview));
    return this.#previews.has(preview);
  }

  /** Returns the headers, bodies and attachments of an email. Any other file has no parts. */
  async parts(): Promise<Part[]> {
    const { file, type } = this.#content;
    if (!type?.partsOf) return [];
    checkSize(file.length, ARCHIVE_LIMITS.wholeBytes);
    const view = this.#textViews[0]!;
    return type.partsOf(
      view.name === "utf-8"
        ? gathered(blocks(file, view.start))
        : toBytes([...piecesOf(file, view)].join("")),
    );
  }

  /** Returns the view to show: one that has a finding, or else the most likely. */
  #viewToShow(): View {
    const views = this.#textViews;
    const hasFinding = (view: View): boolean => {
      for (const { findings } of windowsInView(this.#content, view, 0))
        if (findings.length > 0) return true;
      return false;
    };
    const view = (views.length > 1 ? views.find(hasFinding) : undefined) ?? views[0];
    if (view) return view;
    throw new ZalgoError({ code: "not-text", reason: "It is not text", remedy: "Use zalgo scan." });
  }

  /** Yields the file's text in pieces. For RTF and markup, that is the text without its syntax. */
  text(): Iterable<string> {
    const { file, type, options } = this.#content;
    const pieces = piecesOf(file, this.#viewToShow());
    return type?.runsOf ? textOf(type.runsOf(pieces, options)) : pieces;
  }

  /** Yields {@link text}, as `reveal` would show it. */
  *revealed(): Generator<string> {
    for (const window of windowsOf(this.text(), { ...this.#content.options, longestPayload: 0 }))
      yield window.revealed();
  }

  /**
   * Returns the blocks of the cleaned file, or `undefined` if there is nothing to remove. `warn` is
   * told of each place that a person should check.
   * @throws ZalgoError with the code `uncleanable` if removing what was found could break the file.
   */
  async cleaned(warn: Warn = () => undefined): Promise<Iterable<Uint8Array> | undefined> {
    const { file, type } = this.#content;
    const result = cleaned(this.#content, warn);
    if (!type?.refusal) return result;
    // Only raw characters can be removed from such a file, so the result must prove that they were all.
    checkSize(file.length, ARCHIVE_LIMITS.wholeBytes);
    const bytes = gathered(result ?? blocks(file));
    if (await new FileScanner(bytes, this.#options).#hasRemovable(0, warn))
      throw uncleanable(type.refusal.reason, type.refusal.remedy);
    return result && [bytes];
  }

  async #hasRemovable(depth: number, warn: Warn): Promise<boolean> {
    for (const finding of this.findings(0)) if (isRemovable(finding)) return true;
    const options = withBudget(this.#options);
    for (const { name, bytes } of await this.parts()) {
      checkNesting(depth);
      if (archiveKind(inMemory(bytes), name))
        warn(
          { line: 1, column: 1 },
          `left the attached archive ${printable(name)} unread. Check it with zalgo scan.`,
        );
      const part = new FileScanner(bytes, { ...options, name, container: this });
      if (await part.#hasRemovable(depth + 1, warn)) return true;
    }
    return false;
  }
}
