import { readFileSync } from "node:fs";
import { type Page, expect, test } from "@playwright/test";
import { expression, linkKeys, open } from "./helpers.ts";

const FROZEN = "src/features/saved/fixtures/backup-v1.json";

const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const names = (page: Page) => page.getByRole("list", { name: "Saved work" }).getByRole("heading");
const showSaved = (page: Page) => page.getByRole("link", { name: "Saved" }).click();
const nameField = (page: Page) => page.getByRole("textbox", { name: "Name", exact: true });

async function save(page: Page, name: string) {
  await button(page, "Save").click();
  await nameField(page).fill(name);
  await page.keyboard.press("Enter");
}

async function importBackup(page: Page, file: string) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import backup").click();
  await (await chooser).setFiles(file);
}

test("a schedule is saved with its command, and opens after a reload", async ({ page }) => {
  await open(page, { e: "0 4 * * *", d: "vixie", z: "Asia/Tokyo" });
  await expression(page).fill("0 4 * * * /bin/backup");
  await button(page, "Save").click();
  await expect(nameField(page)).toHaveValue(/^At 04:00/);
  await expect(nameField(page)).toBeFocused();
  await page.keyboard.type("Backup");
  await page.keyboard.press("Enter");
  await button(page, "Done").click();
  await open(page, { e: "5 5 * * *", d: "github", z: "UTC" });
  await showSaved(page);
  await page.reload();
  await button(page, "Open Backup").click();
  await expect(expression(page)).toHaveValue("0 4 * * * /bin/backup");
  expect(linkKeys(page)).toMatchObject({ e: "0 4 * * *", d: "vixie", z: "Asia/Tokyo" });
});

test("two tabs see each other's work and overwrite none of it", async ({ page, context }) => {
  const other = await context.newPage();
  await open(other, "#saved");
  await expect(other.getByText("Nothing is saved yet")).toBeVisible();
  await page.bringToFront();
  await open(page);
  await save(page, "Job");
  await button(page, "Done").click();
  await expect(names(other)).toHaveText(["Job"]);
  await other.bringToFront();
  await button(other, "Open Job").click();
  for (const [tab, text] of [
    [page, "1 1 * * *"],
    [other, "2 2 * * *"],
  ] as const) {
    await tab.bringToFront();
    await expression(tab).fill(text);
    await button(tab, "Save").click();
    await button(tab, "Update “Job”").click();
    await expect(button(tab, "Done")).toBeVisible();
  }
  await expect(other.getByRole("dialog")).toContainText("both are kept");
  await page.bringToFront();
  await button(page, "Done").click();
  await showSaved(page);
  await expect(page.getByRole("listitem")).toHaveText([/^Job \(copy\)2 2/, /^Job1 1/]);
});

test("search, rename, duplicate, and delete with undo", async ({ page }) => {
  await open(page, "#saved");
  await importBackup(page, FROZEN);
  await page.getByRole("searchbox").fill("logrotate");
  await expect(names(page)).toHaveText(["Web server"]);
  await button(page, "Rename Web server").click();
  await nameField(page).fill("Web");
  await page.keyboard.press("Enter");
  await expect(button(page, "Rename Web")).toBeFocused();
  await button(page, "Duplicate Web").click();
  await expect(names(page)).toHaveText(["Web (copy)", "Web"]);
  await button(page, "Delete Web").click();
  await expect(names(page)).toHaveText(["Web (copy)"]);
  await expect(button(page, "Undo delete")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(names(page)).toHaveText(["Web (copy)", "Web"]);
});

test("a backup restores a schedule and a board, and exports the same", async ({ page }) => {
  await open(page, "#saved");
  await importBackup(page, FROZEN);
  await expect(names(page)).toHaveCount(3);
  await importBackup(page, FROZEN);
  await expect(page.getByText("nothing added, 3 already here")).toBeVisible();
  const download = page.waitForEvent("download");
  await button(page, "Export backup").click();
  expect(readJson(await (await download).path())).toEqual(readJson(FROZEN));

  await button(page, "Open Web server").click();
  await save(page, "Second board");
  await button(page, "Done").click();
  await showSaved(page);
  await page.getByRole("searchbox").fill("logrotate");
  await expect(names(page)).toHaveText(["Second board", "Web server"]);
});

test("blocked storage is explained, and the text stays", async ({ page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied", "SecurityError");
    };
  });
  await open(page, { e: "0 4 * * *" });
  await save(page, "Job");
  await expect(page.getByRole("dialog")).toContainText("blocks storage");
  await expect(nameField(page)).toHaveValue("Job");
  await page.keyboard.press("Escape");
  await expect(expression(page)).toHaveValue("0 4 * * *");
  await showSaved(page);
  await expect(page.getByRole("alert")).toContainText("blocks storage");
});
