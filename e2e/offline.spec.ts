import { once } from "node:events";
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";
import { expression, region } from "./helpers.ts";

const BUILT = join(process.env.E2E_DIR ?? "test-results", "site");

/** A copy of the site under a sub-path, on a server that the test can change or stop. */
const test = base.extend({
  host: async ({ browserName }, use, info) => {
    const root = info.outputPath(browserName);
    const site = join(root, "tools", "cron");
    cpSync(BUILT, site, { recursive: true });
    const server = createServer(sirv(root, { dev: true })).listen(0, "127.0.0.1");
    await once(server, "listening");
    const stop = () => server.close().closeAllConnections();
    await use({ site, stop, url: `http://127.0.0.1:${server.address().port}/tools/cron/` });
    stop();
  },
});

test.use({ serviceWorkers: "allow" });

async function visit(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
}

async function expectLazyPartsToLoad(page) {
  await expression(page).fill("every weekday at 9:30am");
  await expect(region(page, "Description")).toContainText("At 09:30, Monday through Friday");
  await page.getByRole("combobox", { name: /language/i }).selectOption("sv");
  await expect(region(page, "Description")).toContainText("Måndag till fredag");
}

test("after one visit every part works with the server gone", async ({ page, context, host }) => {
  await visit(page, host.url);
  host.stop();
  await page.close();

  const later = await context.newPage();
  await later.goto(`${host.url}?from=chat#v=1&e=30+2+*+*+0&d=kubernetes&z=UTC`);
  await expect(region(later, "Description")).toContainText("At 02:30 every Sunday");
  await expectLazyPartsToLoad(later);
  const stored = await later.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    return (await cache.keys()).map(({ url }) => new URL(url).pathname.split("/").at(-1));
  });
  expect(stored).toEqual(expect.arrayContaining(readdirSync(join(host.site, "assets"))));
});

test("a new version leaves an open tab whole, and starts once it closes", async ({
  page,
  context,
  host,
}) => {
  await visit(page, host.url);
  await expression(page).fill("0 9 * * 1 unsaved-command");

  // The release changes the page, and drops the lazy parts of the old one.
  const edit = (name, change) =>
    writeFileSync(join(host.site, name), change(readFileSync(join(host.site, name), "utf8")));
  const isLazyScript = (name) =>
    name.endsWith(".js") && !readFileSync(join(host.site, "index.html"), "utf8").includes(name);
  const dropped = readdirSync(join(host.site, "assets")).filter(isLazyScript);
  edit("index.html", (html) => html.replace("<html", "<html data-release='next'"));
  edit("sw.js", (script) =>
    script
      .replace(/(url:"index\.html",revision:")\w+/, "$1next")
      .replace(/\{url:"assets\/([^"]+)",revision:null\},/g, (entry, name) =>
        dropped.includes(name) ? "" : entry,
      ),
  );
  for (const name of dropped) rmSync(join(host.site, "assets", name));

  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe("installed");
  await expect(expression(page)).toHaveValue("0 9 * * 1 unsaved-command");
  await expectLazyPartsToLoad(page);

  await page.close();
  await expect(async () => {
    const later = await context.newPage();
    await later.goto(host.url);
    const release = await later.locator("html").getAttribute("data-release");
    await later.close();
    expect(release).toBe("next");
  }).toPass();
});

test("the page can be installed, and its policy blocks what it did not ship", async ({
  page,
  host,
}) => {
  await visit(page, host.url);
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // Each test has a private window, where nothing can be installed.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.blockedURI));
        document.body.append(Object.assign(document.createElement("script"), { text: "0" }));
      }),
  );
  expect(blocked).toBe("inline");
});
