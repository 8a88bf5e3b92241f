import { wrap } from "comlink";
import { useEffect, useRef, useState } from "preact/hooks";
import type * as jobs from "./worker/jobs/index.ts";
import type { Problem } from "./worker/model.ts";

/** The jobs, which run in the worker. */
export const worker = wrap<typeof jobs>(
  new Worker(new URL("worker/main.ts", import.meta.url), { type: "module" }),
);

/** The last result of a job. */
export interface Job<T> {
  readonly value?: T;
  readonly problem?: Problem;
  /** Whether a newer one is on its way. */
  readonly busy: boolean;
}

type Start<T> = () => Promise<Omit<Job<T>, "busy">> | undefined;

/** Runs `start` when `inputs` change. Changes made while the worker is busy become one new job. */
export function useJob<T>(start: Start<T>, inputs: readonly unknown[]): Job<T> {
  const [job, setJob] = useState<Job<T>>({ busy: false });
  const queue = useRef<{ next?: Start<T> | undefined; running: boolean }>({
    running: false,
  }).current;

  async function drain(): Promise<void> {
    queue.running = true;
    let result: Omit<Job<T>, "busy"> | undefined;
    for (let next; (next = queue.next);) {
      queue.next = undefined;
      result = await next();
    }
    queue.running = false;
    setJob({ ...result, busy: false });
  }

  useEffect(() => {
    queue.next = start;
    setJob((last) => ({ ...last, busy: true }));
    if (!queue.running) void drain();
  }, inputs);
  return job;
}
