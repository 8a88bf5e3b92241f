// The one loop over files, for `scan` and `clean`.
import { ZalgoError } from "@zalgo/common";
import { blame, EXIT, explain, statusOf, usageError } from "../errors.ts";
import { nameOf } from "../io/input.ts";
import { Progress } from "../io/progress.ts";
import { openedIfFile, seekable, type OpenFile } from "../io/seekable.ts";
import { say, type Streams } from "../io/streams.ts";
import { contentOf, findingsIn, isBinary, type Content } from "./content.ts";
import { stagedFiles } from "./git.ts";
import { Listing } from "./listing.ts";
import { optionsByPath, type FileOptions, type Settings } from "./settings.ts";
import { Mark, markOf, startTriage } from "./triage.ts";

/** `count` of `noun`, as in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What to do with a file while it is open. */
export type Visit<T> = (
  path: string,
  content: Content,
  close: () => void,
) => Iterable<T> | AsyncIterable<T>;

/** One run over some files. A file that fails does not stop the others. */
export class FileLoop {
  /** The worst exit status of a failure so far. */
  status: number = EXIT.done;
  /** How many files have been scanned. */
  scanned = 0;
  readonly optionsFor: (path: string) => FileOptions;
  #binaries = 0;
  readonly #settings: Settings;
  readonly #listing: Listing;
  readonly #io: Streams;

  constructor(settings: Settings, io: Streams) {
    if (settings.flags.staged && settings.flags.since !== undefined)
      throw usageError("There are two sets of files", "Use --staged or --since.");
    this.#settings = settings;
    this.#listing = new Listing(settings);
    this.#io = io;
    this.optionsFor = optionsByPath(settings);
  }

  /**
   * Visits each file that `paths` stand for, in order. One that holds nothing may be left out, and
   * one that fails is reported. To `print`, none is left out, and a failure is thrown. To `write`,
   * the visit's own scan is the only one that this thread makes.
   */
  async *over<T>(
    paths: readonly string[],
    visit: Visit<T>,
    mode: "scan" | "write" | "print" = "scan",
  ): AsyncGenerator<T> {
    const visitsAll = mode === "print";
    if (this.#settings.flags.staged) {
      for await (const [path, file] of stagedFiles(paths))
        if (!this.#listing.excludes(path)) yield* this.#visitEach(path, [file], visit);
      return;
    }
    await this.#listing.add(paths);
    const { targets, failures } = this.#listing;
    for (const failure of failures) this.fail(failure);
    const triage = startTriage(visitsAll ? [] : targets, this.#settings);
    const progress = new Progress(this.#io.stderr);
    try {
      for (const [index, { path, isNamed }] of targets.entries()) {
        Atomics.store(triage.cursors, 0, index);
        progress.show(index, targets.length, () => `${index} of ${targets.length} files`);
        const mark = visitsAll
          ? Mark.unknown
          : Atomics.load(triage.marks, index) ||
            (isNamed || mode === "write" ? Mark.unknown : markOf(path, this.optionsFor(path)));
        if (mark === Mark.cleanFile) this.scanned++;
        if (mark === Mark.binary) this.#binaries++;
        if (mark !== Mark.unknown) continue;
        progress.clear();
        yield* this.#visitEach(
          path,
          isNamed ? seekable(path, this.#io) : openedIfFile(path),
          visit,
          visitsAll,
        );
      }
    } finally {
      triage.stop();
      progress.clear();
    }
  }

  /** Reports the failure of one file. */
  fail(error: unknown, path?: string): void {
    if (!(error instanceof ZalgoError)) throw error;
    say(this.#io, explain(path === undefined ? error : blame(nameOf(path), error)));
    this.status = Math.max(this.status, statusOf(error));
  }

  /** The sentences on what was left out, each after a space. */
  get leftOut(): string {
    const { ignored, excluded } = this.#listing;
    const { configPath } = this.#settings;
    return [
      this.#binaries > 0 && ` Skipped ${counted(this.#binaries, "binary file")}.`,
      ignored > 0 && ` Ignored ${counted(ignored, "path")}, as git does.`,
      excluded > 0 && ` Excluded ${counted(excluded, "path")}.`,
      configPath !== undefined && ` Used ${nameOf(configPath)}.`,
    ]
      .filter(Boolean)
      .join("");
  }

  async *#visitEach<T>(
    path: string,
    files: Iterable<OpenFile> | AsyncIterable<OpenFile>,
    visit: Visit<T>,
    throws = false,
  ): AsyncGenerator<T> {
    try {
      for await (const file of files) {
        const content = contentOf(file, this.optionsFor(path));
        const isSkipped = isBinary(content) && findingsIn(content, 0).next().done;
        const fault = content.carrier?.fault;
        if (isSkipped && fault) say(this.#io, `${nameOf(path)} was skipped. ${fault.reason}.`);
        if (isSkipped) this.#binaries++;
        else this.scanned++;
        yield* visit(path, content, () => file.close?.());
      }
    } catch (error) {
      if (throws) throw error instanceof ZalgoError ? blame(nameOf(path), error) : error;
      this.fail(error, path);
    }
  }
}
