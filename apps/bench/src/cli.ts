import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { appendFileSync, closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { summarize, takeTurns, type Row } from "./measure.ts";
import { asciiText, MIB } from "./samples.ts";

const BIN = fileURLToPath(new URL("../../../packages/cli/dist/zalgo.cjs", import.meta.url));
/** Returns the command line that runs the CLI with `args`. */
export const zalgo = (...args: string[]): string[] => [process.execPath, BIN, ...args];

/**
 * The environment without NODE_EXTRA_CA_CERTS, which makes every Node process parse certificates at
 * startup.
 */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function run([program, ...args]: readonly string[], output: string): { time: number; log: string } {
  const fd = openSync(output, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program!, args, { env, stdio: ["ignore", fd, "pipe"] });
  const time = performance.now() - start;
  closeSync(fd);
  assert.equal(status, 0, `${program} failed: ${String(stderr)}`);
  return { time, log: String(stderr) };
}

function race(ours: string[], theirs: string[], rounds: number): Pick<Row, "ratio" | "detail"> {
  const timer = (command: string[]) => () => run(command, "/dev/null").time;
  return summarize(takeTurns(rounds, timer(ours), timer(theirs)));
}

// This reads VmHWM, because maxRSS would include the parent process that the child is forked from.
const REPORT_PEAK = `data:text/javascript,import fs from "node:fs";
  process.on("exit", () => console.error(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status"))[1]))`;

function peakMib([node, ...args]: readonly string[], output: string): number {
  return Math.round(Number(run([node!, "--import", REPORT_PEAK, ...args], output).log) / 1024);
}

/** Compares the CLI's startup time with Node's. */
export function* startup(): Generator<Row> {
  const result = race(zalgo("encode", "text", "hi"), [process.execPath, "-e", "0"], 41);
  yield { work: "zalgo encode text hi", baseline: "node -e 0", target: 0.5, ...result };
}

/**
 * Compares the CLI with coreutils base64 on a large file. It needs Linux, and 3 GiB of temporary
 * space.
 */
export function* files(): Generator<Row> {
  const folder = mkdtempSync(join(tmpdir(), "zalgo-bench-"));
  const at = (name: string): string => join(folder, name);
  try {
    const block = asciiText(MIB);
    for (let i = 0; i < 512; i++) appendFileSync(at("text"), block);
    run(["base64", at("text")], at("base64"));
    const encode = zalgo("encode", "file", at("text"));
    const decode = zalgo("decode", "file", at("zalgo"));
    const jobs = [
      ["encode", encode, peakMib(encode, at("zalgo")), "base64", ["base64", at("text")]],
      ["decode", decode, peakMib(decode, at("back")), "base64 -d", ["base64", "-d", at("base64")]],
    ] as const;
    run(["cmp", at("text"), at("back")], "/dev/null");
    for (const [verb, ours, peak, baseline, theirs] of jobs) {
      const { ratio, detail } = race(ours, [...theirs], 5);
      const work = `zalgo ${verb} file, 512 MiB`;
      yield { work, baseline, target: 1, ratio, detail: `${detail}, peak ${peak} MiB` };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
