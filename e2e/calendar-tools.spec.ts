import { type Page, expect, test } from "@playwright/test";
import { open, region } from "./helpers.ts";

async function openTool(page: Page, name: string, e: string) {
  await open(page, { e, d: "kubernetes", z: "America/New_York" });
  const calendar = region(page, "Calendar");
  await calendar.getByRole("button", { name }).click();
  const day = (label: string) => calendar.getByRole("gridcell", { name: label });
  return { calendar, day, tool: calendar.getByRole("group", { name }) };
}

test("any date can be gone to, and from there the next month with a run", async ({ page }) => {
  const { tool, day } = await openTool(page, "Go to…", "0 0 1 */6 *");
  await tool.getByLabel("Date").fill("5001-01-01");
  await expect(tool).toContainText("years 1–5000");
  await tool.getByLabel("Date").fill("2040-01-15");
  await page.keyboard.press("Enter");
  await expect(day("Sunday 15 January 2040")).toBeFocused();
  await tool.getByRole("button", { name: "Next month with a run" }).click();
  await expect(day("1 July 2040: 1 run")).toBeFocused();
});

test("the figures count the year and find the gap at the clock change", async ({ page }) => {
  const { tool } = await openTool(page, "Figures", "30 2 * * *");
  await expect(tool.getByRole("definition")).toContainText([
    "0–1",
    "28–31",
    "364",
    "1 day",
    "1 day 23 hours from 13 Mar",
  ]);
});

test("a time is answered with a yes, a field or the clock change", async ({ page }) => {
  const { tool } = await openTool(page, "Does it run at…?", "30 2 * * 0");
  for (const [time, answer] of [
    ["2027-03-07T02:30", "Yes."],
    ["2027-03-08T02:30", "No. The weekday field (0) rules out this Monday."],
    ["2027-03-14T02:30", "No. The clocks jump past 02:30 that day."],
  ] as const) {
    await tool.getByLabel("Date and time").fill(time);
    await expect(tool).toContainText(answer);
  }
  await expect(tool).toContainText("Before Sun 7 Mar 2027 at 02:30 EST");
  await expect(tool).toContainText("After Sun 21 Mar 2027 at 02:30 EDT");
});

test("a second expression is proven the same, or shown beside the first", async ({ page }) => {
  const { calendar, tool, day } = await openTool(page, "Compare with…", "0 9 * * 1-5");
  const second = tool.getByRole("textbox");
  await second.fill("0 9 * * MON-FRI");
  await expect(tool).toContainText("The same. Proven");
  await second.fill("0 24 * * *");
  await expect(tool).toContainText("Hour 24");
  await second.fill("0 9 * * 1-6");
  await tool.getByRole("button", { name: "Sat 6 Mar 2027 at 09:00 EST" }).click();
  await expect(day("Saturday 6 March 2027: no runs. The other: 1 run")).toBeFocused();
  await expect(calendar).toContainText("23 runs, the other: 27");
});
