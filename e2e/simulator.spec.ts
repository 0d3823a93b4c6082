import { type Page, expect, test } from "@playwright/test";
import { NOW, expression, open } from "./helpers.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole("radio", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const totals = (page: Page) => page.getByRole("list", { name: "Totals" });
const findings = (page: Page) => page.getByRole("list", { name: "What went wrong" });

async function set(page: Page, name: string, value: string): Promise<void> {
  await page.getByLabel(name, { exact: true }).fill(value);
  await page.getByLabel(name, { exact: true }).press("Enter");
}

async function simulate(page: Page, e: string, d: string): Promise<void> {
  await open(page, { e, d, z: "UTC" });
  await tab(page, "Simulate").click();
}

test("a 6-hour outage of an hourly job, under each make-up policy", async ({ page }) => {
  await simulate(page, "0 * * * *", "kubernetes");
  await expect(page.getByText("Kubernetes starts only the latest missed run")).toBeVisible();
  await button(page, "Add an outage").click();
  await set(page, "Down from", "2027-03-05T14:30");
  await expect(page.getByLabel("Down for", { exact: true })).toHaveValue("6");
  await expect(totals(page)).toHaveText(/24 Due19 Started1 Late5 Skipped0 Failed1 Most/);
  await findings(page).getByText("1 late by 30 minutes").click();
  await expect(findings(page)).toContainText(
    "Fri 5 Mar 20:00 30 minutes late: held up by an outage",
  );

  await radio(page, "Nothing").click();
  await expect(findings(page)).toHaveText("6 skipped: due in an outage, and nothing is made up");
  await radio(page, "All").click();
  await tab(page, "Build").click();
  await tab(page, "Simulate").click();
  await expect(totals(page)).toHaveText(/24 Due24 Started6 Late0 Skipped0 Failed6 Most/);
});

test("a slow job overlaps, and a year of seconds is cut short", async ({ page }) => {
  await simulate(page, "0 */5 * * * *", "spring");
  await set(page, "A run takes", "7");
  await expect(findings(page)).toHaveText("6 skipped: the run before had not finished");
  await page.getByLabel("Time shown").selectOption("365 days");
  await expression(page).fill("* * * * * *");
  await expect(page.getByText("stops at 10,000 runs")).toContainText(
    "2 hours 46 minutes 40 seconds",
  );
});

test("live counts down, logs, pauses, runs by hand and stops", async ({ page }) => {
  const goTo = (seconds: number) => page.clock.setFixedTime(Date.parse(NOW) + seconds * 1000);
  const log = page.getByRole("group", { name: "Log" }).getByRole("listitem");
  await simulate(page, "*/5 * * * *", "vixie");
  await radio(page, "Live").click();
  await goTo(10);
  await button(page, "Start").click();
  await expect(page.getByRole("timer")).toHaveText("Next run in 4 minutes 50 seconds");
  await goTo(310);
  await expect(log).toHaveText([/12:05 Running/]);
  await button(page, "Pause").click();
  await goTo(610);
  await button(page, "Resume").click();
  await button(page, "Run now").click();
  await expect(log).toHaveText([/Run by hand; running/, /12:10 Skipped: paused/, /Succeeded/]);
  await button(page, "Stop").click();
  await goTo(2_000);
  await tab(page, "Build").click();
  await tab(page, "Simulate").click();
  await expect(page.getByRole("timer")).toHaveText("Stopped");
  await expect(log).toHaveCount(3);
});

test("a job runs after another on the board, through undo and a link", async ({ page }) => {
  const chooseJob = (label: string) => page.getByLabel("Settings for").selectOption({ label });
  const runAfter = async (label: string) => {
    await page.getByRole("combobox", { name: /^Runs after/ }).selectOption({ label });
    await button(page, "Add").click();
  };
  await open(page, { e: "", z: "UTC" });
  await page.evaluate(() => navigator.clipboard.writeText("0 2 * * * dump\n0 2 * * * report\n"));
  await expression(page).press("ControlOrMeta+v");
  await page.getByText("Order and simulation").click();
  await chooseJob("report");
  await runAfter("dump");
  await expect(findings(page)).toContainText("“report” is due before “dump” has finished");
  await button(page, "Undo").click();
  await expect(page.getByText("Every run starts on time.")).toBeVisible();
  await button(page, "Redo").click();

  await chooseJob("dump");
  await runAfter("report");
  await expect(page.getByRole("alert")).toContainText(
    "“dump” runs after “report”, which runs after",
  );
  await page.getByText("Delays, failures and more").click();
  await set(page, "Attempts that fail, in %", "100");
  await expect(findings(page)).toContainText("1 skipped: “dump” failed");

  await button(page, "Copy link").click();
  const link = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(link).toContain("#b=");
  const other = await page.context().newPage();
  await other.goto(await link());
  await expect(findings(other)).toContainText("“Job 2” is due before “Job 1” has finished");
});
