import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { serve } from "./serve.ts";

let folder, site, server, url;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "cronglass-serve-"));
  site = join(folder, "site");
  mkdirSync(join(site, "assets"), { recursive: true });
  writeFileSync(join(site, "index.html"), "<title>Page</title>");
  writeFileSync(join(site, "assets/app.js"), "export {};");
  writeFileSync(join(folder, "site-notes.txt"), "outside the site");
  ({ server, url } = await serve(site, 0));
});

afterEach(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test("listens on loopback only", () => {
  expect(server.address().address).toBe("127.0.0.1");
});

test.each([
  ["", "text/html", "<title>Page</title>"],
  ["?from=chat", "text/html", "<title>Page</title>"],
  ["assets/app.js", "text/javascript", "export {};"],
])("serves /%s as %s", async (path, type, body) => {
  const response = await fetch(url + path);
  expect(response.headers.get("content-type")).toContain(type);
  expect(response.headers.get("cache-control")).toBe("no-cache");
  expect(await response.text()).toBe(body);
});

test.each(["missing.js", "assets/", "..%2Fsite-notes.txt", "%E0%A4%A", "%00"])(
  "answers 404 for /%s and keeps serving",
  async (path) => {
    expect((await fetch(url + path)).status).toBe(404);
    expect((await fetch(url)).status).toBe(200);
  },
);

test("follows a rebuild of the site", async () => {
  rmSync(join(site, "assets/app.js"));
  writeFileSync(join(site, "index.html"), "<title>A newer page</title>");
  expect((await fetch(`${url}assets/app.js`)).status).toBe(404);
  expect(await (await fetch(url)).text()).toBe("<title>A newer page</title>");
});

test("names a busy port and the way out", async () => {
  const { port } = server.address();
  await expect(serve(site, port)).rejects.toThrow(
    `Port ${port} is already in use. Choose another with --port N`,
  );
});

test("says how to build a missing site", async () => {
  await expect(serve(folder, 0)).rejects.toThrow('Run "npm run build" first.');
});
