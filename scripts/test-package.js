// Installs the last commit into empty folders, as a tarball and from git, and uses it there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { ROOT } from "./shell.js";

// Valid as both JavaScript and TypeScript. 5 March 2027 is a Friday.
const CONSUMER = `
import { describe, next, parse } from "cronglass";
import sv from "cronglass/locales/sv";

const { schedule } = parse("30 9 * * 1", { dialect: "vixie" });
if (!schedule) throw new Error("The expression did not parse.");
if (!describe(schedule, { locale: sv }).includes("måndag")) throw new Error("It is not Swedish.");
const runs = next(schedule, { from: Date.UTC(2027, 2, 5), zone: "America/New_York" });
console.log(runs.map((run) => new Date(run).toISOString()).join());
`;
const EXPECTED_RUN = "2027-03-08T14:30:00.000Z";

function outputOf(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

function packFreshClone(scratch) {
  const clone = join(scratch, "clone");
  outputOf(scratch, "git", "clone", ROOT, clone);
  const [{ filename, files }] = JSON.parse(outputOf(clone, "npm", "pack", "--json"));
  const testFiles = files.filter(({ path }) => /\.test\.|\/testing\//.test(path));
  assert.deepEqual(testFiles, [], "Test files were packed.");
  return join(clone, filename);
}

function checkLibrary(folder) {
  writeFileSync(join(folder, "consumer.js"), CONSUMER);
  assert.equal(outputOf(folder, process.execPath, "consumer.js"), EXPECTED_RUN);

  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  outputOf(folder, tsc, "--strict", "--noEmit", "--module", "nodenext", "consumer.ts");
}

async function announcedUrl(output) {
  for await (const line of createInterface(output)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return url;
  }
  throw new Error("The command ended without printing its address.");
}

async function checkCommand(folder) {
  const command = spawn(join(folder, "node_modules/.bin/cronglass"), ["--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 60_000,
  });
  try {
    const url = await announcedUrl(command.stdout);
    const page = await (await fetch(url)).text();
    assert.match(page, /<title>[^<]*Cronglass/);

    const scriptPath = /<script[^>]* src="(\.\/[^"]+)"/.exec(page)?.[1];
    assert.ok(scriptPath, "The page loads no script by a relative path.");
    const script = await fetch(new URL(scriptPath, url));
    assert.equal(script.status, 200);
    assert.match(script.headers.get("content-type"), /javascript/);
    assert.notEqual(await script.text(), "");
  } finally {
    command.kill();
  }
}

const scratch = mkdtempSync(join(tmpdir(), "cronglass-package-"));
try {
  const sources = { tarball: packFreshClone(scratch), git: `git+${pathToFileURL(ROOT)}` };
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
    outputOf(folder, "npm", "install", source);
    checkLibrary(folder);
    await checkCommand(folder);
    console.log(`From ${name}: the library runs, its types check and the command serves the page.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
