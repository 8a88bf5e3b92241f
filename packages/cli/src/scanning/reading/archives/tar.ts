// Reads a tar file. npm's own library decodes the headers. Its parser is not used, because that
// drops sparse files and whatever follows the end blocks.
import { collect, type Chunks } from "@zalgo/common/files/internal";
import { isTarHeader, pastLimit, TAR_BLOCK as BLOCK, tarNumberAt } from "@zalgo/common/internal";
import { Header } from "tar/header";
import { Pax } from "tar/pax";
import { asBuffer } from "../../../io/lossless.ts";
import { ByteReader } from "./byte-reader.ts";
import type { Budget } from "./limits.ts";
import { TRAILING, type Part } from "./part.ts";
import { gnuSparseFile, paxSparseFile, withHoles } from "./tar-sparse.ts";

const SIZE_OFFSET = 124;
/** npm ignores a longer extended header. */
const LONGEST_METADATA = 1 << 20;

const WITHOUT_CONTENT: Partial<Record<Header["type"], "folder" | "link">> = {
  Directory: "folder",
  Link: "link",
  SymbolicLink: "link",
  CharacterDevice: "link",
  BlockDevice: "link",
  FIFO: "link",
};

const padded = (length: number): number => Math.ceil(length / BLOCK) * BLOCK;
const isZeros = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

/** What the headers before an entry say about it. */
interface Overrides {
  path?: string | undefined;
  linkpath?: string | undefined;
  size?: number | undefined;
  /** The text of its extended headers. */
  records: string;
}

class TarReader {
  readonly #input: ByteReader;
  readonly #budget: Budget;
  /**
   * Set after an entry on whose size programs disagree. Another program may then look for headers in
   * what is data to us.
   */
  #isDisputed = false;
  #globalSize: number | undefined;

  constructor(input: ByteReader, budget: Budget) {
    this.#input = input;
    this.#budget = budget;
  }

  /** Yields every entry, also those of an archive that follows the end blocks. */
  async *parts(): AsyncGenerator<Part> {
    const input = this.#input;
    let next: Overrides = { records: "" };
    for (;;) {
      if (isZeros(await this.#peekBlock())) {
        if (!(await input.skipZeros())) return;
        if (!isTarHeader(await input.peek(BLOCK))) break;
      }
      const block = Buffer.from(await this.#peekBlock());
      if (!isTarHeader(block)) throw new Error(`there is no tar header at byte ${input.position}`);
      input.consume(BLOCK);
      const header = new Header(block, 0, next.path === undefined ? {} : { path: next.path });
      if (await this.#readsMetadata(header, next)) continue;
      yield* this.#entry(block, header, next);
      next = { records: "" };
    }
    yield { name: TRAILING, size: undefined, content: this.#bytesTo(Infinity) };
    await this.#skipTo(Infinity);
  }

  /** If `header` describes the following entry, reads that description into `next`. */
  async #readsMetadata({ type, size = 0 }: Header, next: Overrides): Promise<boolean> {
    if (!/ExtendedHeader$|^NextFileHas/.test(type)) return false;
    if (size > LONGEST_METADATA) throw pastLimit("It has a header of more than 1 MiB");
    const start = this.#input.position;
    const text = asBuffer(await collect(this.#bytesTo(start + size))).toString();
    await this.#skipTo(start + padded(size));
    if (type === "NextFileHasLongPath") next.path = text.split("\0", 1)[0];
    else if (type === "GlobalExtendedHeader")
      this.#globalSize = Pax.parse(text).size ?? this.#globalSize;
    else if (type === "NextFileHasLongLinkpath") next.linkpath = text.split("\0", 1)[0];
    else {
      const {
        path = next.path,
        linkpath = next.linkpath,
        size: ownSize = next.size,
      } = Pax.parse(text);
      Object.assign(next, { path, linkpath, size: ownSize, records: next.records + text });
      if (next.records.length > LONGEST_METADATA)
        throw pastLimit("It has a header of more than 1 MiB");
    }
    return true;
  }

  async *#entry(block: Buffer, header: Header, overrides: Overrides): AsyncGenerator<Part> {
    const gnuSparse =
      header.type === "SparseFile" ? await gnuSparseFile(block, () => this.#block()) : undefined;
    const [start, name] = [this.#input.position, overrides.path ?? header.path ?? ""];
    const inHeader = tarNumberAt(block, SIZE_OFFSET);
    const size = overrides.size ?? this.#globalSize ?? inHeader;
    const kind = WITHOUT_CONTENT[header.type];
    this.#isDisputed ||= size !== inHeader || (kind !== undefined && size > 0);
    // Some programs give a link or a folder a size, and only some of those write that much data.
    if (kind && (size === 0 || !(await this.#isAtData()))) {
      const target = overrides.linkpath ?? header.linkpath;
      yield { name, otherName: target, size: 0, content: kind };
      return;
    }
    const sparse = gnuSparse ?? (await paxSparseFile(overrides.records, () => this.#block()));
    if (this.#input.position > start + size)
      throw new Error("the map of a sparse file is too long");
    if (sparse) {
      const bytes = (length: number): Chunks => this.#bytesTo(this.#input.position + length);
      const content = withHoles(sparse, start + size - this.#input.position, bytes, this.#budget);
      yield { name: sparse.name ?? name, size: sparse.size, content };
    } else {
      // The data of an incremental backup's folder only repeats the names in it.
      const content = header.type === "GNUDumpDir" ? "folder" : this.#bytesTo(start + size);
      yield { name, size, content };
    }
    await this.#skipTo(start + padded(size));
  }

  async #isAtData(): Promise<boolean> {
    const block = await this.#peekBlock();
    return !isZeros(block) && !isTarHeader(block);
  }

  async #peekBlock(): Promise<Uint8Array> {
    const ahead = await this.#input.peek(BLOCK);
    if (ahead.length < BLOCK) throw new Error("it is truncated");
    return ahead.subarray(0, BLOCK);
  }

  async #block(): Promise<Uint8Array> {
    return collect(this.#bytesTo(this.#input.position + BLOCK));
  }

  /** Yields the data up to the offset `end`. Throws if another program would find an entry in it. */
  async *#bytesTo(end: number): AsyncGenerator<Uint8Array> {
    const input = this.#input;
    while (input.position < end) {
      const mayBeHeader = this.#isDisputed && input.position % BLOCK === 0;
      const ahead = await input.peek(mayBeHeader ? BLOCK : 1);
      if (mayBeHeader && isTarHeader(ahead))
        throw new Error(
          `programs would disagree on whether an entry starts at byte ${input.position}`,
        );
      if (ahead.length === 0 && end === Infinity) return;
      if (ahead.length === 0) throw new Error("it is truncated");
      const step = this.#isDisputed ? BLOCK - (input.position % BLOCK) : Infinity;
      yield input.consume(Math.min(step, end - input.position));
    }
  }

  async #skipTo(end: number): Promise<void> {
    for (const rest = this.#bytesTo(end); !(await rest.next()).done;);
  }
}

/** Yields the entries of a tar file. */
export async function* tarParts(chunks: Chunks, budget: Budget): AsyncGenerator<Part> {
  const input = new ByteReader(chunks);
  try {
    yield* new TarReader(input, budget).parts();
  } finally {
    await input.close();
  }
}
