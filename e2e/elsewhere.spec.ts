import { type Locator, type Page, expect, test } from "@playwright/test";
import { expression, firstRuns, linkKeys, open, picker } from "./helpers.ts";

async function row(page: Page, scheduler: string): Promise<Locator> {
  await page.getByRole("button", { name: "Elsewhere:" }).click();
  return page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: scheduler }) });
}

async function firstDays(page: Page): Promise<string> {
  return (await firstRuns(page, 5)).map((run) => run.slice(5, 10)).join(" ");
}

test("four schedulers pick four sets of days for 0 0 */2 * 1", async ({ page }) => {
  await open(page, { e: "0 0 */2 * 1", d: "vixie", z: "UTC" });
  // Mondays with an odd date.
  await expect.poll(() => firstDays(page)).toBe("03-15 03-29 04-05 04-19 05-03");
  for (const [name, reason, days] of [
    ["Kubernetes", "either the day or the weekday", "03-07 03-08 03-09 03-11 03-13"],
    ["BusyBox", "as 2, 4, 6", "03-06 03-08 03-10 03-12 03-14"],
    ["Cloudflare", "as Sunday", "03-07 03-09 03-11 03-13 03-14"],
  ] as const) {
    const found = await row(page, name);
    await expect(found).toContainText("Other runs");
    await expect(found).toContainText(reason);
    await found.getByRole("button", { name: "Switch" }).click();
    await expect.poll(() => firstDays(page)).toBe(days);
    await page.keyboard.press("ControlOrMeta+z");
    await expect(picker(page, "Scheduler")).toContainText("Linux cron");
  }
});

test("a difference only at clock changes is marked, with its first run", async ({ page }) => {
  await open(page, { e: "30 2 * * 0 /bin/backup", d: "vixie", z: "America/New_York" });
  const found = await row(page, "Kubernetes");
  await expect(found).toContainText("only at clock changes");
  await expect(found).toContainText("Sun 14 Mar at 03:00 EDT, a run that only Linux cron has");
});

test("a scheduler that rejects the text offers its exact conversion", async ({ page }) => {
  await open(page, { e: "0 9 * * 1-5", d: "vixie" });
  const found = await row(page, "Quartz");
  await expect(found).toContainText("Rejected");
  await found.getByRole("button", { name: "Convert" }).click();
  await expect(expression(page)).toHaveValue("0 0 9 ? * MON-FRI");
  expect(linkKeys(page).d).toBe("quartz");
});
