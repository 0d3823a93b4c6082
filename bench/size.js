import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { SCRIPT_BUDGET, firstScripts } from "../scripts/first-script.js";
import { printTable, verdict } from "./measure.js";
import { SITE } from "./site.js";

const formatSize = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const read = (path) => readFileSync(join(SITE, path));

function sizesOf(scripts) {
  const sum = (size) => scripts.reduce((total, script) => total + size(script), 0);
  return [sum(Buffer.byteLength), sum((script) => gzipSync(script).length)];
}

/** What a program that imports only `parse` and `next` adds to its bundle. */
async function bundleEngine() {
  const { output } = await build({
    configFile: false,
    logLevel: "warn",
    build: {
      write: false,
      rolldownOptions: {
        input: join(import.meta.dirname, "parse-and-next.js"),
        preserveEntrySignatures: "strict",
      },
    },
  });
  return output.map(({ code }) => code);
}

const first = sizesOf(firstScripts(read("index.html").toString()).map(read));
const assets = readdirSync(join(SITE, "assets")).filter((name) => name.endsWith(".js"));
const whole = sizesOf(assets.map((name) => read(`assets/${name}`)));
const engine = sizesOf(await bundleEngine());

printTable("Size", [
  ["Script", "Minified", "Gzipped", "Goal"],
  [
    "Before the first answer",
    ...first.map(formatSize),
    verdict(formatSize(SCRIPT_BUDGET), first[1] <= SCRIPT_BUDGET),
  ],
  ["The whole page, with all that loads on demand", ...whole.map(formatSize), ""],
  ["The engine alone, for `parse` and `next`", ...engine.map(formatSize), ""],
]);
