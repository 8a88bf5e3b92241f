import { expect, it } from "vitest";
import { detected, scanned } from "./support.ts";

/**
 * Makes a test of each row. A row has a rule of the reader, a text that the rule decides, what
 * `scan` finds in it, and optionally what `detect` says. The text may be a pair, with a policy.
 */
export function testRules(rows) {
  it.for(rows)("%s", ([, input, asScanned, asDetected]) => {
    const [text, policy] = [input].flat();
    expect(scanned(text, policy)).toBe(asScanned);
    if (asDetected !== undefined) expect(detected(text)).toBe(asDetected);
  });
}
