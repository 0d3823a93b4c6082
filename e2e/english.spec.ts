import { type Page, expect, test } from "@playwright/test";
import { expression, firstRuns, linkKeys, open, pick, picker, region } from "./helpers.ts";

const offer = (page: Page) => page.getByRole("group", { name: "As an expression" });
const refusal = (page: Page) => page.getByRole("group", { name: "No single expression" });

test("a phrase shows its sentence and runs, and Enter accepts it as one edit", async ({ page }) => {
  await open(page, { e: "0 0 * * *", z: "UTC" });
  await expression(page).fill("every weekday at 9:30am");
  await expect(offer(page)).toContainText("30 9 * * 1-5");
  await expect(region(page, "Description")).toHaveText("At 09:30, Monday through Friday");
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-08T09:30:00Z"]);

  await expression(page).press("Enter");
  await expect(expression(page)).toHaveValue("30 9 * * 1-5");
  await expect(picker(page, "Scheduler")).toContainText("Auto");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(expression(page)).toHaveValue("every weekday at 9:30am");
  await offer(page).getByRole("button", { name: "Use it" }).click();
  await expect(expression(page)).toHaveValue("30 9 * * 1-5");
});

test("Enter counts even before the grammar has loaded", async ({ page }) => {
  await open(page);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/understand-*.js", (route) => released.then(() => route.continue()));
  await expression(page).fill("every 10 minutes");
  await expression(page).press("Enter");
  await expect(expression(page)).toHaveValue("every 10 minutes");
  release();
  await expect(expression(page)).toHaveValue("*/10 * * * *");
});

test("no field label or cron error shows while a phrase is typed", async ({ page }) => {
  await open(page, { e: "" });
  await expect(expression(page)).toBeFocused();
  for (const key of "every friday at 6pm") {
    await page.keyboard.type(key);
    expect(await page.locator(".expression-label").count()).toBe(0);
    expect(await region(page, "Problems").textContent()).not.toMatch(/field|0–59/);
  }
  await expect(offer(page)).toContainText("0 18 * * 5");
});

test("words about the job are dimmed, and a typo is underlined and mended", async ({ page }) => {
  await open(page, { e: "send a report every wendsday at 9am" });
  await expect(page.locator(".expression-error")).toHaveText("wendsday");
  await expect(offer(page)).toBeHidden();
  await region(page, "Problems").getByRole("button", { name: "wednesday" }).click();
  await expect(offer(page)).toContainText("0 9 * * 3");
  await expect(page.locator(".expression-skipped").first()).toContainText("send");
});

test("an ambiguous phrase offers its readings, and Enter takes none", async ({ page }) => {
  await open(page, { e: "every day at 12" });
  const readings = region(page, "Problems").getByRole("button");
  await expect(readings).toHaveCount(2);
  await expression(page).press("Enter");
  await expect(expression(page)).toHaveValue("every day at 12");
  await readings.first().click();
  await expect(offer(page)).toContainText(/0 (0|12) \* \* \*/);
});

test("Auto takes the most common scheduler that can say it; a link keeps both", async ({
  page,
}) => {
  await open(page);
  await expression(page).fill("last friday of the month at 18:00");
  await expect(offer(page)).toContainText("On Quartz");
  expect(linkKeys(page)).toMatchObject({ e: "last friday of the month at 18:00", d: "quartz" });

  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(expression(other)).toHaveValue("last friday of the month at 18:00");
  await expect(offer(other)).toContainText("On Quartz");
});

test("a scheduler that cannot say it gives the reason and those that can", async ({ page }) => {
  await open(page, { e: "every 30 seconds", d: "vixie" });
  await expect(refusal(page)).toContainText("second");
  await expression(page).press("Enter");
  await expect(expression(page)).toHaveValue("every 30 seconds");
  await refusal(page).getByRole("button", { name: "Switch to Spring" }).click();
  await expect(expression(page)).toHaveValue("*/30 * * * * *");
});

test("times that no one expression pairs come as lines", async ({ page }) => {
  await open(page, { e: "every day at 9:30am and 5pm", d: "vixie", z: "UTC" });
  await expect(refusal(page)).toContainText("30 9 * * *");
  await expect(refusal(page)).toContainText("0 17 * * *");
  await expect
    .poll(() => firstRuns(page, 2))
    .toEqual(["2027-03-05T17:00:00Z", "2027-03-06T09:30:00Z"]);
});

test("an interval says why it is no cron line, and Enter accepts it as a plan", async ({
  page,
}) => {
  await open(page, { e: "every other Monday at 9 starting next Monday", z: "UTC" });
  const plan = page.getByRole("group", { name: "As a plan" });
  const runs = ["2027-03-08T09:00:00Z", "2027-03-22T09:00:00Z"];
  await expect(plan).toContainText("Not a cron line: no cron field counts weeks.");
  await expect(region(page, "Description")).toContainText("every other Monday");
  await expect.poll(() => firstRuns(page, 2)).toEqual(runs);

  await expression(page).press("Enter");
  await expect(expression(page)).toHaveValue("every 2 weeks on Mon at 09:00 from 2027-03-08");
  await expect(plan).toBeHidden();
  await expect.poll(() => firstRuns(page, 2)).toEqual(runs);
});

test("systemd's words are an expression until a cron scheduler is chosen", async ({ page }) => {
  await open(page, { e: "daily" });
  await expect(picker(page, "Scheduler")).toContainText("systemd");
  await expect(offer(page)).toBeHidden();
  await pick(page, "Scheduler", "kubernetes");
  await expect(offer(page)).toContainText("0 0 * * *");
});

test("the breakdown lists what each field selects and how the days join", async ({ page }) => {
  await open(page, { e: "*/25 9-17 13 * 5", d: "vixie" });
  const button = page.getByRole("button", { name: "Field by field" });
  await button.click();
  const breakdown = page.getByRole("dialog", { name: "Field by field" });
  await expect(breakdown.getByRole("row", { name: /^minute/i })).toContainText("0, 25, 50");
  await expect(breakdown).toContainText("Day OR weekday");
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
});
