import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { env, zalgo } from "./cli.ts";
import { summarize, takeTurns, timeOnce, type Row } from "./measure.ts";
import { MIB } from "./samples.ts";
import { multilingual } from "./scan.ts";

const SIZE = 300 * MIB;
const RIPGREP = [
  "rg",
  "--count",
  "--no-ignore",
  "[\\u200b-\\u200f\\u202a-\\u202e\\u2060-\\u2069\\ufeff\\U000e0000-\\U000e007f]",
];

/** Yields the contents of the source files under `folder`. */
function* sourceFiles(folder: string): Generator<Buffer> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* sourceFiles(path);
    else if (entry.isFile() && /\.([cm]?[jt]s|json|md)$/.test(entry.name)) yield readFileSync(path);
  }
}

/** Writes `contents` repeatedly into `folder`, up to `SIZE` bytes. Returns the number of files. */
function plant(folder: string, contents: readonly Buffer[]): number {
  let count = 0;
  for (let size = 0; size < SIZE; count++) {
    const content = contents[count % contents.length]!;
    mkdirSync(join(folder, String(count >> 6)), { recursive: true });
    writeFileSync(join(folder, String(count >> 6), String(count)), content);
    size += content.length;
  }
  return count;
}

function timeOf([program, ...args]: readonly string[]): number {
  return timeOnce(() => {
    const { status } = spawnSync(program!, args, { env, stdio: "ignore" });
    assert.ok(status === 0 || status === 1, `${program!} failed`);
  });
}

/**
 * Compares `zalgo scan` with ripgrep matching one character class, on real packages and on 300 MiB
 * of files.
 */
export function* trees(): Generator<Row> {
  const installed = join(import.meta.dirname, "../../../node_modules");
  yield {
    work: "zalgo scan, this workspace's node_modules",
    baseline: "ripgrep",
    target: 1 / 2.5,
    ...summarize(
      takeTurns(
        7,
        () => timeOf(zalgo("scan", installed)),
        () => timeOf([...RIPGREP, "--hidden", installed]),
      ),
    ),
  };

  const kinds = [
    ["source", [...sourceFiles(join(installed, ".pnpm"))], 1 / 2.5],
    ["multilingual text", [Buffer.from(multilingual().repeat(10))], 1 / 5],
  ] as const;
  for (const [kind, contents, target] of kinds) {
    const folder = mkdtempSync(join(tmpdir(), "zalgo-bench-"));
    try {
      const count = plant(folder, contents);
      const summary = String(
        spawnSync(process.execPath, zalgo("scan", folder).slice(1), {
          stdio: ["ignore", "ignore", "pipe"],
        }).stderr,
      );
      const [, scanned, skipped = 0] = /in (\d+) files\.(?: Skipped (\d+))?/.exec(summary) ?? [];
      assert.equal(Number(scanned) + Number(skipped), count);
      const rounds = takeTurns(
        5,
        () => timeOf(zalgo("scan", folder)),
        () => timeOf([...RIPGREP, folder]),
      );
      yield {
        work: `zalgo scan, ${count} files of ${kind}`,
        baseline: "ripgrep",
        target,
        ...summarize(rounds),
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
