import { wrap } from "comlink";
import { useEffect, useRef, useState } from "preact/hooks";
import type * as jobs from "../jobs/index.ts";
import type { Problem } from "../shared/model.ts";

/** A proxy for the jobs, which run in a web worker. */
export const worker = wrap<typeof jobs>(
  new Worker(new URL("../jobs/main.ts", import.meta.url), { type: "module" }),
);

/** The latest result of a job. */
export interface Job<T> {
  readonly value?: T;
  readonly problem?: Problem;
  /** Whether an input has changed since this result, so that a newer one is being computed. */
  readonly busy: boolean;
  /** What is being done, such as "Encrypting", while a slow job is busy. */
  readonly activity: string | undefined;
}

type Outcome<T> = Omit<Job<T>, "busy" | "activity">;

interface Request<T> {
  readonly start: () => Promise<Outcome<T>> | undefined;
  readonly inputs: readonly unknown[];
}

/** Deriving a key takes seconds, so a job with a passphrase waits this long for more typing. */
const TYPING_PAUSE_MS = 400;

/**
 * Runs `start` when `inputs` change. Changes made while the worker is busy are merged into one new
 * job. A slow job has a `slowActivity`, and starts only after typing pauses.
 */
export function useJob<T>(
  start: Request<T>["start"],
  inputs: readonly unknown[],
  slowActivity?: string,
): Job<T> {
  const [last, setLast] = useState<Outcome<T> & Partial<Request<T>>>({});
  const queue = useRef<{ next?: Request<T> | undefined; running: boolean }>({
    running: false,
  }).current;

  async function drain(): Promise<void> {
    if (queue.running) return;
    queue.running = true;
    for (let request; (request = queue.next);) {
      queue.next = undefined;
      setLast({ ...(await request.start()), inputs: request.inputs });
    }
    queue.running = false;
  }

  useEffect(() => {
    const enqueue = (): void => {
      queue.next = { start, inputs };
      void drain();
    };
    const timer = setTimeout(enqueue, slowActivity ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, inputs);

  // This is derived while rendering, because an effect would run only after the next paint.
  const busy = inputs.some((input, i) => !last.inputs || !Object.is(input, last.inputs[i]));
  return { ...last, busy, activity: busy ? slowActivity : undefined };
}
