import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The user's own Chromium. Undefined leaves the choice to Playwright. */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  if (CHROMIUM_PATH) return CHROMIUM_PATH;
  return PATH.split(delimiter)
    .flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")])
    .find((file) => existsSync(file));
}
