import { spawnSync } from "node:child_process";
import { dirname } from "node:path";

export const ROOT = dirname(import.meta.dirname);

/** Runs a command line in the project's root. Output goes to stderr, to spare `npm pack --json`. */
export function succeeds(command) {
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: ["inherit", 2, 2] }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function run(command) {
  if (!succeeds(command)) fail(`"${command}" failed.`);
}
