// Lists the files in an archive and in nested archives. Nothing is written to disk.
import { examine, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import { asBuffer } from "../../../io/lossless.ts";
import { rangeOf } from "../../../io/seekable.ts";
import type { Entry, Outcomes } from "../../reporting/outcomes.ts";
import { HEAD, isKnownBinary } from "../views.ts";
import { gunzipped } from "./inflate.ts";
import { archiveKind, kindByStart, TAR_BLOCK, type ArchiveKind } from "./kind.ts";
import { Budget, encrypted, gathered, LIMITS, pastLimit, unsupported } from "./limits.ts";
import { chunksOf, type Part } from "./part.ts";
import { tarParts } from "./tar.ts";
import { openZip } from "./zip.ts";

/** Something in an archive to scan: the name of a member, or a file whose entry is still open. */
export type Member =
  | { readonly path: string; readonly name: string }
  | { readonly entry: Entry; readonly file: ByteSource };

/** A file that may be an archive. */
interface Item {
  readonly entry: Entry;
  readonly chunks: Chunks;
  readonly size: number | undefined;
  /** The same bytes with random access, if that is possible. */
  readonly file?: ByteSource;
  /** The number of enclosing archives. */
  readonly depth: number;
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
  readonly #fail: (entry: Entry, error: ZalgoError) => void;
  readonly #budget = new Budget();

  /** `fail` must close an entry that cannot be read. */
  constructor(outcomes: Outcomes, fail: (entry: Entry, error: ZalgoError) => void) {
    this.#outcomes = outcomes;
    this.#fail = fail;
  }

  /** Yields everything in the archive of `entry`, in order. */
  membersOf(entry: Entry, source: ByteSource | Chunks): AsyncGenerator<Member> {
    const bytes =
      "read" in source ? { file: source, chunks: chunksOf(source) } : { chunks: source };
    return this.#unpackOrFail({ entry, size: undefined, depth: 0, ...bytes });
  }

  /** A failure ends only this item, so that the other entries are still scanned. */
  async *#unpackOrFail(item: Item): AsyncGenerator<Member> {
    try {
      yield* this.#unpack(item);
    } catch (cause) {
      this.#fail(item.entry, asArchiveError(cause));
      if (this.#budget.isSpent && item.depth > 0) throw cause;
    }
  }

  async *#unpack(item: Item): AsyncGenerator<Member> {
    const { entry, size, depth } = item;
    const { head, chunks } = await peek(item.chunks, HEAD);
    const kind = kindByStart(head, entry.path);
    if (kind && kind !== "zip") {
      yield* this.#open(kind, { ...item, chunks });
      return;
    }

    const limit = depth === 0 ? LIMITS.zipBytes : LIMITS.entryBytes;
    const isProgram = !kind && isKnownBinary(head);
    const file = item.file ?? (await gathered(chunks, size, limit, isProgram));
    if (!file) entry.skip("binary");
    else if (archiveKind(file)) yield* this.#open("zip", { ...item, file });
    else if (declaresEncryption(entry.path, file)) throw encrypted();
    else yield { entry, file };
  }

  async *#open(kind: ArchiveKind, item: Item): AsyncGenerator<Member> {
    const { entry, chunks, file, depth } = item;
    entry.isFile = false;
    if (kind === "encrypted") throw encrypted();
    if (depth === LIMITS.depth)
      throw pastLimit(`Archives are nested more than ${LIMITS.depth} deep, which is the limit`);
    let parts: Iterable<Part> | AsyncIterable<Part>;
    if (kind === "zip") {
      const zip = await openZip(file!, this.#budget);
      // What precedes a ZIP is a file of its own. A picture is examined whole, since the ZIP is
      // then its trailing data.
      const before = examine(file!) ? file! : rangeOf(file!, 0, zip.start);
      if (zip.start > 0) yield { entry: this.#outcomes.open(entry.path), file: before };
      parts = zip.parts;
    } else if (kind === "tar") {
      parts = tarParts(chunks, this.#budget);
    } else if (kind === "gzip") {
      const inner = await peek(this.#budget.metered(gunzipped(chunks)), TAR_BLOCK);
      const name = entry.path.replace(/^.*[!/\\]|\.gz$/gs, "");
      parts =
        kindByStart(inner.head) === "tar"
          ? tarParts(inner.chunks, this.#budget)
          : [{ name, size: undefined, content: inner.chunks }];
    } else {
      throw unsupported(`It is in the format ${kind}, and only ZIP, tar and gzip can be opened`);
    }
    for await (const part of parts)
      yield* this.#member(`${entry.path}!${part.name}`, part, depth + 1);
    entry.markScanned();
  }

  async *#member(
    path: string,
    { name, size, content }: Part,
    depth: number,
  ): AsyncGenerator<Member> {
    this.#budget.countEntry();
    yield { path, name };
    const entry = this.#outcomes.open(path);
    entry.isFile = content !== "folder" && !(size === 0 && name.endsWith("/"));
    if (content === "link") entry.skip("link");
    else if (content === "folder") entry.markScanned();
    else yield* this.#unpackOrFail({ entry, chunks: content, size, depth });
  }
}
