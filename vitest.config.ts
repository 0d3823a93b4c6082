import { defineConfig } from "vitest/config";

/** No answer may depend on the machine's zone, so the engine is tested in three awkward ones. */
const HOST_ZONES = {
  "America/New_York": "src",
  "Australia/Lord_Howe": "src/engine",
  "Asia/Kathmandu": "src/engine",
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: Object.entries(HOST_ZONES).map(([zone, folder]) => ({
      test: {
        name: zone,
        env: { TZ: zone },
        include: [`${folder}/**/*.test.{ts,tsx}`],
        // Only a guard against hangs: speed is measured by benchmarks, not by tests.
        testTimeout: 180_000,
      },
    })),
  },
});
