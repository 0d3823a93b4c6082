import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { findChromium } from "../scripts/find-chromium.js";
import { ROOT } from "../scripts/shell.js";

/** The built site, unless the command line names another folder. */
export const SITE = process.argv[2] ?? join(ROOT, "dist/site");

const ZONE = "America/New_York";

/** Serves the site to a new Chromium, for as long as `work` takes. It is given `open(text)`. */
export async function withSite(work) {
  const server = createServer(sirv(SITE)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // A frame is drawn when it is ready, so waiting for the screen's next refresh is not counted.
    args: ["--disable-frame-rate-limit"],
  });

  async function open(text) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 900 },
      locale: "en-US",
      timezoneId: ZONE,
      serviceWorkers: "block",
    });
    const link = new URLSearchParams({ v: "1", e: text, z: ZONE });
    await page.goto(`http://127.0.0.1:${server.address().port}/#${link}`);
    await page.getByRole("button", { name: "Elsewhere" }).waitFor();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    return { page, devtools };
  }

  try {
    return await work(open);
  } finally {
    await browser.close();
    server.close();
  }
}

export async function metricsOf(devtools) {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
}
