import { type Locator, type Page, expect, test } from "@playwright/test";
import { expression, open } from "./helpers.ts";

const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole("radio", { name, exact: true });
const cell = (page: Page, name: string) =>
  page.getByRole("listbox").getByRole("option", { name, exact: true });

async function openField(page: Page, e: string, d: string, field: string): Promise<void> {
  await open(page, { e, d, z: "UTC" });
  await radio(page, "By field").click();
  await tab(page, field).click();
  await expect(expression(page)).toHaveValue(e);
}

async function middle(locator: Locator): Promise<{ x: number; y: number }> {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("click, shift-click and drag edit one field, and a drag is one undo step", async ({
  page,
}) => {
  await openField(page, "0  * * jan mon", "vixie", "Hour");
  await cell(page, "09").click();
  await cell(page, "12").click({ modifiers: ["Shift"] });
  await expect(expression(page)).toHaveValue("0  9-12 * jan mon");

  await cell(page, "18").hover();
  await page.mouse.down();
  const end = await middle(cell(page, "21"));
  await page.mouse.move(end.x, end.y, { steps: 6 });
  await page.mouse.up();
  await expect(expression(page)).toHaveValue("0  9-12,18-21 * jan mon");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(expression(page)).toHaveValue("0  9-12 * jan mon");
});

test("unticking the last value waits for another", async ({ page }) => {
  await openField(page, "0 9 * * *", "vixie", "Hour");
  await cell(page, "09").click();
  await expect(page.getByText("Pick at least one hour")).toBeVisible();
  await expect(expression(page)).toHaveValue("0 9 * * *");
  await cell(page, "10").click();
  await expect(expression(page)).toHaveValue("0 10 * * *");
});

test("steps and ranges mean just what was picked", async ({ page }) => {
  await openField(page, "0 9 * * *", "vixie", "Day");
  await radio(page, "Every N").click();
  await page.getByRole("combobox", { name: "Step" }).selectOption("6");
  await page.getByRole("combobox", { name: "From" }).selectOption("6");
  await expect(expression(page)).toHaveValue("0 9 6-30/6 * *");
  await tab(page, "Hour").click();
  await radio(page, "Range").click();
  await page.getByRole("combobox", { name: "From" }).selectOption("22");
  await page.getByRole("combobox", { name: "Through" }).selectOption("2");
  await expect(expression(page)).toHaveValue("0 0-2,22,23 6-30/6 * *");

  const before = await middle(cell(page, "12"));
  await cell(page, "12").click();
  await expect(radio(page, "These")).toBeChecked();
  expect(await middle(cell(page, "12"))).toEqual(before);
});

test("the keyboard alone picks weekdays, and the tab stays as Quartz's ? moves", async ({
  page,
}) => {
  await openField(page, "0 30 9 * * ?", "quartz", "Month");
  for (const key of ["ArrowRight", "Tab", "Tab", "ArrowRight", "Space"])
    await page.keyboard.press(key);
  for (let day = 0; day < 4; day++) await page.keyboard.press("Shift+ArrowRight");
  await expect(expression(page)).toHaveValue("0 30 9 ? * MON-FRI");
  await expect(cell(page, "Friday")).toBeFocused();
  await expect(page.getByRole("listbox").locator("[tabindex='0']")).toHaveCount(1);
});

test("the tabs follow the caret", async ({ page }) => {
  await openField(page, "30 9 * * 1-5", "vixie", "Day");
  await expression(page).focus();
  await page.keyboard.press("End");
  await expect(tab(page, "Weekday")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Home");
  await expect(cell(page, "30")).toHaveAttribute("aria-selected", "true");
});

test("Quartz takes the last Friday", async ({ page }) => {
  await openField(page, "0 0 18 * * ?", "quartz", "Weekday");
  await page.getByRole("checkbox", { name: "Once a month" }).check();
  await expect(expression(page)).toHaveValue("0 0 18 ? * 6L");
  await page.getByRole("combobox", { name: "Which one in the month" }).selectOption("second");
  await expect(expression(page)).toHaveValue("0 0 18 ? * FRI#2");
});

test("Linux cron says what it cannot do, and who can", async ({ page }) => {
  await openField(page, "0 18 13 * 5", "vixie", "Weekday");
  await expect(page.getByRole("checkbox", { name: "Once a month" })).toBeDisabled();
  await expect(page.getByText(/Linux cron has no L .* Possible on Quartz/)).toBeVisible();
  await expect(radio(page, "Both")).toBeDisabled();
  await tab(page, "Second").click();
  await expect(page.getByText(/no seconds field.* Possible on Quartz/)).toBeVisible();
});

test("croner switches between either and both", async ({ page }) => {
  await openField(page, "0 9 13 * fri", "croner-js", "Day");
  await radio(page, "Both").click();
  await expect(expression(page)).toHaveValue("0 9 13 * +fri");
});

test("Jenkins keeps its H", async ({ page }) => {
  await openField(page, "@daily", "jenkins", "Minute");
  await expect(page.getByText("H is kept as written")).toBeVisible();
  await tab(page, "Hour").click();
  await cell(page, "03").click();
  await expect(expression(page)).toHaveValue("H 3 * * *");
});

test("systemd gains the parts that it needs", async ({ page }) => {
  await openField(page, "daily", "systemd", "Day");
  await page.getByRole("checkbox", { name: "Last day", exact: true }).check();
  await tab(page, "Year").click();
  await cell(page, "2028").click();
  await expect(expression(page)).toHaveValue("2028-*~01 00:00");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger taps and drags", async ({ page }) => {
    await openField(page, "30 * * * *", "vixie", "Hour");
    await cell(page, "09").tap();
    await tab(page, "Weekday").tap();
    const touch = await page.context().newCDPSession(page);
    for (const day of ["Monday", "Tuesday", "Thursday", "Friday"]) {
      const type = day === "Monday" ? "touchStart" : "touchMove";
      await touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [await middle(cell(page, day))],
      });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(expression(page)).toHaveValue("30 9 * * 1-5");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
