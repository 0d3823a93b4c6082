// Redraws the README's picture from a fresh build, at a fixed time so that only the page changes it.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { findChromium } from "./find-chromium.js";

const PICTURE = "docs/screenshot.png";
const NOW = "2027-03-05T12:00:00Z";
const ZONE = "America/New_York";
const LINK = new URLSearchParams({ v: "1", e: "30 2 * * 0", d: "kubernetes", z: ZONE });

const outDir = mkdtempSync(join(tmpdir(), "cronglass-"));
const site = { logLevel: "warn", build: { outDir, emptyOutDir: true } };
await build(site);
const browser = await chromium.launch({ executablePath: findChromium() });
const server = await preview({ ...site, preview: { host: "127.0.0.1", port: 0 } });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    locale: "en-GB",
    timezoneId: ZONE,
  });
  await page.clock.setFixedTime(NOW);
  await page.goto(`${server.resolvedUrls.local[0]}#${LINK}`, { waitUntil: "networkidle" });
  await page.getByRole("img", { name: "02:30 skipped" }).waitFor();
  // These load after the first answer.
  await page.getByRole("button", { name: "Elsewhere" }).waitFor();
  await page.getByRole("radio", { name: "Weekly" }).waitFor();
  await page.getByRole("region", { name: "Calendar" }).getByRole("grid").waitFor();
  await page.screenshot({ path: PICTURE, fullPage: true, animations: "disabled" });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}
