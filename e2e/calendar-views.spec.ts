import { type Page, expect, test } from "@playwright/test";
import { open, region } from "./helpers.ts";

async function openView(page: Page, view: string, e: string, d: string, z = "America/New_York") {
  await open(page, { e, d, z });
  const calendar = region(page, "Calendar");
  await calendar.getByRole("radio", { name: view }).click();
  return { calendar, day: (name: string) => calendar.getByRole("gridcell", { name }) };
}

for (const [e, d, z, total] of [
  ["30 2 * * *", "kubernetes", "America/New_York", "364"],
  ["0 * * * * ?", "quartz", "Europe/Berlin", "525,540"],
  ["* * * * * *", "croner-rs", "UTC", "31,536,000"],
] as const) {
  test(`2027 has ${total} runs of ${e} on ${d} in ${z}`, async ({ page }) => {
    const { calendar } = await openView(page, "Year", e, d, z);
    await expect(calendar).toContainText(`2027 ${total} runs`);
    await expect(calendar.getByRole("list", { name: "Legend" })).toBeVisible();
  });
}

test("keys cross from one year of the heat map to the next", async ({ page }) => {
  const { calendar, day } = await openView(page, "Year", "0 9 * * 1-5", "vixie");
  await day("Friday 31 December 2027: 1 run").click();
  await page.keyboard.press("ArrowRight");
  await expect(day("Saturday 1 January 2028: no runs")).toBeFocused();
  await expect(calendar).toContainText("2028 260 runs");
});

test("the week places runs by their time, and a short day has a short strip", async ({ page }) => {
  const { calendar, day } = await openView(page, "Week", "0 6,18 * * *", "vixie");
  await expect(calendar).toContainText("28 Feb–6 Mar 2027 14 runs");
  const top = async (time: string) => (await day("5 March").getByText(time).boundingBox())!.y;
  expect(await top("06:00")).toBeLessThan(await top("18:00"));

  const width = async (hours: number) =>
    (await calendar.getByRole("img", { name: `strip of ${hours} hours` }).boundingBox())!.width;
  await day("Saturday 6 March").click();
  const ordinary = await width(24);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(day("Sunday 14 March 2027: 2 runs")).toBeFocused();
  expect((await width(23)) / ordinary).toBeCloseTo(23 / 24, 2);
});

test("the 12-hour clock holds for the whole page and is remembered", async ({ page }) => {
  await open(page, { e: "30 2 * * 0", d: "kubernetes", z: "America/New_York" });
  await expect(region(page, "Description")).toContainText("02:30");
  await page.getByRole("button", { name: "24 h clock" }).click();
  const runs = page.getByRole("list", { name: "Upcoming runs" });
  const panels = ["Description", "Clock changes", "Calendar"].map((name) => region(page, name));
  for (const panel of [...panels, runs]) await expect(panel).toContainText("2:30 AM");
  await page.reload();
  await expect(region(page, "Description")).toContainText("2:30 AM");
});
