import { defineConfig } from "vitest/config";

// Every package without a config of its own finds this one.
export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    // These are slow, need the registry, and have their own scripts.
    exclude: ["**/node_modules/**", "release/**", "rehearsal/**", "windows/**"],
    setupFiles: [`${import.meta.dirname}/test/support/seed.ts`],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // The limit only ends a test that hangs. A full sweep can take two minutes on shared cores.
    testTimeout: process.env.LONG === "1" ? 600_000 : 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
