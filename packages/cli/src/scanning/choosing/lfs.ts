// Git LFS keeps a file's content in its own store, and leaves a short pointer in its place.
import { join, resolve } from "node:path";
import type { ByteSource } from "@zalgo/carriers/files";
import { asBuffer } from "../../io/lossless.ts";
import { git } from "./git.ts";
import { repositoryOf } from "./ignore-rules.ts";

/** The specification limits a pointer to this size. */
const LONGEST_POINTER = 1024;

// Every character is accounted for, so a file that matches cannot hide anything itself.
const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-\d-\w+ sha256:[\da-f]{64}\r?\n)*oid sha256:([\da-f]{64})\r?\nsize \d+(?:\r?\n)?$/;

/** Returns the object that `file` points to, or `undefined` if it is not a pointer. */
export function lfsObjectOf(file: ByteSource): string | undefined {
  if (file.length > LONGEST_POINTER) return undefined;
  return POINTER.exec(asBuffer(file.read(0, file.length)).toString("latin1"))?.[1];
}

async function storeOf(top: string): Promise<string> {
  const [common, storage] = await Promise.all([
    git(["rev-parse", "--git-common-dir"], top),
    git(["config", "lfs.storage"], top),
  ]);
  return resolve(top, common.output?.trimEnd() ?? ".git", storage.output?.trimEnd() ?? "lfs");
}

/** Finds objects in the stores of repositories. It asks git once for each repository. */
export class LfsStores {
  readonly #stores = new Map<string, Promise<string>>();

  /** Returns where `object` is kept for the pointer at `path`. It may not have been fetched. */
  async pathOf(object: string, path: string): Promise<string | undefined> {
    const top = repositoryOf(path);
    if (top === undefined) return undefined;
    if (!this.#stores.has(top)) this.#stores.set(top, storeOf(top));
    const store = await this.#stores.get(top)!;
    return join(store, "objects", object.slice(0, 2), object.slice(2, 4), object);
  }
}
