import { type Page, expect, test } from "@playwright/test";
import { open, region } from "./helpers.ts";

async function openCalendar(page: Page, e: string, d = "vixie") {
  await open(page, { e, d, z: "America/New_York" });
  const calendar = region(page, "Calendar");
  return { calendar, day: (name: string) => calendar.getByRole("gridcell", { name }) };
}

test("the month shows each day's runs, its total and the clock change", async ({ page }) => {
  const { calendar, day } = await openCalendar(page, "30 2 * * 0", "kubernetes");
  await expect(calendar).toContainText("March 2027 3 runs");
  await expect(day("Sunday 7 March 2027: 1 run")).toContainText("02:30");
  await expect(day("14 March 2027: no runs. Clocks go forward from 02:00 to 03:00")).toContainText(
    "skipped",
  );
  await day("Sunday 21 March").click();
  await expect(calendar).toContainText("1 run at 02:30 (at 06:30 your time)");
  await calendar.getByRole("button", { name: "Next month" }).click();
  await expect(calendar).toContainText("April 2027 4 runs");
});

test("a dense schedule is counted, with a short day at the change", async ({ page }) => {
  const { calendar, day } = await openCalendar(page, "* * * * * *", "croner-rs");
  await expect(calendar).toContainText("2,674,800 runs");
  await expect(day("Sunday 14 March 2027: 82,800 runs")).toBeVisible();
});

test("keys move through days and months", async ({ page }) => {
  const { day } = await openCalendar(page, "0 9 * * 1-5");
  await day("Friday 5 March").focus();
  for (const [key, name] of [
    ["ArrowRight", "Saturday 6 March 2027: no runs"],
    ["ArrowUp", "Saturday 27 February 2027"],
    ["Home", "Sunday 21 February 2027"],
    ["PageDown", "Sunday 21 March 2027"],
    ["Shift+PageDown", "Tuesday 21 March 2028: 1 run"],
  ] as const) {
    await page.keyboard.press(key);
    await expect(day(name)).toBeFocused();
  }
});

test("an empty month leads to the next one with a run", async ({ page }) => {
  const { calendar, day } = await openCalendar(page, "0 0 29 2 *");
  await calendar.getByRole("button", { name: "Go to February 2028" }).click();
  await expect(day("Tuesday 29 February 2028: 1 run")).toBeFocused();
});

for (const [locale, weekday] of [
  ["en-US", "Sun"],
  ["de-DE", "Mo"],
] as const) {
  test.describe(locale, () => {
    test.use({ locale });
    test(`the week starts on ${weekday}`, async ({ page }) => {
      const { calendar } = await openCalendar(page, "0 9 * * 1");
      await expect(calendar.getByRole("columnheader").first()).toHaveText(weekday);
    });
  });
}
