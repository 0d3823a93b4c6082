import { expect, test } from "@playwright/test";
import { expression, firstRuns, open, pick, picker, region } from "./helpers.ts";

test("rival readings stand side by side, and AWS gets its wrapper", async ({ page }) => {
  await open(page, { e: "0 12 * * ? *" });
  const rivals = page.getByRole("group", { name: "Which scheduler is this for?" });
  await expect(rivals.getByRole("button", { name: /12 minutes past every hour/ })).toBeVisible();
  await expect(region(page, "Problems").getByRole("listitem")).toHaveCount(0);
  await rivals.getByRole("button", { name: /^AWS/ }).click();
  await expect(expression(page)).toHaveValue("cron(0 12 * * ? *)");
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-06T12:00:00Z"]);
  await expect(rivals).toBeHidden();
});

test("another scheduler's text offers a rewrite and a switch", async ({ page }) => {
  await open(page, { e: "0 0 12 ? * MON-FRI", d: "vixie" });
  await page.getByRole("button", { name: "Rewrite for Linux cron" }).click();
  await expect(expression(page)).toHaveValue("0 12 * * MON-FRI");
  await page.keyboard.press("ControlOrMeta+z");
  await page.getByRole("button", { name: "Switch to Quartz" }).click();
  await expect(picker(page, "Scheduler")).toContainText("Quartz");
  await expect(expression(page)).toHaveValue("0 0 12 ? * MON-FRI");
});

test("changing the scheduler can keep the meaning or the text", async ({ page }) => {
  await open(page, { e: "0 9 * * 1 /bin/backup", d: "vixie" });
  await pick(page, "Scheduler", "cloudflare");
  await page.getByRole("button", { name: "Keep the meaning" }).click();
  await expect(expression(page)).toHaveValue("0 9 * * MON /bin/backup");

  await open(page, { e: "0 9 * * 2", d: "vixie" });
  await pick(page, "Scheduler", "cloudflare");
  await page.getByRole("button", { name: "Keep the text" }).click();
  await expect(page.getByRole("group", { name: "Change of scheduler" })).toBeHidden();
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-08T09:00:00Z"]);
});

test("a change of scheduler shows one reason and one choice, until it is made", async ({
  page,
}) => {
  await open(page, { e: "30 9 * * 1-5" });
  await pick(page, "Scheduler", "aws");
  const problems = region(page, "Problems");
  await expect(problems.getByRole("listitem")).toHaveText([/inside cron/]);
  await expect(problems.getByRole("button")).toHaveCount(0);
  await page.getByRole("button", { name: "Keep the text" }).click();
  await expect(problems.getByRole("button", { name: /^Wrap/ })).toBeVisible();
});

test("a meaning that cannot be kept says why", async ({ page }) => {
  await open(page, { e: "15 0 12 * * ?", d: "quartz" });
  await pick(page, "Scheduler", "kubernetes");
  const offer = page.getByRole("group", { name: "Change of scheduler" });
  await expect(offer).toContainText(/cannot be kept.*second/);
  await expect(offer.getByRole("button")).toHaveText(["Keep the text"]);
});
