// npm runs this before it packs the project or installs it from git, and both need a build.
// It also runs it after installing a clone's own dependencies, which needs none.
import { realpathSync } from "node:fs";
import { ROOT, run } from "./shell.js";

const { npm_command: command, npm_config_local_prefix: project, npm_config_global } = process.env;

const installsOwnDependencies =
  ["install", "ci"].includes(command) &&
  npm_config_global !== "true" &&
  project !== undefined &&
  realpathSync(project) === ROOT;

if (!installsOwnDependencies) run("npm run build --global=false");
