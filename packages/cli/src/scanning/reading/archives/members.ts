// Lists the files in an archive and in nested archives. Nothing is written to disk.
import { inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import { asBuffer } from "../../../io/lossless.ts";
import { HEAD, isKnownBinary } from "../views.ts";
import { archiveKind, MAGIC_LENGTH, type ArchiveKind } from "./kind.ts";
import { Budget, encrypted, gathered, LIMITS, pastLimit } from "./limits.ts";
import { chunksOf, gunzipped, tarEntries, zipEntries, type Entry } from "./readers.ts";

/**
 * One result of unpacking an archive. Its path has a `!` after the name of each enclosing archive.
 */
export type Member = { readonly path: string } & (
  | { readonly is: "name"; readonly name: string }
  | { readonly is: "file"; readonly file: ByteSource }
  | { readonly is: "binary" }
  | { readonly is: "unread"; readonly error: ZalgoError }
);

/** A file that may be an archive. */
interface Item {
  readonly path: string;
  readonly chunks: Chunks;
  readonly size: number | undefined;
  /** The same bytes with random access, if that is possible. */
  readonly file?: ByteSource;
  /** The number of enclosing archives. */
  readonly depth: number;
}

async function* entriesOf(kind: ArchiveKind, item: Item, budget: Budget): AsyncGenerator<Entry> {
  const { path, chunks, size, file, depth } = item;
  if (kind === "encrypted") throw encrypted();
  if (depth === LIMITS.depth)
    throw pastLimit(`Archives are nested more than ${LIMITS.depth} deep, which is the limit`);
  if (kind === "zip") {
    const limit = depth === 0 ? LIMITS.zipBytes : LIMITS.entryBytes;
    yield* zipEntries(file ?? inMemory(await gathered(chunks, size, limit)), budget);
  } else if (kind === "tar") {
    yield* tarEntries(chunks);
  } else if (kind === "gzip") {
    const inner = await peek(gunzipped(chunks, budget), MAGIC_LENGTH);
    const name = path.replace(/^.*[!/\\]|\.gz$/gs, "");
    if (archiveKind(inner.head) === "tar") yield* tarEntries(inner.chunks);
    else yield { name, size: undefined, content: inner.chunks };
  } else {
    const reason = `It is compressed with ${kind}, and only ZIP, tar and gzip can be opened`;
    const remedy = "Unpack it and scan the result, or exclude it.";
    throw new ZalgoError({ code: "archive-unsupported", reason, remedy });
  }
}

/** OpenDocument encrypts each part inside an ordinary ZIP, and only its manifest says so. */
function declaresEncryption(path: string, bytes: Uint8Array): boolean {
  return path.endsWith("!META-INF/manifest.xml") && asBuffer(bytes).includes("encryption-data");
}

async function* unpack(item: Item, budget: Budget): AsyncGenerator<Member> {
  const { path, size, depth } = item;
  const { head, chunks } = await peek(item.chunks, HEAD);
  const kind = archiveKind(head, path);
  if (kind) {
    for await (const { name, size: entrySize, content } of entriesOf(
      kind,
      { ...item, chunks },
      budget,
    )) {
      budget.countEntry();
      const inner = { path: `${path}!${name}`, size: entrySize, depth: depth + 1 };
      yield { is: "name", path: inner.path, name };
      if (content instanceof ZalgoError) yield { is: "unread", path: inner.path, error: content };
      else if (entrySize !== 0 || !name.endsWith("/"))
        yield* unpackOrReport({ ...inner, chunks: content }, budget);
    }
  } else if (isKnownBinary(head)) {
    // The entry is still read to its end, because its checksum is verified there.
    while (!(await (chunks as AsyncGenerator).next()).done);
    yield { is: "binary", path };
  } else {
    const bytes = await gathered(chunks, size, LIMITS.entryBytes);
    if (declaresEncryption(path, bytes)) throw encrypted();
    yield { is: "file", path, file: inMemory(bytes) };
  }
}

/**
 * Like `unpack`, but reports a failure as a member, so that the other entries are still scanned.
 */
async function* unpackOrReport(item: Item, budget: Budget): AsyncGenerator<Member> {
  try {
    yield* unpack(item, budget);
  } catch (cause) {
    if (budget.isSpent && item.depth > 0) throw cause;
    const reason = `The archive is damaged: ${(cause as Error).message.replace(/\.$/, "")}`;
    const damage = { code: "archive-damaged", reason, remedy: "Get a fresh copy of it." };
    const error = cause instanceof ZalgoError ? cause : new ZalgoError(damage);
    yield { is: "unread", path: item.path, error };
  }
}

/** Yields everything in the archive at `path`, in order. */
export function membersOf(path: string, source: ByteSource | Chunks): AsyncGenerator<Member> {
  const bytes = "read" in source ? { file: source, chunks: chunksOf(source) } : { chunks: source };
  return unpackOrReport({ path, size: undefined, depth: 0, ...bytes }, new Budget());
}
