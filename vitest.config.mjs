import { defineConfig } from "vitest/config";

export default defineConfig({
  // The limits only stop a hung test: some tests run a compiler or a whole build.
  test: { include: ["tests/unit/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
