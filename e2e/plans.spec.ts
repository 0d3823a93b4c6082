import { type Page, expect, test } from "@playwright/test";
import { expression, firstRuns, open, region } from "./helpers.ts";

const tools = (page: Page) => region(page, "Tools");
const radio = (page: Page, name: string) => tools(page).getByRole("radio", { name, exact: true });
const button = (page: Page, name: string) => tools(page).getByRole("button", { name, exact: true });
const input = (page: Page, name: string) => tools(page).getByLabel(name, { exact: true });
const part = (page: Page, number: number) =>
  page.getByRole("group", { name: `Part ${number}`, exact: true });

const COMBINED =
  "once at 2027-03-05 12:00:10 then [10 * * * *] or every 80 minutes; for 100 days; at least 30 minutes apart";

test("the combined example is built, and reopens from its link", async ({ page, context }) => {
  test.slow();
  await open(page, { e: "0 9 * * *", d: "vixie", z: "UTC" });
  await radio(page, "Combine").click();
  await part(page, 1).getByLabel("Kind").selectOption("Once");
  await button(page, "Add a part with “then”").click();
  await part(page, 2).getByLabel("Text of the part").fill("10 * * * *");
  await button(page, "Add a part with “or”").click();
  await part(page, 3).getByLabel("Kind").selectOption("Period");
  await input(page, "Period").fill("80");
  await button(page, "Add least gap").click();
  await button(page, "Add duration").click();
  await input(page, "Duration").fill("100");
  await expect(expression(page)).toHaveValue(COMBINED);

  // The period falls on 12:00, 13:20, 14:40, 16:00 and 17:20. 12:10, 13:20 and 16:10 come too soon.
  const runs = [
    "12:00:10",
    "13:10:00",
    "14:10:00",
    "14:40:00",
    "15:10:00",
    "16:00:00",
    "17:10:00",
  ].map((time) => `2027-03-05T${time}Z`);
  await expect.poll(() => firstRuns(page, 7)).toEqual(runs);
  await expect(page).toHaveURL(/100\+days/);

  const reopened = await context.newPage();
  await open(reopened, new URL(page.url()).hash);
  await expect(expression(reopened)).toHaveValue(COMBINED);
  await expect.poll(() => firstRuns(reopened, 7)).toEqual(runs);
  await expect(input(reopened, "Period")).toHaveValue("80");
  await expect(input(reopened, "Least gap")).toHaveValue("30");
});

test("every other Monday comes from the form, with its phase and command", async ({ page }) => {
  await open(page, { e: "", d: "vixie", z: "UTC" });
  await expression(page).fill("0 9 * * 1 /opt/report");
  await radio(page, "Intervals").click();
  await input(page, "Number of weeks").fill("2");
  await expect(tools(page)).toContainText("Weeks count from Monday 29 December 1969");
  await input(page, "Start date").fill("2027-03-15");
  await expect(expression(page)).toHaveValue(
    "every 2 weeks on Mon at 09:00 from 2027-03-15 /opt/report",
  );
  await expect
    .poll(() => firstRuns(page, 2))
    .toEqual(["2027-03-15T09:00:00Z", "2027-03-29T09:00:00Z"]);
  await expect(page.getByText("Cronglass’s notation, not")).toBeVisible();
  await expect(page).not.toHaveURL(/report/);
  await page.getByRole("button", { name: "How to run it" }).click();
  await expect(page.getByRole("dialog", { name: "How to run it" })).toContainText("/opt/report");
  await page.keyboard.press("Escape");

  await input(page, "Number of weeks").fill("1");
  await expect(expression(page)).toHaveValue("0 9 * * 1 /opt/report");
});

test("a step that cron cannot take becomes a true period on request", async ({ page }) => {
  await open(page, { e: "*/5 * * * *", d: "vixie" });
  await input(page, "Minutes between runs").fill("45");
  await expect(tools(page)).toContainText("The page still shows */5 * * * *");
  await button(page, "Make it a true period").click();
  await expect(expression(page)).toHaveValue("every 45 minutes from 1970-01-01 00:00Z");
  await expect(radio(page, "Period")).toBeChecked();
});

test("nothing follows an endless part until it is given an end", async ({ page }) => {
  await open(page, { e: "0 9 * * *", d: "vixie", z: "UTC" });
  await radio(page, "Combine").click();
  await button(page, "Add a part with “then”").click();
  await expect(tools(page)).toContainText("never ends");
  await button(page, "Limit part 1").click();
  await part(page, 1).getByRole("button", { name: "Add most runs" }).click();
  await expect(expression(page)).toHaveValue(
    "([0 9 * * *]; at most 10 runs) then [0 9 * * *]; from 2027-03-05 12:00",
  );
});

test("a plan past the limit of runs says so, and the page lives on", async ({ page }) => {
  await open(page, { e: "every 1 second from 2020-01-01; at least 2 seconds apart", z: "UTC" });
  await expect(page.getByRole("alert").first()).toContainText("limit of 1,000,000 runs");
  await expression(page).fill("once at 2020-01-01 09:00");
  await expect(page.getByText("No more runs", { exact: true })).toBeVisible();
});
