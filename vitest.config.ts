import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // Neither UTC nor Berlin, so that a dependence on the server's zone fails a test.
    env: { TZ: "America/Los_Angeles", LOG_LEVEL: process.env.LOG_LEVEL ?? "silent" },
    testTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
    hookTimeout: 60_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: "pure", isolate: false, include: ["lib/{domain,formats,i18n}/**/*.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "server",
          include: ["lib/{server,runtime}/**/*.test.ts", "app/**/*.test.ts", "e2e/**/*.test.ts"],
          globalSetup: "e2e/support/shared-postgres.ts",
        },
      },
    ],
  },
});
