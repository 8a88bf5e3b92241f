// `npm test` runs a sample of each sweep. `npm run test:long` runs all of it, and the tests on huge inputs.
import { it } from "vitest";

/** Whether this is `npm run test:long`. */
export const isLong = process.env.LONG === "1";

/** Returns how many of a sweep's `count` rounds to run. */
export const sampleOf = (count) => (isLong ? count : Math.ceil(count / 20));

/** Returns `cases` in the long run, and otherwise none. */
export const ifLong = (...cases) => (isLong ? cases : []);

const nothing = () => undefined;

/** Like `it`, for a test that takes seconds and so is defined only in the long run. */
export const slowIt = isLong
  ? it
  : Object.assign(() => undefined, { each: () => nothing, runIf: () => nothing });
