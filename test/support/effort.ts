// `npm test` runs a sample of each sweep. `npm run test:long` runs all of it, and the tests on huge inputs.
import { describe, it } from "vitest";

/** Whether this is `npm run test:long`. */
export const isLong = process.env.LONG === "1";

/** Returns how many of a sweep's `count` rounds to run. */
export const sampleOf = (count) => (isLong ? count : Math.ceil(count / 20));

/** Returns the `cases` that a sweep adds in the long run, and otherwise none. */
export const ifLong = (...cases) => (isLong ? cases : []);

/** Like `it`, for a test that takes a second or more. The quick run shows it as skipped. */
export const slowIt = isLong ? it : it.skip;

/** Like `describe.runIf`, for a group of tests that takes a few seconds. */
export const slowDescribeIf = (condition) => describe.runIf(isLong && condition);
