import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const root = join(import.meta.dirname, "../..");

export const vectors = (name) =>
  JSON.parse(readFileSync(join(root, "test/vectors", `${name}.json`), "utf8"));

export const utf8 = (text) => new TextEncoder().encode(text);
export const fromHex = (hex) => Uint8Array.from(Buffer.from(hex, "hex"));
export const textOf = (bytes) => Buffer.from(bytes).toString();

/** Returns deterministic pseudo-random bytes. */
export function noise(length, seed = 1) {
  return Uint8Array.from(
    { length },
    () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 24,
  );
}

/** Returns the error that `action` throws, and fails if it throws none. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error, but none was thrown");
}

/** Splits `whole` into pieces, cycling through `sizes`. */
export function cut(whole, sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length;) {
    pieces.push(whole.slice(at, (at += sizes[pieces.length % sizes.length])));
  }
  return pieces;
}

/** Sends `chunks` through a TransformStream and joins what comes out. */
export async function through(stream, chunks) {
  return Uint8Array.from(Buffer.concat(await outputOf(stream, chunks)));
}

export async function outputOf(stream, chunks) {
  const output = [];
  for await (const chunk of ReadableStream.from(chunks).pipeThrough(stream)) output.push(chunk);
  return output;
}

/** Creates an empty folder that is removed when the current test ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "zalgo-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Returns whether tests that need `what` can run. They may be skipped on a user's machine, but
 * never in CI.
 */
export function available(what, present) {
  if (present) return true;
  if (process.env.CI && !process.env.MAY_SKIP) throw new Error(`CI needs ${what}`);
  process.stderr.write(`Skipping the tests that need ${what}, which this system lacks.\n`);
  return false;
}

/** Returns whether the system has signals, file modes, symbolic links and arbitrary file names. */
export const isPosix = () => available("a POSIX system", process.platform !== "win32");

export const installed = (...programs) =>
  programs.every((name) => available(name, !spawnSync(name, ["--version"], { input: "" }).error));
