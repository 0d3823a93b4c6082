import { type Page, expect, test } from "@playwright/test";
import {
  expression,
  firstRuns,
  linkKeys,
  open,
  pick,
  picker,
  region,
  runTimes,
} from "./helpers.ts";

async function copyLink(page: Page): Promise<string> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a command stays out of the link, yet it and Auto survive a reload", async ({ page }) => {
  await open(page);
  const line = "15 3 * * * /usr/bin/backup --token hunter2";
  await expression(page).fill("");
  await expression(page).pressSequentially(line);
  await expect
    .poll(() => linkKeys(page))
    .toEqual({ v: "1", e: "15 3 * * *", d: "vixie", z: "UTC" });
  await expect(page.getByRole("note")).toContainText("out of the link");
  expect(await copyLink(page)).toBe(page.url());
  await page.reload();
  await expect(expression(page)).toHaveValue(line);
  await expect(picker(page, "Scheduler")).toContainText("Auto");
});

test("Back and Forward step over edits, not keys", async ({ page }) => {
  await open(page);
  await expression(page).selectText();
  await page.keyboard.type("0 12 1 * *");
  await pick(page, "Time zone", "tokyo");
  await expect(picker(page, "Time zone")).toContainText("Asia/Tokyo");
  await page.goBack();
  await expect(picker(page, "Time zone")).toContainText("UTC");
  await expect(expression(page)).toHaveValue("0 12 1 * *");
  await page.goBack();
  await expect(expression(page)).toHaveValue("30 9 * * 1-5");
  await page.goForward();
  await expect(expression(page)).toHaveValue("0 12 1 * *");
});

test("without a clipboard, the link is shown selected", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "clipboard", { value: undefined }),
  );
  await open(page);
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = page.getByRole("textbox", { name: "Copy the link from here" });
  await expect(link).toHaveValue(page.url());
  expect(await page.evaluate(() => String(getSelection()))).toBe(page.url());
  await page.keyboard.press("Escape");
  await expect(link).toBeHidden();
});

test("a damaged link says so and keeps what it can", async ({ page }) => {
  await open(page, "#v=1&e=0+9+*+*+1&d=kubernetes&z=America/New");
  await expect(page.getByRole("alert")).toContainText(/damaged.*America\/New/);
  await expect(expression(page)).toHaveValue("0 9 * * 1");
  await expect(picker(page, "Scheduler")).toContainText("Kubernetes");
});

test("crontab.guru's hash opens, also in a tab that is already open", async ({ page }) => {
  await open(page, "#5_4_*_*_*");
  await expect(expression(page)).toHaveValue("5 4 * * *");
  await page.goto("#0_22_*_*_1-5");
  await expect(expression(page)).toHaveValue("0 22 * * 1-5");
});

test.describe("a viewer in Tokyo", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  test("starts in their own zone", async ({ page }) => {
    await open(page);
    await expect(picker(page, "Time zone")).toContainText("Asia/Tokyo");
  });

  test("sees a link's runs in its zone and in theirs", async ({ page }) => {
    await open(page, "#v=1&e=0+9+*+*+1&d=vixie&z=America/New_York");
    await expect
      .poll(() => firstRuns(page, 2))
      .toEqual(["2027-03-08T14:00:00Z", "2027-03-15T13:00:00Z"]);
    const row = page
      .getByRole("listitem")
      .filter({ has: page.locator("time") })
      .first();
    await expect(runTimes(page).first()).toBeVisible();
    await expect(row).toContainText("09:00");
    await expect(row).toContainText("23:00");
  });
});

for (const { scheduler, effect, runs } of [
  {
    scheduler: "Kubernetes",
    effect: /skip/,
    runs: ["2027-03-07T07:30:00Z", "2027-03-21T06:30:00Z"],
  },
  {
    scheduler: "Linux cron",
    effect: /03:00/,
    runs: ["2027-03-07T07:30:00Z", "2027-03-14T07:00:00Z"],
  },
]) {
  test(`02:30 on 14 March on ${scheduler} is the same in a fresh browser`, async ({
    page,
    browser,
  }) => {
    await open(page);
    await expression(page).fill("30 2 * * 0");
    await pick(page, "Time zone", "new york");
    await pick(page, "Scheduler", scheduler);

    const fresh = await browser.newPage({ timezoneId: "Europe/Berlin" });
    await open(fresh, await copyLink(page));
    for (const each of [page, fresh]) {
      await expect(picker(each, "Scheduler")).toHaveText(`Scheduler: ${scheduler}`);
      await expect(region(each, "Clock changes")).toContainText("14 March 2027");
      await expect(region(each, "Clock changes")).toContainText(effect);
      await expect.poll(() => firstRuns(each, 2)).toEqual(runs);
    }
    await fresh.close();
  });
}
