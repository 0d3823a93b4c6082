import { join } from "node:path";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/find-chromium.js";

// Give each run its own E2E_PORT and E2E_DIR to have several going in one work tree.
const port = process.env.E2E_PORT ?? "4318";
const folder = process.env.E2E_DIR ?? "test-results";

const site = join(folder, "site");
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  outputDir: join(folder, "results"),
  workers: 2,
  // Guards against hangs, with room for a slow machine. Speed is measured by the benchmark.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  retries: process.env.CI ? 1 : 0,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL,
    locale: "en-US",
    timezoneId: "UTC",
    // Storing the whole site would slow every test. The offline tests allow it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
  },
  webServer: {
    command: [
      `npx vite build --outDir "${site}" --emptyOutDir --logLevel warn`,
      `node scripts/serve-site.js "${site}" ${port}`,
    ].join(" && "),
    url: baseURL,
    timeout: 180_000,
  },
});
