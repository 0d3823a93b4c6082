import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./shell.js";

// tsc never deletes, so the output of a removed source file would otherwise be published.
rmSync(join(ROOT, "dist/lib"), { recursive: true, force: true });
run("tsc --project tsconfig.lib.json");
chmodSync(join(ROOT, "dist/lib/cli/main.js"), 0o755);
