// Builds, then prints every table. Only Markdown goes to the standard output.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { run } from "../scripts/shell.js";

run("npm run build:lib && npm run build:site -- --logLevel warn");

const processors = cpus();
console.log(
  `Measured on ${processors.length} × ${processors[0].model}, with Node ${process.versions.node}.`,
);
// Each in its own process, so that none inherits another's heap or compiled code.
for (const part of ["engine.js", "size.js", "browser.js"]) {
  execFileSync(process.execPath, [join(import.meta.dirname, part)], { stdio: "inherit" });
}
