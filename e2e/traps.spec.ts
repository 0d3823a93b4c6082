import { expect, test } from "@playwright/test";
import { expression, open, region } from "./helpers.ts";

test("a trap is underlined and explained, and its fix can be undone", async ({ page }) => {
  await open(page, { e: "0 9 * * 1-5", d: "cloudflare" });
  const problems = region(page, "Problems");
  await expect(problems).toContainText("Warning: Weekday 1-5 is Sunday to Thursday");
  await expect(page.locator(".expression-warning")).toHaveText("1-5");
  await expect(expression(page)).toHaveAttribute("aria-invalid", "false");

  await problems.getByRole("button", { name: "Write MON-FRI" }).click();
  await expect(expression(page)).toHaveValue("0 9 * * MON-FRI");
  await expect(problems.getByRole("listitem")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(expression(page)).toHaveValue("0 9 * * 1-5");
});

test("a misreading is shown once", async ({ page }) => {
  await open(page, { e: "*/45 0-5 * * 5#2", d: "vixie" });
  const problems = region(page, "Problems");
  await expect(problems).toContainText("15 minutes");
  await expect(problems.getByRole("listitem").filter({ hasText: "#2" })).toHaveCount(1);
});

test("a hint underlines nothing", async ({ page }) => {
  await open(page, { e: "0 9 * * 1-5", d: "github" });
  await expect(region(page, "Problems")).toContainText("Hint: GitHub is busiest on the hour");
  await expect(page.locator(".expression-warning")).toHaveCount(0);
});

test("several traps fold into a short list", async ({ page }) => {
  await open(page, { e: "*/7 * 31 * 1", d: "vixie" });
  const problems = region(page, "Problems");
  await expect(problems.getByRole("listitem")).toHaveCount(2);
  await problems.getByRole("button", { name: "Show 1 more" }).press("Enter");
  await expect(problems.getByRole("listitem")).toHaveCount(3);
});
