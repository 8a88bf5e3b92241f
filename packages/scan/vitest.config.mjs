import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.mjs";

// The scanner runs several times as fast once V8 has optimised it, so the test files share one copy.
export default mergeConfig(shared, { test: { isolate: false } });
