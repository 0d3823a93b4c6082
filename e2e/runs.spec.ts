import { type Page, expect, test } from "@playwright/test";
import { NOW, firstRuns, open } from "./helpers.ts";

async function openList(page: Page, e: string, d = "vixie", z = "America/New_York") {
  await open(page, { e, d, z });
  const list = page.getByRole("list", { name: "Upcoming runs" });
  const instants = () => firstRuns(page, Infinity);
  const scroller = page.getByRole("group", { name: "Scroll through the runs" });
  return { rows: list.getByRole("listitem"), instants, scroller };
}

test("the list begins at the next run, in both zones, and strikes a skipped one", async ({
  page,
}) => {
  const { rows, instants } = await openList(page, "30 2 * * 0", "kubernetes");
  await expect(rows.first()).toHaveText("Sun 7 Mar 02:30 EST in 2 days 07:30 your time · UTC−5");
  await expect(rows.nth(1).locator("s")).toHaveText("Sun 14 Mar");
  expect((await instants()).slice(0, 2)).toEqual(["2027-03-07T07:30:00Z", "2027-03-21T06:30:00Z"]);
  await expect(
    page.getByText("Next run in 2 days, on Sun 7 March at 02:30 EST (07:30 your time)"),
  ).toBeVisible();
});

test("a moved run is marked", async ({ page }) => {
  const { rows } = await openList(page, "30 2 * * 0");
  await expect(rows.nth(1)).toContainText("Sun 14 Mar moved 03:00 EDT");
});

test("the list starts at a chosen time, and marks a doubled run", async ({ page }) => {
  const { rows } = await openList(page, "30 1 * * *", "kubernetes");
  await page.getByRole("button", { name: "From another date" }).click();
  await page.getByLabel("From", { exact: true }).fill("2027-11-07T01:30");
  await expect(rows.first()).toContainText("Sun 7 Nov runs twice 01:30 EDT");
  await expect(rows.nth(1)).toContainText("Sun 7 Nov runs again 01:30 EST");
  await page.getByRole("button", { name: "Back to now" }).click();
  await expect(rows.first()).toContainText("Sat 6 Mar");
});

test("earlier runs come into view on request", async ({ page }) => {
  const { rows } = await openList(page, "0 4 * * *");
  await page.getByRole("button", { name: "Earlier runs" }).click();
  await expect(rows.filter({ hasText: "3 hours ago" })).toContainText("Fri 5 Mar");
  await rows
    .filter({ hasText: "Sat 6 Mar" })
    .evaluate((row) => row.closest("section")!.scrollIntoView());
  await expect(rows.filter({ hasText: "Tue 2 Mar" })).toBeInViewport();
  await expect(rows.filter({ hasText: "Sat 6 Mar" })).toBeInViewport();
});

test("the list keeps up after the tab slept", async ({ page }) => {
  const { rows } = await openList(page, "0 4 * * *");
  await expect(rows.first()).toContainText("Sat 6 Mar");
  await page.clock.setFixedTime("2027-06-01T07:55:00Z");
  await expect(rows.first()).toContainText("Tue 1 Jun 04:00 EDT in 5 minutes");
});

test("scrolling far keeps few rows, loses none, and leads back to the next run", async ({
  page,
}) => {
  const { instants, scroller } = await openList(page, "* * * * * *", "croner-rs", "UTC");
  const scrollTo = async (top: number) => {
    await scroller.evaluate((element, top) => element.scrollTo({ top }), top);
    return (await instants()).map((instant) => (Date.parse(instant) - Date.parse(NOW)) / 1000);
  };
  const patiently = { intervals: [20], timeout: 20_000 };

  await expect.poll(async () => (await scrollTo(1e9))[0], patiently).toBeGreaterThan(1000);
  const seconds = await scrollTo(4800);
  expect(seconds.length).toBeLessThan(30);
  expect(seconds).toEqual(seconds.map((_, position) => seconds[0]! + position));
  expect(await scroller.evaluate((element) => element.scrollHeight)).toBeLessThanOrEqual(500 * 48);

  await expect.poll(async () => (await scrollTo(0))[0], patiently).toBe(1);
});

for (const [expression, dialect, answer] of [
  ["0 0 30 2 *", "vixie", "Never runs. No date matches"],
  ["0 0 0 1 1 * 2020", "croner-rs", "No more runs. Its last run: Wednesday 1 January 2020"],
  ["@reboot", "vixie", "No set time. It runs once each time the machine starts."],
] as const) {
  test(`${expression} is answered plainly`, async ({ page }) => {
    const { instants, scroller } = await openList(page, expression, dialect);
    await expect(page.getByText(answer)).toBeVisible();
    await expect(scroller).toContainText(answer.split(".")[0]!);
    expect(await instants()).toEqual([]);
  });
}
