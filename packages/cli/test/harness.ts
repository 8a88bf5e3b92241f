import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { beforeEach } from "vitest";
import { scratchFolder } from "../../../test/support/index.ts";
import { main } from "../src/main.ts";

export const BIN = join(import.meta.dirname, "../dist/zalgo.cjs");

function recorder(isTTY) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs a command line in this process. `args` is split at spaces unless it is an array. */
export async function zalgo(args, input = "", { terminal = false, env = {} } = {}) {
  const stdin = input instanceof Readable ? input : Readable.from([Buffer.from(input)]);
  const io = { stdin, stdout: recorder(terminal), stderr: recorder(terminal), env };
  const status = await main(Array.isArray(args) ? args : args.split(" "), io);
  const bytes = io.stdout.bytes();
  return { status, bytes, out: String(bytes), err: String(io.stderr.bytes()) };
}

/** Makes each test run in an empty folder. */
export function inScratchFolder() {
  beforeEach(() => {
    process.chdir(scratchFolder());
    return () => process.chdir(import.meta.dirname);
  });
}

export function writeFiles(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, content);
  }
}

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
