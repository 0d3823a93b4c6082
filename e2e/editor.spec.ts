import { expect, test } from "@playwright/test";
import { expression, firstRuns, linkKeys, open, pick, picker, region } from "./helpers.ts";

test("opens focused on a working example, and answers as you type", async ({ page }) => {
  await open(page);
  await expect(expression(page)).toBeFocused();
  await expect(region(page, "Description")).toHaveText("At 09:30, Monday through Friday");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("*/15 9-17 * * *\n");
  await expect(expression(page)).toHaveValue("*/15 9-17 * * *");
  await expect(region(page, "Description")).toHaveText("Every 15 minutes from 09:00 through 17:45");
  await expect
    .poll(() => firstRuns(page, 2))
    .toEqual(["2027-03-05T12:15:00Z", "2027-03-05T12:30:00Z"]);
});

test("the field under the caret lights its words and shows what is allowed", async ({ page }) => {
  await open(page);
  await expression(page).press("Home");
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await expect(region(page, "Description").locator("[data-lit]")).toHaveText("09");
  await expect(page.getByRole("note", { name: "Allowed in this field" })).toContainText("0–23");
});

test("an error keeps the last results in place, and its fix can be undone", async ({ page }) => {
  await open(page);
  const calendar = await region(page, "Calendar").boundingBox();
  await expression(page).fill("0 24 * * *");
  await expect(expression(page)).toHaveAttribute("aria-invalid", "true");
  await expect(region(page, "Problems")).toContainText("Hour 24");
  await expect(page.getByText("Showing the last valid schedule")).toContainText("30 9 * * 1-5");
  expect(await region(page, "Calendar").boundingBox()).toEqual(calendar);

  await region(page, "Problems").getByRole("button").first().click();
  await expect(expression(page)).toHaveValue("0 0 * * *");
  await expect(expression(page)).toBeFocused();
  for (const text of ["0 24 * * *", "30 9 * * 1-5"]) {
    await page.keyboard.press("ControlOrMeta+z");
    await expect(expression(page)).toHaveValue(text);
  }
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(expression(page)).toHaveValue("0 24 * * *");
});

test("every bad field is named and underlined at once", async ({ page }) => {
  await open(page, { e: "61 25 * 13 *", d: "kubernetes" });
  await expect(region(page, "Problems").getByRole("listitem")).toHaveCount(3);
  await expect(page.locator(".expression-error")).toHaveText(["61", "25", "13"]);
});

test("half-typed text gets a hint, not an alarm", async ({ page }) => {
  await open(page);
  await expression(page).fill("30 9 ");
  await expect(region(page, "Problems")).toContainText(/Hint:.*day/);
  await expect(expression(page)).toHaveAttribute("aria-invalid", "false");
});

test("the pickers work by keyboard, and undo spans them", async ({ page }) => {
  await open(page);
  await picker(page, "Time zone").press("Enter");
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused();
  await page.keyboard.type("mumbai\n");
  await expect(picker(page, "Time zone")).toBeFocused();
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-08T04:00:00Z"]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(picker(page, "Time zone")).toContainText("UTC");

  await picker(page, "Scheduler").click();
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(picker(page, "Scheduler")).toBeFocused();
});

test("a scheduler's option changes the runs and enters the link", async ({ page }) => {
  await open(page, { e: "0 0 13 * 5" });
  await pick(page, "Scheduler", "croner rust");
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByRole("dialog").getByRole("checkbox").first().check();
  await page.keyboard.press("Escape");
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-08-13T00:00:00Z"]);
  expect(linkKeys(page)).toMatchObject({ d: "croner-rs", domAndDow: "true" });
});

test("a period shows its start, which can be changed", async ({ page }) => {
  await open(page, { e: "@every 90m", d: "kubernetes" });
  await expect(page.getByLabel("counting from")).toHaveValue("2027-03-05T12:00");
  await page.getByLabel("counting from").fill("2027-03-05T11:00");
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-05T12:30:00Z"]);
});

test("long text at 360 px wraps within the page, the same in the input and its colours", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { e: "0,5,10,15,20,25,30,35,40,45,50,55 9-17 1,15 JAN-MAR,OCT-DEC MON-FRI" });
  const layer = await page.locator(".expression-layer").first().boundingBox();
  expect(await expression(page).evaluate((input) => input.scrollHeight)).toBe(layer!.height);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("a panel that fails leaves the input and its text alive", async ({ page }) => {
  await page.route("**/zone-list-*.js", (route) => route.abort());
  await open(page, { e: "0 9 * * 1" });
  await picker(page, "Time zone").click();
  await expect(page.getByRole("alert")).toContainText("could not be shown");
  await expect(expression(page)).toHaveValue("0 9 * * 1");
  await expression(page).fill("0 8 * * 1");
  await expect(region(page, "Description")).toContainText("08:00");
});

test("the chosen theme survives a reload", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Switch to the dark theme" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 14, 13)");
});
