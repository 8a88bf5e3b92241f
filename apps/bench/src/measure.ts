import { Bench } from "tinybench";

/** One row of the report: our speed divided by a baseline's, both measured in this run. */
export interface Row {
  readonly work: string;
  readonly baseline: string;
  readonly ratio: number;
  /** The lowest acceptable ratio. */
  readonly target?: number | undefined;
  readonly detail: string;
}

/** A group of benchmarks. */
export type Suite = () => AsyncIterable<Row> | Iterable<Row>;

/** Results are stored here, so that the compiler cannot remove the work. */
const sink: { value: unknown } = { value: undefined };

/**
 * There are many short rounds, because a shared machine changes speed from one second to the next.
 */
const ROUNDS = 11;

function millisecondsPerCall(work: () => unknown, calls: number): number {
  const bench = new Bench({ time: 20, iterations: 1, warmup: false, throws: true });
  bench.add("work", () => {
    for (let i = 0; i < calls; i++) {
      const result = work();
      // Reading a character makes V8 flatten a rope, which a real caller would also pay for.
      sink.value = typeof result === "string" ? result.charCodeAt(0) : result;
    }
  });
  const { result } = bench.runSync()[0]!;
  if (result.state !== "completed") throw new Error(`A benchmark ended as ${result.state}`);
  return result.latency.p50 / calls;
}

/** Returns the milliseconds that one call takes. */
export function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The two functions that {@link compare} times. `bytes` is the size of the payload. */
export interface Comparison extends Pick<Row, "work" | "baseline" | "target"> {
  readonly bytes: number;
  readonly ours: () => unknown;
  readonly theirs: () => unknown;
}

/** The time of each side in one round. */
interface Round {
  readonly ours: number;
  readonly theirs: number;
}

/** Times the two sides alternately. */
export function takeTurns(
  rounds: number,
  timeOurs: () => number,
  timeTheirs: () => number,
): Round[] {
  return Array.from({ length: rounds }, () => ({ ours: timeOurs(), theirs: timeTheirs() }));
}

/**
 * Returns the median ratio, and each side's figure in the same round, so that the three agree. A
 * figure is a speed if `bytes` is given, and otherwise a time.
 */
export function summarize(rounds: readonly Round[], bytes?: number): Pick<Row, "ratio" | "detail"> {
  const ratioOf = ({ ours, theirs }: Round): number => theirs / ours;
  const median = rounds.toSorted((a, b) => ratioOf(a) - ratioOf(b))[rounds.length >> 1]!;
  const figures = [median.ours, median.theirs].map((time) =>
    bytes === undefined
      ? time.toFixed(0)
      : (bytes / time / 1000).toFixed(bytes / time < 1e4 ? 1 : 0),
  );
  return {
    ratio: ratioOf(median),
    detail: `${figures.join(" vs ")} ${bytes === undefined ? "ms" : "MB/s"}`,
  };
}

/** Compares two functions in this process. */
export function compare({ bytes, ours, theirs, ...row }: Comparison): Row {
  // Short work is timed in batches, because reading the clock would otherwise take longer than the
  // work.
  const calls = Math.ceil(16_384 / bytes);
  const timer = (work: () => unknown) => () => millisecondsPerCall(work, calls);
  const warmUpRounds = 3;
  takeTurns(warmUpRounds, timer(ours), timer(theirs));
  return { ...row, ...summarize(takeTurns(ROUNDS, timer(ours), timer(theirs)), bytes) };
}
