// Installs the dependencies, unless node_modules already matches the lockfile.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./shell.js";

function readJson(file) {
  return JSON.parse(readFileSync(file, "utf8"));
}

function isSatisfied([folder, { version, optional }]) {
  const manifest = join(ROOT, folder, "package.json");
  // Optional packages are mostly binaries for other platforms.
  return existsSync(manifest) ? readJson(manifest).version === version : Boolean(optional);
}

const locked = Object.entries(readJson(join(ROOT, "package-lock.json")).packages);
const dependencies = locked.filter(([folder]) => folder !== "");
// npm writes this file last, so an interrupted install lacks it.
const finished = existsSync(join(ROOT, "node_modules/.package-lock.json"));

if (!finished || !dependencies.every(isSatisfied)) {
  console.error("Installing dependencies…");
  // The flags override what an outer npm command, or NODE_ENV=production, would pass down.
  run("npm ci --include=dev --ignore-scripts --global=false --dry-run=false");
}
