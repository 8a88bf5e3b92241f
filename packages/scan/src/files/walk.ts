// The one walk through a file and everything inside it. It opens emails itself, and archives if its
// caller lends it an opener.
import { inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { ARCHIVE_LIMITS, checkSize, pastLimit, wrongType } from "@zalgo/common/internal";
import { withBudget } from "../scan.ts";
import { textOptions, type FileOptions } from "./content.ts";
import { ALL, failure, worseOf, type Coverage } from "./coverage.ts";
import { FileScanner, type FileScannerOptions } from "./file-scanner.ts";

/** A file that is ready to be scanned. */
export interface OpenedFile {
  readonly file: ByteSource;
  readonly options: FileScannerOptions;
  readonly scanner: FileScanner;
}

/** What reading gives: a file, the members of an archive, or the coverage of what has neither. */
export type Found = ByteSource | OpenedFile | AsyncIterable<Member> | Coverage;

/** Something in a container. */
export interface Member {
  /** It is `undefined` for content that the container has besides its members. */
  readonly name: string | undefined;
  /** Missing if there is only a name. It must be called before the next member is taken. */
  readonly read?: () => Found | Promise<Found>;
}

/** Opens archives, within limits that hold for one walk. */
export interface Opener {
  /** Returns the members of an email's part if that is an archive, or else the part. */
  open(file: ByteSource, name: string): Found | Promise<Found>;
  /** Whether a limit has been exceeded, so that nothing more may be read. */
  readonly isSpent: boolean;
}

type Steps<T> = Iterable<T> | AsyncIterable<T>;

/** Receives one file or container. A `ZalgoError` that it throws becomes that file's coverage. */
export interface Visitor<T> {
  file(opened: OpenedFile): Steps<T>;
  /** Is called instead of `file` for an archive. */
  archive?(): void;
  /** Receives the name of a member. */
  name(name: string, options: FileOptions): Steps<T>;
  /** Returns the visitor for a member. */
  member(name: string | undefined): Visitor<T>;
  /** Receives the worst coverage of the file and its members. That of a member has a `path`. */
  end?(coverage: Coverage, own: Coverage): void;
}

/** A mailbox has several parts for each message, and a thread may be forwarded many times. */
const MAIL_LIMITS = { parts: 1_000_000, depth: 32 };

/** Where the walk is: the options for what it finds there, and how many containers are around it. */
interface Level {
  readonly options: FileScannerOptions;
  readonly archives: number;
  readonly emails: number;
}

class Walk<T> {
  readonly #opener: Opener | undefined;
  #parts = 0;
  #bytes = 0;

  constructor(opener: Opener | undefined) {
    this.#opener = opener;
  }

  get #isSpent(): boolean {
    const isPastLimit =
      this.#parts > MAIL_LIMITS.parts || this.#bytes > ARCHIVE_LIMITS.expandedBytes;
    return isPastLimit || this.#opener?.isSpent === true;
  }

  /** A failure ends only its own file, unless it has used up a limit of the whole walk. */
  async *through(
    read: () => Found | Promise<Found>,
    level: Level,
    visitor: Visitor<T>,
  ): AsyncGenerator<T, Coverage> {
    let [own, inside] = [ALL, ALL];
    try {
      const found = await read();
      if ("extent" in found) {
        own = found;
      } else if (Symbol.asyncIterator in found) {
        visitor.archive?.();
        if (level.archives >= ARCHIVE_LIMITS.depth)
          throw pastLimit(`Archives are nested more than ${ARCHIVE_LIMITS.depth} deep`);
        inside = yield* this.#members(
          found,
          "archive",
          { ...level, archives: level.archives + 1 },
          visitor,
        );
      } else {
        const { options } = level;
        const opened =
          "scanner" in found
            ? found
            : { file: found, options, scanner: new FileScanner(found, options) };
        const { scanner } = opened;
        yield* visitor.file(opened);
        own = scanner.coverage;
        if (scanner.type === "email")
          inside = yield* this.#members(
            this.#partsOf(scanner, level),
            scanner,
            { ...level, emails: level.emails + 1 },
            visitor,
          );
      }
    } catch (error) {
      if (!(error instanceof ZalgoError)) throw error;
      own = failure(error);
    }
    const coverage = worseOf(own, inside);
    visitor.end?.(coverage, own);
    return coverage;
  }

  async *#members(
    members: AsyncIterable<Member>,
    container: FileScannerOptions["container"],
    level: Level,
    visitor: Visitor<T>,
  ): AsyncGenerator<T, Coverage> {
    let worst = ALL;
    for await (const { name, read } of members) {
      if (name !== undefined) yield* visitor.name(name, level.options);
      if (!read) continue;
      const names = name === undefined ? [] : [name];
      const path = [level.options.name ?? [], names].flat().join("!");
      const options = { ...level.options, name: path, container };
      const coverage = yield* this.through(read, { ...level, options }, visitor.member(name));
      if (coverage.extent === "all") continue;
      if (coverage.error && this.#isSpent) throw coverage.error;
      worst = worseOf(worst, { ...coverage, path: [...names, ...(coverage.path ?? [])] });
    }
    return worst;
  }

  async *#partsOf(email: FileScanner, { emails }: Level): AsyncGenerator<Member> {
    if (emails >= MAIL_LIMITS.depth)
      throw pastLimit(`Emails are nested more than ${MAIL_LIMITS.depth} deep`);
    for (const { name, bytes, gap } of await email.parts()) {
      this.#parts++;
      this.#bytes += bytes.length;
      if (this.#isSpent) throw pastLimit("It has more than 1,000,000 parts, or 1024 MiB in them");
      const read = (): Found | Promise<Found> => {
        checkSize(bytes.length, ARCHIVE_LIMITS.entryBytes);
        return gap ?? this.#opener?.open(inMemory(bytes), name) ?? inMemory(bytes);
      };
      yield { name, read };
    }
  }
}

/** Shows `visitor` what `read` gives and all that is inside it, yields what that yields, and returns the coverage. */
export function walkFile<T>(
  read: () => Found | Promise<Found>,
  options: FileScannerOptions | undefined = {},
  visitor: Visitor<T>,
  opener?: Opener,
): AsyncGenerator<T, Coverage> {
  if (typeof read !== "function") throw wrongType(read, "a function");
  // An invalid option must throw, and not become a coverage.
  textOptions(options);
  return new Walk<T>(opener).through(
    read,
    { options: withBudget(options), archives: 0, emails: 0 },
    visitor,
  );
}
