// Makes sure that the browser tests have a Chromium that starts.
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "./find-chromium.js";
import { fail, succeeds } from "./shell.js";

let launchProblem = "";

async function browserStarts() {
  try {
    const browser = await chromium.launch({ executablePath: findChromium() });
    await browser.close();
    return true;
  } catch (error) {
    launchProblem = error.message.split("\n")[0];
    return false;
  }
}

function downloadBrowser() {
  console.error("Downloading Chromium for the browser tests…");
  return succeeds("npx playwright install --only-shell chromium");
}

function installDebianBrowser() {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return false;
  console.error("Installing Debian's Chromium for the browser tests…");
  return succeeds(
    "apt-get update && DEBIAN_FRONTEND=noninteractive " +
      "apt-get install --yes --no-install-recommends chromium",
  );
}

async function ensureBrowser() {
  if (await browserStarts()) return;

  const found = findChromium();
  if (found) {
    fail(`${found} does not start (${launchProblem}).\nSet CHROMIUM_PATH to a working Chromium.`);
  }
  for (const install of [downloadBrowser, installDebianBrowser]) {
    if (install() && (await browserStarts())) return;
  }
  fail(
    `The browser tests need Chromium, and it could not be installed (${launchProblem}).\n` +
      'Put "chromium" on PATH, or set CHROMIUM_PATH to Chromium or Chrome.',
  );
}

await ensureBrowser();
