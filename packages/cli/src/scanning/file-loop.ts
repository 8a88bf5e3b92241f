// The loop over files that `scan` and `clean` share.
import type { ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import { blame, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { Progress } from "../io/progress.ts";
import { chunksIfPipe, openedIfFile, seekable, spooled, type OpenFile } from "../io/seekable.ts";
import type { Streams } from "../io/streams.ts";
import { archiveKind, archiveRefusal, isArchive, MAGIC_LENGTH } from "./reading/archives/kind.ts";
import {
  contentOf,
  hasFindings,
  isBinary,
  isCleanByBytes,
  type Content,
} from "./reading/content.ts";
import { isDocumentPart } from "./reading/document-text.ts";
import { Listing, type Target } from "./choosing/listing.ts";
import { nameAsContent, UnusualNames } from "./reading/names.ts";
import { optionsByPath, type FileOptions, type Settings } from "./settings/settings.ts";
import { counted, Tally } from "./reporting/tally.ts";
import { Mark, markOf, Triage } from "./reading/triage.ts";

/** A callback that processes a file while it is open. */
export type Visit<T> = (
  path: string,
  content: Content,
  close: () => void,
) => Iterable<T> | AsyncIterable<T>;

/**
 * What the loop is used for.
 *
 * - `scan` also visits file names and the files in archives.
 * - `write` does not pre-scan, because the visitor scans each file itself.
 * - `print` visits every file, and throws on the first failure.
 */
export type Mode = "scan" | "write" | "print";

const PDF_NOTE =
  "is a PDF, and the text of its pages was not read. To scan that: pdftotext FILE - | zalgo scan";

/** One run over a set of files. A failure in one file does not stop the others. */
export class FileLoop {
  readonly tally: Tally;
  readonly optionsFor: (path: string) => FileOptions;
  readonly #settings: Settings;
  readonly #mode: Mode;
  readonly #listing: Listing;
  readonly #triage: Triage;
  readonly #io: Streams;

  constructor(settings: Settings, mode: Mode, io: Streams) {
    if (settings.flags.staged && settings.flags.since !== undefined)
      throw usageError("--staged and --since cannot be combined", "Use one of them.");
    this.#settings = settings;
    this.#mode = mode;
    this.#triage = new Triage(settings);
    this.#listing = new Listing(settings, () => this.#triage.countFile());
    this.#io = io;
    this.tally = new Tally(io);
    this.optionsFor = optionsByPath(settings);
  }

  /** Visits each file under `paths`, in order. A file that is known to be clean may be skipped. */
  async *over<T>(paths: readonly string[], visit: Visit<T>): AsyncGenerator<T> {
    const listing = this.#listing;
    if (this.#settings.flags.staged) {
      for await (const [target, file] of listing.staged(paths))
        yield* this.#reporting(target.path, this.#visitFile(target, file, visit));
    } else {
      await listing.add(paths);
    }
    for (const failure of listing.failures) this.tally.fail(failure);
    for (const [path, note] of listing.notes) this.tally.note(path, note);
    yield* this.#visitTargets(listing.targets, visit);
    for (const [path, name] of listing.names.all) {
      const content = nameAsContent(name, this.optionsFor(path));
      if (this.#mode === "scan") yield* visit(path, content, () => undefined);
      else if (this.#mode === "write" && hasFindings(content))
        this.tally.note(path, "has hidden characters in its name. Rename it yourself.");
    }
  }

  /** The sentences that summarise what was skipped. Each starts with a space. */
  get leftOut(): string {
    const { ignored, excluded } = this.#listing;
    const { binaries, archives } = this.tally;
    const { configPath } = this.#settings;
    return [
      binaries > 0 && ` Skipped ${counted(binaries, "binary file")}.`,
      archives > 0 &&
        this.#mode === "scan" &&
        ` To open ${counted(archives, "archive")}, add --also archives.`,
      ignored > 0 && ` Ignored ${counted(ignored, "path")}, as git does.`,
      excluded > 0 && ` Excluded ${counted(excluded, "path")}.`,
      configPath !== undefined && ` Used ${nameOf(configPath)}.`,
    ]
      .filter(Boolean)
      .join("");
  }

  async *#visitTargets<T>(targets: readonly Target[], visit: Visit<T>): AsyncGenerator<T> {
    const triage = this.#triage.start(targets);
    const progress = new Progress(this.#io.stderr);
    try {
      for (const [index, target] of targets.entries()) {
        const { path, isNamed } = target;
        Atomics.store(triage.cursors, 0, index);
        progress.show(index, targets.length, () => `${index} of ${targets.length} files`);
        const mark =
          Atomics.load(triage.marks, index) ||
          (isNamed || this.#mode !== "scan"
            ? Mark.unknown
            : markOf(path, this.optionsFor(path), isCleanByBytes));
        if (mark === Mark.cleanFile) this.tally.scanned++;
        if (mark === Mark.binary) this.tally.binaries++;
        if (mark !== Mark.unknown) continue;
        progress.clear();
        yield* this.#reporting(path, this.#open(target, visit));
      }
    } finally {
      this.#triage.stop();
      progress.clear();
    }
  }

  /** Runs the `work` for one file, and reports any failure. */
  async *#reporting<T>(path: string, work: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T> {
    try {
      yield* work;
    } catch (error) {
      if (this.#mode === "print")
        throw error instanceof ZalgoError ? blame(nameOf(path), error) : error;
      this.tally.fail(error, path);
    }
  }

  async *#open<T>(target: Target, visit: Visit<T>): AsyncGenerator<T> {
    const { path, isNamed } = target;
    const pipe = isNamed && chunksIfPipe(path, this.#io);
    let files: AsyncIterable<OpenFile> | Iterable<OpenFile> = [];
    if (pipe) {
      const { head, chunks } = await peek(pipe, MAGIC_LENGTH);
      // An archive is streamed, whereas any other long input is written to a temporary file.
      if (archiveKind(head)) yield* this.#visitArchive(path, chunks, visit);
      else files = spooled(chunks);
    } else {
      files = isNamed ? seekable(path, this.#io) : openedIfFile(path);
    }
    for await (const file of files) yield* this.#visitFile(target, file, visit);
  }

  async *#visitFile<T>(
    { path, isNamed }: Target,
    file: OpenFile,
    visit: Visit<T>,
  ): AsyncGenerator<T> {
    const content = contentOf(file, this.optionsFor(path));
    if (isArchive(file, path)) {
      if (isNamed || content.options.also.includes("archives")) {
        // A script can also be an archive, or just start like one. So it is scanned as text too,
        // unless that would repeat the findings.
        const isText = !isBinary(content);
        let isRepeated = false;
        const watched: Visit<T> = (...args) => {
          isRepeated ||= isText && hasFindings(args[1]);
          return visit(...args);
        };
        yield* this.#visitArchive(path, file, watched);
        if (isText && !(isRepeated as boolean)) yield* visit(path, content, () => undefined);
        return;
      }
      this.tally.archives++;
    }
    this.#count(path, content, isNamed);
    yield* visit(path, content, () => file.close?.());
  }

  async *#visitMember<T>(
    { path, file }: { path: string; file: ByteSource },
    options: FileOptions,
    visit: Visit<T>,
  ): AsyncGenerator<T> {
    const content: Content = {
      ...contentOf(file, options),
      ...(isDocumentPart(path) && { role: "document" }),
    };
    this.#count(path, content, false);
    yield* visit(path, content, () => undefined);
  }

  /** Counts a file, and prints a note if any of it is not scanned. */
  #count(path: string, content: Content, isNamed: boolean): void {
    const { carrier } = content;
    const isSkipped = isBinary(content) && !hasFindings(content);
    if (isSkipped) this.tally.binaries++;
    else this.tally.scanned++;
    if (isSkipped && carrier?.fault) this.tally.note(path, `was skipped. ${carrier.fault.reason}.`);
    else if (isSkipped && isNamed && this.#mode !== "print")
      this.tally.note(path, "was skipped. It is binary.");
    if (isNamed && carrier?.type === "pdf" && this.#mode === "scan")
      this.tally.note(path, PDF_NOTE);
  }

  async *#visitArchive<T>(
    path: string,
    source: ByteSource | Chunks,
    visit: Visit<T>,
  ): AsyncGenerator<T> {
    if (this.#mode !== "scan") throw archiveRefusal();
    const { membersOf } = await import("./reading/archives/members.ts");
    const options = this.optionsFor(path);
    const names = new UnusualNames();
    for await (const member of membersOf(path, source)) {
      if (member.is === "name") {
        for (const [own, name] of names.add(member.path, member.name))
          yield* visit(own, nameAsContent(name, options), () => undefined);
      } else if (member.is === "file") {
        yield* this.#reporting(member.path, this.#visitMember(member, options, visit));
      } else if (member.is === "binary") {
        this.tally.binaries++;
      } else {
        this.tally.fail(member.error, member.path);
      }
    }
  }
}
