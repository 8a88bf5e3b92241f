// Lists the files in an archive or an email, and in those inside it. Nothing is written to disk.
import { examine, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import {
  ARCHIVE_LIMITS as LIMITS,
  archiveKind,
  checkNesting,
  hasBinarySignature,
  kindByStart,
  TAR_BLOCK,
  type ArchiveKind,
} from "@zalgo/common/internal";
import { FileScanner, type FileOptions } from "@zalgo/scan/files";
import { asBuffer } from "../../../io/lossless.ts";
import { rangeOf } from "../../../io/seekable.ts";
import type { Entry, Outcomes } from "../../reporting/outcomes.ts";
import { contentOf, type Content } from "../content.ts";
import { gunzipped, GZIP_HEAD, storedName } from "./inflate.ts";
import { Budget, encrypted, gathered, unsupported } from "./limits.ts";
import { chunksOf, type Part } from "./part.ts";
import { tarParts } from "./tar.ts";
import { openZip } from "./zip.ts";

/**
 * Something in an archive to scan: the name of a member, or a file whose entry is still open. The
 * entry of an email is closed here, after its parts.
 */
export type Member =
  | { readonly path: string; readonly name: string }
  | { readonly entry: Entry; readonly content: Content };

/** This many bytes show what kind of file an entry is. */
const HEAD = 8000;

/** A file that may be an archive. */
interface Item {
  readonly entry: Entry;
  readonly chunks: Chunks;
  readonly size: number | undefined;
  /** The same bytes with random access, if that is possible. */
  readonly file?: ByteSource;
  /** The number of enclosing archives and emails, and the innermost of them. */
  readonly depth: number;
  readonly container: "archive" | FileScanner;
}

/** The algorithms with which an EPUB merely obfuscates its fonts. */
const FONT_OBFUSCATION =
  /Algorithm=["']http:\/\/(?:www\.idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC)["']/g;

/** OpenDocument and EPUB encrypt their parts inside an ordinary ZIP, and only a manifest says so. */
function declaresEncryption(path: string, file: ByteSource): boolean {
  const text = (): string => asBuffer(file.read(0, file.length)).toString("latin1");
  if (path.endsWith("!META-INF/manifest.xml")) return text().includes("encryption-data");
  if (!path.endsWith("!META-INF/encryption.xml")) return false;
  const count = (pattern: RegExp): number => text().match(pattern)?.length ?? 0;
  return count(/<(?:\w+:)?EncryptedData\b/g) > count(FONT_OBFUSCATION);
}

function asArchiveError(cause: unknown): ZalgoError {
  if (cause instanceof ZalgoError) return cause;
  const reason = `The archive is damaged: ${(cause as Error).message.replace(/\.$/, "")}`;
  return new ZalgoError({ code: "archive-damaged", reason, remedy: "Get a fresh copy of it." });
}

/** Unpacks one archive. It closes every entry that it opens, except those that it yields. */
export class Unpacker {
  readonly #outcomes: Outcomes;
  readonly #options: FileOptions;
  readonly #fail: (entry: Entry, error: ZalgoError) => void;
  readonly #budget = new Budget();

  /** `fail` must close an entry that cannot be read. */
  constructor(
    outcomes: Outcomes,
    options: FileOptions,
    fail: (entry: Entry, error: ZalgoError) => void,
  ) {
    this.#outcomes = outcomes;
    this.#options = options;
    this.#fail = fail;
  }

  /** Yields everything in the archive of `entry`, in order. */
  membersOf(entry: Entry, source: ByteSource | Chunks): AsyncGenerator<Member> {
    const bytes =
      "read" in source ? { file: source, chunks: chunksOf(source) } : { chunks: source };
    return this.#orFail(
      entry,
      0,
      this.#unpack({ entry, size: undefined, depth: 0, container: "archive", ...bytes }),
    );
  }

  /** Yields everything in the email of `entry`, in order. */
  partsOf(entry: Entry, email: FileScanner): AsyncGenerator<Member> {
    return this.#orFail(entry, 0, this.#openEmail(entry, email, 0));
  }

  /** A failure ends only this entry, so that the others are still scanned. */
  async *#orFail(
    entry: Entry,
    depth: number,
    members: AsyncIterable<Member>,
  ): AsyncGenerator<Member> {
    try {
      yield* members;
    } catch (cause) {
      this.#fail(entry, asArchiveError(cause));
      if (this.#budget.isSpent && depth > 0) throw cause;
    }
  }

  async *#file(file: ByteSource, { entry, depth, container }: Item): AsyncGenerator<Member> {
    const content = contentOf(file, { ...this.#options, container }, entry.path);
    yield { entry, content };
    if (!entry.outcome) yield* this.#openEmail(entry, content.scanner, depth);
  }

  async *#openEmail(entry: Entry, email: FileScanner, depth: number): AsyncGenerator<Member> {
    checkNesting(depth);
    for (const { name, bytes } of await email.parts()) {
      const part = { name, size: bytes.length, content: this.#budget.metered([bytes]) };
      yield* this.#member(entry, part, depth + 1, email);
    }
    entry.markScanned();
  }

  async *#unpack(item: Item): AsyncGenerator<Member> {
    const { entry, size, depth } = item;
    const { head, chunks } = await peek(item.chunks, HEAD);
    const kind = kindByStart(head, entry.path);
    if (kind && kind !== "zip") {
      yield* this.#open(kind, { ...item, chunks });
      return;
    }

    const limit = depth === 0 ? LIMITS.wholeBytes : LIMITS.entryBytes;
    const isProgram = !kind && hasBinarySignature(head) && new FileScanner(head).type === "binary";
    const file = item.file ?? (await gathered(chunks, size, limit, isProgram));
    if (!file) entry.skip("binary");
    else if (archiveKind(file)) yield* this.#open("zip", { ...item, file });
    else if (declaresEncryption(entry.path, file)) throw encrypted();
    else yield* this.#file(file, item);
  }

  async *#open(kind: ArchiveKind, item: Item): AsyncGenerator<Member> {
    const { entry, chunks, file, depth } = item;
    entry.isFile = false;
    if (kind === "encrypted") throw encrypted();
    checkNesting(depth);
    let parts: Iterable<Part> | AsyncIterable<Part>;
    if (kind === "zip") {
      const zip = await openZip(file!, this.#budget);
      // What precedes a ZIP is a file of its own. A picture is examined whole, since the ZIP is
      // then its trailing data.
      const before = examine(file!) ? file! : rangeOf(file!, 0, zip.start);
      if (zip.start > 0) {
        const own = { ...item, entry: this.#outcomes.open(entry.path) };
        yield* this.#orFail(own.entry, depth, this.#file(before, own));
      }
      parts = zip.parts;
    } else if (kind === "tar") {
      parts = tarParts(chunks, this.#budget);
    } else if (kind === "gzip") {
      const gzip = await peek(chunks, GZIP_HEAD);
      const name = entry.path.replace(/^.*[!/\\]|\.gz$/gs, "");
      const stored = storedName(gzip.head);
      if (stored) yield { path: `${entry.path}!${stored}`, name: stored };
      const inner = await peek(this.#budget.metered(gunzipped(gzip.chunks)), TAR_BLOCK);
      parts =
        kindByStart(inner.head) === "tar"
          ? tarParts(inner.chunks, this.#budget)
          : [{ name, size: undefined, content: inner.chunks }];
    } else {
      throw unsupported(`It is in the format ${kind}, and only ZIP, tar and gzip can be opened`);
    }
    for await (const part of parts) yield* this.#member(entry, part, depth + 1, "archive");
    entry.markScanned();
  }

  async *#member(
    parent: Entry,
    { name, otherName, size, content }: Part,
    depth: number,
    container: Item["container"],
  ): AsyncGenerator<Member> {
    const path = `${parent.path}!${name}`;
    this.#budget.countEntry();
    yield { path, name };
    if (otherName) yield { path: `${parent.path}!${otherName}`, name: otherName };
    const entry = this.#outcomes.open(path);
    entry.isFile = content !== "folder" && !(size === 0 && name.endsWith("/"));
    if (content === "link") entry.skip("link");
    else if (content === "folder") entry.markScanned();
    else
      yield* this.#orFail(
        entry,
        depth,
        this.#unpack({ entry, chunks: content, size, depth, container }),
      );
  }
}
