// Opens archives for the walk of `@zalgo/scan`. Nothing is written to disk.
import { examine, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import {
  ARCHIVE_LIMITS as LIMITS,
  archiveKind,
  hasBinarySignature,
  kindByStart,
  SNIFFED_BYTES,
  TAR_BLOCK,
  type ArchiveKind,
} from "@zalgo/common/internal";
import {
  FileScanner,
  type Coverage,
  type Found,
  type Gap,
  type Member,
  type Opener,
} from "@zalgo/scan/files";
import { asBuffer } from "../../../io/lossless.ts";
import { rangeOf } from "../../../io/seekable.ts";
import { gunzipped, GZIP_HEAD, storedName } from "./inflate.ts";
import { Budget, encrypted, gathered, unsupported } from "./limits.ts";
import { chunksOf, type Part } from "./part.ts";
import { tarParts } from "./tar.ts";
import { openZip } from "./zip.ts";

/** A file that may be an archive. */
interface Item {
  readonly name: string;
  readonly chunks: Chunks;
  readonly size?: number | undefined;
  /** The same bytes with random access, if that is possible. */
  readonly file?: ByteSource;
}

const FOLDER: Coverage = { extent: "all" };
const LINK: Gap = {
  extent: "none",
  code: "link",
  reason: "It is a link, a device, a pipe or a socket",
};
const LARGE_PROGRAM: Gap = { extent: "none", code: "binary", reason: "It is binary" };

/** The algorithms with which an EPUB merely obfuscates its fonts. */
const FONT_OBFUSCATION =
  /Algorithm=["']http:\/\/(?:www\.idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC)["']/g;

/** OpenDocument and EPUB encrypt their parts inside an ordinary ZIP, and only a manifest says so. */
function declaresEncryption(name: string, file: ByteSource): boolean {
  const text = (): string => asBuffer(file.read(0, file.length)).toString("latin1");
  if (name === "META-INF/manifest.xml") return text().includes("encryption-data");
  if (name !== "META-INF/encryption.xml") return false;
  const count = (pattern: RegExp): number => text().match(pattern)?.length ?? 0;
  return count(/<(?:\w+:)?EncryptedData\b/g) > count(FONT_OBFUSCATION);
}

function asArchiveError(cause: unknown): ZalgoError {
  if (cause instanceof ZalgoError) return cause;
  const reason = `The archive is damaged: ${(cause as Error).message.replace(/\.$/, "")}`;
  return new ZalgoError({ code: "archive-damaged", reason, remedy: "Get a fresh copy of it." });
}

/** Opens one archive and those inside it, or the archives in one email. */
export class Unpacker implements Opener {
  readonly #budget = new Budget();

  get isSpent(): boolean {
    return this.#budget.isSpent;
  }

  open(source: ByteSource | Chunks, name: string): Promise<Found> {
    const bytes =
      "read" in source ? { file: source, chunks: chunksOf(source) } : { chunks: source };
    return this.#read({ name, ...bytes }, LIMITS.wholeBytes);
  }

  async #read(item: Item, limit: number): Promise<Found> {
    try {
      const { head, chunks } = await peek(item.chunks, SNIFFED_BYTES);
      const kind = kindByStart(head, item.name);
      if (kind && kind !== "zip") return this.#members(kind, { ...item, chunks });
      const isProgram =
        !kind && hasBinarySignature(head) && new FileScanner(head).type === "binary";
      const file = item.file ?? (await gathered(chunks, item.size, limit, isProgram));
      if (!file) return LARGE_PROGRAM;
      if (archiveKind(file)) return this.#members("zip", { ...item, file });
      if (declaresEncryption(item.name, file)) throw encrypted();
      return file;
    } catch (cause) {
      throw asArchiveError(cause);
    }
  }

  async *#members(kind: ArchiveKind, { name, chunks, file }: Item): AsyncGenerator<Member> {
    try {
      if (kind === "zip") yield* this.#inZip(file!);
      else if (kind === "tar") yield* this.#listed(tarParts(chunks, this.#budget));
      else if (kind === "gzip") yield* this.#inGzip(chunks, name.replace(/^.*[!/\\]|\.gz$/gs, ""));
      else if (kind === "encrypted") throw encrypted();
      else
        throw unsupported(`It is in the format ${kind}, and only ZIP, tar and gzip can be opened`);
    } catch (cause) {
      throw asArchiveError(cause);
    }
  }

  async *#inZip(file: ByteSource): AsyncGenerator<Member> {
    const { start, parts } = await openZip(file, this.#budget);
    // What precedes a ZIP is a file of its own. A picture is examined whole, since the ZIP is then
    // its trailing data.
    if (start > 0)
      yield { name: undefined, read: () => (examine(file) ? file : rangeOf(file, 0, start)) };
    yield* this.#listed(parts);
  }

  async *#inGzip(chunks: Chunks, name: string): AsyncGenerator<Member> {
    const gzip = await peek(chunks, GZIP_HEAD);
    const stored = storedName(gzip.head);
    if (stored) yield { name: stored };
    const inner = await peek(this.#budget.metered(gunzipped(gzip.chunks)), TAR_BLOCK);
    yield* this.#listed(
      kindByStart(inner.head) === "tar"
        ? tarParts(inner.chunks, this.#budget)
        : [{ name, size: undefined, content: inner.chunks }],
    );
  }

  async *#listed(parts: Iterable<Part> | AsyncIterable<Part>): AsyncGenerator<Member> {
    for await (const { name, otherName, size, content } of parts) {
      this.#budget.countEntry();
      if (otherName) yield { name: otherName };
      const read = async (): Promise<Found> => {
        if (typeof content === "string") return content === "link" ? LINK : FOLDER;
        const found = await this.#read({ name, size, chunks: content }, LIMITS.entryBytes);
        return name.endsWith("/") && "read" in found && found.length === 0 ? FOLDER : found;
      };
      yield { name, read };
    }
  }
}
