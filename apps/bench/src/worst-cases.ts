// Texts that are designed to make `scan` slow or use much memory. Each is scanned in its own
// process.
import { execFileSync } from "node:child_process";
import type { Row } from "./measure.ts";

const UNITS = 5_000_000;

/** Each pattern is repeated on one line. */
const PATTERNS: Record<string, string> = {
  "a joiner after each letter": "a\u034f",
  "a zero-width space after each letter": "a\u200b",
  "varied strays": "a\u200bb\u200cc\u2060d\ufeffe\u200d",
  "pairs of strays": "a\u200b\u200cb\u200c\u200d",
  "a tag after each letter": "a\u{e0061}b\u{e0062}c\u{e0020}",
  "short runs of selectors": "ab\ufe01\ufe07\ufe03 ",
  "right-to-left text with marks": "\u05d0\u200f\u05d1 \u200e",
  "right-to-left text with embeddings": "\u05d0\u202bab\u202c \u2067c\u2069",
  "unclosed overrides": "ab\u202e",
  "needed joiners, and one stray": `${"\u0645\u200c".repeat(2000)}a\u2060`,
  "soft hyphens": "ab\u00ad",
  "two marks on each letter": "a\u0351\u0317",
  "short clusters": "E\u0341\u0342\u0343 ",
  "one run": "\u200b\u200c\u2060",
};

const PROGRAM = `
  const { scan } = await import(process.argv[1]);
  const [pattern, units] = JSON.parse(process.argv[2]);
  const textOf = (length) => Buffer.from(pattern.repeat(length / pattern.length)).toString();
  scan(textOf(50_000));
  const text = textOf(units);
  const [memory, start] = [process.memoryUsage.rss(), performance.now()];
  const { length } = scan(text);
  const time = performance.now() - start;
  // maxRSS would include the parent process, which has grown in earlier suites.
  const status = (await import("node:fs")).readFileSync("/proc/self/status", "utf8");
  const peak = Number(/VmHWM:\\s*(\\d+)/.exec(status)[1]);
  console.log(JSON.stringify([time, peak * 1024 - memory, length]));
`;

function measure(pattern: string, units: number): [time: number, memory: number, findings: number] {
  const args = [
    "--input-type=module",
    "-e",
    PROGRAM,
    import.meta.resolve("@zalgo/scan"),
    JSON.stringify([pattern, units]),
  ];
  return JSON.parse(String(execFileSync(process.execPath, args))) as [number, number, number];
}

/**
 * Compares the time for 5 million units with that for a tenth of them, and reports the memory that
 * the scan adds.
 */
export function* worstCases(): Generator<Row> {
  for (const [name, pattern] of Object.entries(PATTERNS)) {
    const [[tenth], [time, memory, findings]] = [
      measure(pattern, UNITS / 10),
      measure(pattern, UNITS),
    ];
    yield {
      work: `scan, ${name}`,
      baseline: "a tenth of it",
      ratio: tenth / time,
      target: 1 / 14,
      detail: `${time.toFixed(0)} ms, ${(memory / 1e6).toFixed(0)} MB, ${findings} findings`,
    };
  }
}
