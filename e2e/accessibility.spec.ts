import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { expression, open, region } from "./helpers.ts";

const WARNING = { e: "30 2 * * 0", d: "kubernetes", z: "America/New_York" };

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`a warning and an error pass the audit, ${colorScheme} at ${width} px`, async ({ page }) => {
    const violations = async () => (await new AxeBuilder({ page }).analyze()).violations;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await open(page, WARNING);
    await expect(region(page, "Clock changes")).toContainText("will skip");
    expect(await violations()).toEqual([]);
    await expression(page).fill("61 24 * * 0");
    expect(await violations()).toEqual([]);
  });
}

test("an error is mended by keyboard alone", async ({ page }) => {
  await open(page);
  await expect(expression(page)).toBeFocused();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("0 24 * * *");
  // Past the two pickers.
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(expression(page)).toHaveValue("0 0 * * *");
  await expect(expression(page)).toBeFocused();
});
