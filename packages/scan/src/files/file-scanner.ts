import { blocks, inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import {
  ARCHIVE_LIMITS,
  archiveKind,
  checkNotNull,
  checkSize,
  concatBytes,
  copyBytes,
  isBytes,
  toBytes,
  wrongType,
} from "@zalgo/common/internal";
import { hasUnwantedBom } from "./bom.ts";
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
import { ALL, type Coverage, type Gap } from "./coverage.ts";
import { findingsIn } from "./findings.ts";
import { warnOfLeftovers } from "./leftovers.ts";
import type { Part } from "./types/type.ts";
import { piecesOf, type View } from "./views.ts";
import type { Warn } from "./warnings.ts";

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

const REASONS = {
  binary: "It is binary, so it was searched only for long payloads",
  mixed: "Part of it is binary or in a second encoding, and was searched only for long payloads",
  archive: "It is an archive, which only the zalgo command opens",
  pdf: "It is a PDF, and the text of its pages was not read",
};

const gapFor = (code: keyof typeof REASONS): Gap => ({
  extent: "part",
  code,
  reason: REASONS[code],
});

const gathered = (all: Iterable<Uint8Array>): Uint8Array => concatBytes(Array.from(all, copyBytes));

const previewsIn = (content: Content): Set<string> =>
  new Set(Array.from(findingsIn(content, 0), ({ preview }) => preview));

/**
 * Reads one file in steps, and in bounded memory unless it is an email or a document. `scanBytes` and the `zalgo`
 * command are built on it. It does not open archives. Each member throws a `ZalgoError` for a file
 * that cannot be read.
 */
export class FileScanner {
  readonly #content: Content;
  readonly #options: FileScannerOptions;
  #previews: Set<string> | undefined;
  #plainBody: Uint8Array | undefined;
  #previewsInBody: Set<string> | undefined;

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

  /** How much of the file {@link findings} reads. That of an email does not include its parts. */
  get coverage(): Coverage {
    const { file, carrier, type, views, shown } = this.#content;
    if (!carrier?.carried && archiveKind(file, this.#options.name)) return gapFor("archive");
    if (this.type === "binary")
      return { ...gapFor("binary"), ...(carrier?.fault && { detail: carrier.fault.reason }) };
    if (views.isMixed) return gapFor("mixed");
    if (carrier?.type === "pdf") return gapFor("pdf");
    return (type?.show && shown(this.#textViews[0]!).gap) ?? ALL;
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
      !hasUnwantedBom(content) &&
      all.every((view) => hidesNothing(content, view)) &&
      searches().length === 0
    );
  }

  /** Yields the findings, except those in {@link parts}. A longer payload than `longestPayload` gets only a preview. */
  *findings(longestPayload?: number): Generator<FileFinding> {
    const { container, name = "" } = this.#options;
    for (const finding of findingsIn(this.#content, longestPayload))
      if (!(container instanceof FileScanner) || !container.#reports(finding, name)) yield finding;
  }

  /** Returns whether an email has already shown a finding of its part `name`. */
  #reports({ kind, preview }: FileFinding, name: string): boolean {
    this.#previews ??= previewsIn(this.#content);
    if (this.#previews.has(preview)) return true;
    // The two bodies are one message in two forms.
    if (kind !== "payload" || !/(?:^|!)body\.html$/.test(name) || !this.#plainBody) return false;
    this.#previewsInBody ??= previewsIn(
      contentOf(inMemory(this.#plainBody), { ...this.#options, name: "" }, true),
    );
    return this.#previewsInBody.has(preview);
  }

  /** Returns the headers, bodies and attachments of an email. Any other file has no parts. */
  async parts(): Promise<Part[]> {
    const { file, type } = this.#content;
    if (!type?.partsOf) return [];
    checkSize(file.length, ARCHIVE_LIMITS.wholeBytes);
    const view = this.#textViews[0]!;
    const parts = await type.partsOf(
      view.name === "utf-8"
        ? gathered(blocks(file, view.start))
        : toBytes([...piecesOf(file, view)].join("")),
    );
    this.#plainBody = parts.find(({ name }) => name === "body.txt")?.bytes;
    return parts;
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

  /** Yields the file's text in pieces. For RTF and markup, that is the text without its syntax, unless `what` is `source`. */
  text(what: "shown" | "source" = "shown"): Iterable<string> {
    const { file, type, shown } = this.#content;
    const view = this.#viewToShow();
    if (!type?.show || what === "source") return piecesOf(file, view);
    // An escape can stand for half of a surrogate pair.
    return shown(view).texts.map(({ plain }) => plain.replace(/\p{Cs}/gu, "\ufffd"));
  }

  /** Yields {@link text}, as `reveal` would show it. */
  *revealed(what: "shown" | "source" = "shown"): Generator<string> {
    for (const window of windowsOf(this.text(what), {
      ...this.#content.options,
      longestPayload: 0,
    }))
      yield window.revealed();
  }

  /**
   * Returns the blocks of the cleaned file, or `undefined` if there is nothing to remove. `warn` is
   * told of each place that a person should check.
   * @throws ZalgoError with the code `uncleanable` if removing what was found could break the file.
   */
  async cleaned(warn: Warn = () => undefined): Promise<Iterable<Uint8Array> | undefined> {
    const { file, type } = this.#content;
    if (!type?.remedy) return cleaned(this.#content, warn);
    // Only raw characters can be removed from such a file, and only if it then shows the same.
    checkSize(file.length, ARCHIVE_LIMITS.wholeBytes);
    const warnings: Parameters<Warn>[] = [];
    const result = cleaned(this.#content, (...warning) => warnings.push(warning));
    const bytes = result && gathered(result);
    const options = this.#options;
    const after = bytes && new FileScanner(bytes, options);
    const isKept = after && (!type.show || after.#visibleText() === this.#visibleText());
    if (isKept) for (const warning of warnings) warn(...warning);
    const opened = isKept ? { file: inMemory(bytes), scanner: after } : { file, scanner: this };
    await warnOfLeftovers({ ...opened, options }, type.remedy, warn);
    return isKept ? [bytes] : undefined;
  }

  #visibleText(): string {
    return Array.from(windowsOf(this.text(), this.#content.options), (window) =>
      window.cleaned(),
    ).join("");
  }
}
