import { expect, test } from "@playwright/test";
import { expression, open, region } from "./helpers.ts";

test("a plan, and text that the scheduler refuses, each get a recipe", async ({ page }) => {
  const e = "every 2 weeks on Mon at 09:00 from 2027-01-04";
  await open(page, { e, d: "vixie", z: "Europe/Berlin" });
  const crontab = page.getByRole("group", { name: "crontab" });
  await page.getByRole("button", { name: "How to run it" }).click();
  await expect(crontab).toContainText(/0 9 \* \* 1 year=\$\(date \+\\%Y\).*\|\| exit 0;/);
  await page.keyboard.press("Escape");

  await expression(page).fill("0 0 9 ? * 6L");
  await page.getByRole("button", { name: "Run it on Linux cron with a shell guard" }).click();
  await expect(crontab).toContainText("day > last-7");

  await expression(page).fill("every 90 minutes from 1970-01-01 00:00Z");
  const tools = region(page, "Tools");
  await tools.getByRole("tab", { name: "Export" }).click();
  await tools.getByLabel("Command").fill("sync");
  await expect(tools).toContainText("0 */3 * * * sync");
  await expect(tools).toContainText("30 1-22/3 * * * sync");
  await expect(tools).toContainText("only in UTC");
  await tools.getByLabel("Export for").selectOption("kubernetes");
  await tools.getByRole("radio", { name: "With a period" }).click();
  await expect(tools).toContainText("@every 1h30m");
  await expect(tools).toContainText("cannot set the phase");
});
