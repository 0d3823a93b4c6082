#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { CommandError } from "./command-error.ts";
import { readOptions, USAGE } from "./options.ts";
import { serve } from "./serve.ts";

// Relative to this file's built place, dist/lib/cli.
const SITE = fileURLToPath(new URL("../../site", import.meta.url));

try {
  const { help, port } = readOptions(process.argv.slice(2));
  if (help) {
    console.log(USAGE);
  } else {
    const { url } = await serve(SITE, port);
    console.log(`Cronglass is at ${url} (Ctrl+C stops it)`);
  }
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`cronglass: ${error.message}`);
  process.exitCode = 1;
}
