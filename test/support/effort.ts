// `npm test` runs a sample of each sweep. `npm run test:long` runs all of it, and the tests on huge inputs.
import { it } from "vitest";

/** Whether this is `npm run test:long`. */
export const isLong = process.env.LONG === "1";

/** How many of a sweep's `count` rounds to run. */
export const sampleOf = (count) => (isLong ? count : Math.ceil(count / 20));

/** `cases`, or none unless this is the long run. */
export const ifLong = (...cases) => (isLong ? cases : []);

const nothing = () => undefined;

/** `it`, for a test that takes seconds and so exists only in the long run. */
export const slowIt = isLong ? it : Object.assign(() => undefined, { each: () => nothing });
