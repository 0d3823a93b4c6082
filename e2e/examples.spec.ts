import { type Page, expect, test } from "@playwright/test";
import { expression, open, picker, region } from "./helpers.ts";

async function openExamples(page: Page, link: Record<string, string>) {
  await open(page, link);
  await page.getByRole("tab", { name: "Examples" }).click();
  return region(page, "Tools");
}

test("an example is found by search and written for the scheduler", async ({ page }) => {
  const tools = await openExamples(page, { e: "nonsense", d: "aws" });
  await tools.getByRole("searchbox").fill("second tue");
  await expect(tools.getByRole("listitem")).toHaveCount(1);
  await tools.getByRole("button", { name: "Second Tuesday" }).click();
  await expect(expression(page)).toHaveValue("cron(0 9 ? * TUE#2 *)");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(expression(page)).toHaveValue("nonsense");
});

test("an example keeps the command", async ({ page }) => {
  const tools = await openExamples(page, { e: "", d: "vixie" });
  await expression(page).fill("0 0 * * * backup.sh");
  await tools.getByRole("button", { name: "Every 5 minutes" }).click();
  await expect(expression(page)).toHaveValue("*/5 * * * * backup.sh");
});

test("an example that the scheduler lacks says why and who has it", async ({ page }) => {
  const tools = await openExamples(page, { e: "0 0 * * *", d: "vixie" });
  await tools.getByRole("button", { name: "Every 10 seconds" }).click();
  await expect(tools).toContainText("Linux cron has no seconds field");
  await tools.getByRole("button", { name: "Switch to Quartz" }).click();
  await expect(expression(page)).toHaveValue("*/10 * * * * ?");
  await expect(picker(page, "Scheduler")).toContainText("Quartz");
});

test("a sample of the syntax loads on click", async ({ page }) => {
  const tools = await openExamples(page, { e: "0 0 0 * * ?", d: "quartz" });
  await tools.getByRole("radio", { name: "Syntax" }).click();
  await tools.getByRole("button", { name: "weekday nearest the 15th" }).click();
  await expect(expression(page)).toHaveValue("0 0 9 15W * ?");
});
