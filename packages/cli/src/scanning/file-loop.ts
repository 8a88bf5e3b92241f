// The loop over files that `scan`, `clean` and `trace` share. It gives each listed entry its outcome.
import type { ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import { archiveKind, archiveRefusal, kindByStart, TAR_BLOCK } from "@zalgo/common/internal";
import { walkFile, type Found, type Visitor } from "@zalgo/scan/files";
import { blame, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { Progress } from "../io/progress.ts";
import { chunksIfPipe, openedIfFile, seekable, spooled, type OpenFile } from "../io/seekable.ts";
import { say, sayAlways, type Streams } from "../io/streams.ts";
import { lfsObjectOf, LfsStores } from "./choosing/lfs.ts";
import { Listing } from "./choosing/listing.ts";
import {
  contentOf,
  hasFindings,
  type Content,
  type Name,
  type Subject,
} from "./reading/content.ts";
import { UnusualNames } from "./reading/names.ts";
import { isCleanByBytes, Mark, markOf, Triage } from "./reading/triage.ts";
import { Outcomes, type Entry } from "./reporting/outcomes.ts";
import { noticesOf } from "./reporting/summary.ts";
import { optionsByPath, type PathOptions, type Settings } from "./settings/settings.ts";

/**
 * A callback that processes a file while it is open. It counts its findings in `entry`. Only the
 * mode `scan` also gives it names.
 */
export type Visit<T> = (
  entry: Entry,
  subject: Subject,
  close?: () => void,
) => Iterable<T> | AsyncIterable<T>;

/**
 * What the loop is used for.
 *
 * - `scan` also visits file names, the files in archives, and the content behind LFS pointers.
 * - `write` does not pre-scan, because the visitor scans each file itself.
 * - `print` visits every file, and throws on the first failure.
 */
export type Mode = "scan" | "write" | "print";

const notReplaceable = (): ZalgoError =>
  new ZalgoError({
    code: "uncleanable",
    reason: "It is a pipe or a device, which cannot be replaced",
    remedy: "Leave out --write.",
  });

/** One run over a set of files. A failure in one file does not stop the others. */
export class FileLoop {
  readonly outcomes: Outcomes;
  readonly optionsFor: (path: string) => PathOptions;
  readonly #settings: Settings;
  readonly #mode: Mode;
  readonly #triage: Triage;
  readonly #lfs = new LfsStores();
  readonly #io: Streams;
  readonly #progress: Progress;

  constructor(settings: Settings, mode: Mode, io: Streams) {
    if (settings.flags.staged && settings.flags.since !== undefined)
      throw usageError("--staged and --since cannot be combined", "Use one of them.");
    this.#settings = settings;
    this.#mode = mode;
    this.#triage = new Triage(settings);
    this.#io = io;
    this.#progress = new Progress(io);
    this.optionsFor = optionsByPath(settings);
    this.outcomes = new Outcomes((entry) => {
      for (const { message, isError } of noticesOf(entry, settings.flags.verbose))
        (isError ? sayAlways : say)(io, message);
    });
  }

  /** Visits each file under `paths`, in order. A file that is known to be clean may not be visited. */
  async *over<T>(paths: readonly string[], visit: Visit<T>): AsyncGenerator<T> {
    const listing = new Listing(this.#settings, this.outcomes, () => this.#triage.countFile());
    if (this.#settings.flags.staged) {
      for await (const [entry, file] of listing.staged(paths))
        yield* this.#failing(entry, this.#visitFile(entry, file, visit));
    } else {
      await listing.add(paths);
    }
    yield* this.#visitTargets(listing.targets, visit);
    for (const [path, name] of listing.names.all)
      yield* this.#visitName(path, { name, options: this.optionsFor(path) }, visit);
    this.outcomes.finish();
  }

  async *#visitName<T>(path: string, name: Name, visit: Visit<T>): AsyncGenerator<T> {
    const entry = this.outcomes.openOther(path);
    if (this.#mode === "scan") yield* visit(entry, name);
    else if (this.#mode === "write" && hasFindings(name))
      entry.note = "has hidden characters in its name. Rename it yourself.";
    entry.markScanned();
  }

  async *#visitTargets<T>(targets: readonly Entry[], visit: Visit<T>): AsyncGenerator<T> {
    const triage = this.#triage.start(targets);
    const progress = this.#progress;
    try {
      for (const [index, entry] of targets.entries()) {
        const { path, isNamed } = entry;
        Atomics.store(triage.cursors, 0, index);
        progress.show(index, targets.length, () => `${index} of ${targets.length} files`);
        const mark =
          Atomics.load(triage.marks, index) ||
          (isNamed || this.#mode !== "scan"
            ? Mark.unknown
            : markOf(path, this.optionsFor(path), isCleanByBytes));
        if (mark === Mark.cleanFile) entry.markScanned();
        if (mark === Mark.binary) entry.skip("binary");
        if (mark !== Mark.unknown) continue;
        for await (const result of this.#failing(entry, this.#open(entry, visit))) {
          progress.clear();
          yield result;
        }
      }
    } finally {
      this.#triage.stop();
      progress.clear();
    }
  }

  /** Runs the `work` for one entry, and records any failure. */
  async *#failing<T>(entry: Entry, work: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
    try {
      yield* work;
    } catch (error) {
      if (this.#mode === "print")
        throw error instanceof ZalgoError ? blame(nameOf(entry.path), error) : error;
      entry.fail(error);
    }
  }

  async *#open<T>(entry: Entry, visit: Visit<T>): AsyncGenerator<T> {
    const { path, isNamed } = entry;
    const pipe = isNamed && chunksIfPipe(path, this.#io);
    if (pipe && this.#mode === "write") throw notReplaceable();
    const peeked = pipe && (await peek(pipe, TAR_BLOCK));
    // An archive is streamed, whereas any other long input is written to a temporary file.
    if (peeked && kindByStart(peeked.head)) {
      yield* this.#visitArchive(entry, peeked.chunks, visit);
      return;
    }
    const files = peeked
      ? spooled(peeked.chunks)
      : isNamed
        ? seekable(path, this.#io)
        : openedIfFile(path);
    if (typeof files === "string") entry.skip(files);
    else
      for await (const file of files)
        yield* this.#visitFile(
          entry,
          this.#progress.reading(file, () => nameOf(path)),
          visit,
        );
  }

  async *#visitFile<T>(entry: Entry, file: OpenFile, visit: Visit<T>): AsyncGenerator<T> {
    if (entry.path === "-" && file.length === 0 && this.#mode === "scan")
      entry.note = "is empty. Check the command that feeds it.";
    for (const real of await this.#behindPointer(entry, file)) {
      const options = this.optionsFor(entry.path);
      const content = contentOf(real, options, entry.path);
      const isWanted = entry.isNamed || options.also.includes("archives");
      // A ZIP that is hidden in a picture is a finding of that picture, and `clean` can remove it.
      const { carrier } = content.scanner;
      const isCarried = this.#mode === "scan" ? carrier?.carried : carrier;
      if (isWanted && !isCarried && archiveKind(real, entry.path))
        yield* this.#visitArchiveFile(entry, content, visit);
      else yield* this.#visitContent(entry, content, visit, () => file.close?.());
    }
  }

  /** Returns the content that an LFS pointer stands for if that is on the disk, or else `file`. */
  async #behindPointer({ path }: Entry, file: ByteSource): Promise<Iterable<ByteSource>> {
    const object = this.#mode === "scan" ? lfsObjectOf(file) : undefined;
    const stored = object && (await this.#lfs.pathOf(object, path));
    const opened = stored ? openedIfFile(stored) : "absent";
    return typeof opened === "string" ? [file] : opened;
  }

  /** Visits a file, and gives its entry an outcome. */
  async *#visitContent<T>(
    entry: Entry,
    content: Content,
    visit: Visit<T>,
    close?: () => void,
  ): AsyncGenerator<T> {
    const { file, scanner } = content;
    if (this.#mode !== "print" && lfsObjectOf(file)) {
      entry.skip("absent");
    } else if (this.#mode === "scan" && scanner.type === "email") {
      yield* this.#walk(entry, visit, content);
    } else {
      // Cleaning closes the file, after which it cannot be looked at.
      const { coverage } = scanner;
      yield* visit(entry, content, close);
      if (this.#mode === "scan") entry.cover(coverage);
      else if (this.#mode === "print" || coverage.extent === "all" || coverage.code === "pdf")
        entry.markScanned();
      else entry.cover(coverage.code === "archive" ? { ...coverage, code: "binary" } : coverage);
    }
  }

  async *#visitArchiveFile<T>(entry: Entry, content: Content, visit: Visit<T>): AsyncGenerator<T> {
    const { entries } = this.outcomes;
    const firstMember = entries.length;
    yield* this.#visitArchive(entry, content.file, visit);
    // A script can also be an archive, or just start like one. So it is scanned as text too, unless
    // that would repeat the findings.
    const isScript =
      content.scanner.type !== "binary" && kindByStart(content.file.read(0, TAR_BLOCK));
    if (!isScript || entries.slice(firstMember).some((member) => member.hasFindings)) return;
    const asText = this.outcomes.openOther(entry.path);
    yield* this.#failing(asText, visit(asText, content));
    if (!asText.outcome) asText.markScanned();
  }

  async *#visitArchive<T>(
    entry: Entry,
    source: ByteSource | Chunks,
    visit: Visit<T>,
  ): AsyncGenerator<T> {
    if (this.#mode !== "scan") throw archiveRefusal();
    yield* this.#walk(entry, visit, source);
  }

  /** Visits an email or an archive, and everything in it. Each member gets an entry of its own. */
  async *#walk<T>(
    top: Entry,
    visit: Visit<T>,
    source: Content | ByteSource | Chunks,
  ): AsyncGenerator<T> {
    const { Unpacker } = await import("./reading/archives/members.ts");
    const [unpacker, names] = [new Unpacker(), new UnusualNames()];
    const options = this.optionsFor(top.path);
    const opensAll = options.also.includes("archives");
    const visitName = this.#visitName.bind(this);
    // An archive that cannot be read fails the run only if the user has asked for it to be opened.
    const visitorFor = (entry: Entry, isAskedFor: boolean): Visitor<T> => {
      let isPointer = false;
      entry.isFile = false;
      return {
        file(content) {
          entry.isFile = true;
          isPointer = lfsObjectOf(content.file) !== undefined;
          return isPointer ? [] : visit(entry, content);
        },
        archive() {
          if ("scanner" in source) isAskedFor = opensAll;
        },
        async *name(member) {
          for (const [path, name] of names.add(`${entry.path}!${member}`, member))
            yield* visitName(path, { name, options }, visit);
        },
        member: (name) =>
          visitorFor(
            this.outcomes.open(name === undefined ? entry.path : `${entry.path}!${name}`),
            isAskedFor,
          ),
        end(coverage, own) {
          if (isPointer) entry.skip("absent");
          else if (own.extent === "all" && coverage.extent !== "all") entry.skip("part");
          else if (own.extent !== "all" && !isAskedFor && own.code.startsWith("archive-"))
            entry.skip("binary", `${own.reason}.`);
          else entry.cover(own);
        },
      };
    };
    // pre-commit names every file of a commit, so its user has not asked for this one to be opened.
    const isNamed = top.isNamed && this.#io.env?.PRE_COMMIT === undefined;
    const read = (): Found | Promise<Found> =>
      "scanner" in source ? source : unpacker.open(source, top.path);
    yield* walkFile(
      read,
      { ...options, name: top.path },
      visitorFor(top, isNamed || opensAll),
      unpacker,
    );
  }
}
