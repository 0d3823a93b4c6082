import { type Locator, type Page, test as base, expect } from "@playwright/test";
import { audit, listen, watchForFaults } from "./audit.ts";
import { NOW, expression, open, picker, region } from "./helpers.ts";

const WARNING = { e: "30 2 * * 0", d: "kubernetes", z: "America/New_York" };
const BACKUP = "src/features/saved/fixtures/backup-v1.json";
const CRONTAB = "30 2 * * * dump\n61 * * * * broken\n30 2 * * * report\n";

const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const faults = await watchForFaults(page, baseURL!);
    // Colours would otherwise be measured halfway between the themes.
    await page.emulateMedia({ reducedMotion: "reduce" });
    await run(page);
    expect(faults).toEqual([]);
  },
});
// Each test audits several views.
test.describe.configure({ timeout: 180_000 });
test.use({ actionTimeout: 15_000 });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole("radio", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });

/** Audits the scope once the text shows that its content has loaded. */
async function auditWith(text: string, scope: Locator): Promise<void> {
  await expect(scope).toContainText(text, { timeout: 15_000 });
  await audit(text, scope);
}

async function auditPopup(text: string, opener: Locator): Promise<void> {
  const page = opener.page();
  await opener.press("Enter");
  await auditWith(text, page.getByRole("dialog"));
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
}

test("the editor with a warning, an error, traps, rivals and English", async ({ page }) => {
  const body = page.locator("body");
  await open(page, { ...WARNING, e: "0 1-3 * * *" });
  await page.getByText("Kubernetes will run this twice").click();
  await auditWith("March 2027", body);
  await expression(page).fill("61 24 * * 0");
  await auditWith("Hour 24", body);
  await open(page, { e: "*/7 * 31 * 1", d: "vixie" });
  await button(page, "Show 1 more").click();
  await auditWith("Show fewer", region(page, "Problems"));
  await open(page, { e: "0 12 * * ? *" });
  await auditWith("AWS", page.getByRole("group", { name: "Which scheduler is this for?" }));
  await expression(page).fill("send a report every weekday at 9:30am");
  await auditWith("Use it", body);
  await open(page, { e: "0 0 12 ? * MON-FRI", d: "vixie", z: "Nowhere/Land" });
  await auditWith("Switch to Quartz", body);
});

test("the editor's popups", async ({ page }) => {
  await open(page, WARNING);
  await auditPopup("Quartz", picker(page, "Scheduler"));
  await auditPopup("UTC", picker(page, "Time zone"));
  await auditPopup("BusyBox", page.getByRole("button", { name: "Elsewhere:" }));
  await auditPopup("minute", button(page, "Field by field"));
  await auditPopup("Name", button(page, "Save"));
  await open(page, { e: "H 2 * * *", d: "jenkins" });
  await auditPopup("name", button(page, "Options"));
  await open(page, { e: "every 2 weeks on Mon at 09:00 from 2027-01-04", d: "vixie" });
  await auditPopup("crontab", button(page, "How to run it"));
  await auditPopup("What it is made of", button(page, "Field by field"));
});

test("the builders", async ({ page }) => {
  const tools = region(page, "Tools");
  await open(page, { e: "0 0 18 ? * FRI#2", d: "quartz" });
  await radio(page, "By field").click();
  await tab(page, "Weekday").click();
  await auditWith("Once a month", tools);
  await open(page, WARNING);
  await radio(page, "Simple").click();
  await auditWith("Weekdays", tools);
  await radio(page, "Intervals").click();
  await tools.getByLabel("Number of weeks").fill("2");
  await auditWith("Weeks count from", tools);
  await radio(page, "Combine").click();
  await button(page, "Add a part with “or”").click();
  await auditWith("runs both", tools);
});

test("examples, simulation, export and recipes", async ({ page }) => {
  const tools = region(page, "Tools");
  await open(page, { e: "0 * * * *", d: "kubernetes" });
  await tab(page, "Examples").click();
  await auditWith("Every 5 minutes", tools);
  await radio(page, "Syntax").click();
  await auditWith("@daily", tools);
  await tab(page, "Simulate").click();
  await button(page, "Add an outage").click();
  await tools.getByText("Delays, failures and more").click();
  await auditWith("Skipped", tools);
  await radio(page, "Live").click();
  await button(page, "Start").click();
  await button(page, "Run now").click();
  await auditWith("Run by hand", tools);
  await tab(page, "Export").click();
  await auditWith("CronJob", tools);
  await expression(page).fill("every 90 minutes from 1970-01-01 00:00Z");
  await auditWith("With a period", tools);
  await radio(page, "List of runs").click();
  await auditWith("Download as", tools);
});

test("the calendar and its tools", async ({ page }) => {
  const calendar = region(page, "Calendar");
  await open(page, { ...WARNING, e: "30 2 * * *" });
  await calendar.getByRole("gridcell", { name: "14 March" }).click();
  await auditWith("Clocks go forward", calendar);
  await radio(page, "Year").click();
  await auditWith("Runs a day", calendar);
  await radio(page, "Week").click();
  await button(page, "Compare with…").click();
  await calendar.getByRole("textbox").fill("0 9 * * 1-6");
  await auditWith("the other", calendar);
  for (const [name, text] of [
    ["Go to…", "Next month with a run"],
    ["Figures", "364"],
    ["Does it run at…?", "Before"],
  ] as const) {
    await button(page, name).click();
    await auditWith(text, calendar.getByRole("group", { name }));
  }
});

test("the board and its dialogs", async ({ page }) => {
  const body = page.locator("body");
  await open(page, WARNING);
  await page.getByRole("link", { name: "Board" }).click();
  await auditWith("crontab", body);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "jobs", mimeType: "text/plain", buffer: Buffer.from(CRONTAB) });
  await page.getByText("Order and simulation").click();
  await expect(region(page, "Busiest minutes")).toContainText("2 jobs start");
  await auditWith("Settings for", body);
  await auditPopup("Accept", button(page, "Stagger"));
  await auditPopup("Command", button(page, "Add job"));
  await auditPopup("Include commands", button(page, "Share"));
});

test("saved work", async ({ page }) => {
  const body = page.locator("body");
  await open(page, "#saved");
  await auditWith("Nothing is saved yet", body);
  await page.locator("input[type=file]").setInputFiles(BACKUP);
  await button(page, "Delete Web server").click();
  await auditWith("Undo", body);
});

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

test("only what is new is read out, and only once the typing pauses", async ({ page }) => {
  await page.clock.install({ time: NOW });
  await page.goto("#v=1&e=0+9+*+*+*&d=kubernetes&z=America/New_York");
  await button(page, "Next month").click();
  await tab(page, "Simulate").click();
  await radio(page, "Live").click();
  await button(page, "Start").click();
  await page.clock.pauseAt(Date.parse(NOW) + 300_000);
  const heard = await listen(page);
  async function type(text: string): Promise<void> {
    await expression(page).press("ControlOrMeta+a");
    for (const key of text) {
      await page.keyboard.type(key);
      await page.clock.runFor(200);
    }
    expect(await heard()).toEqual([]);
    await page.clock.runFor(1_500);
  }
  const expectToHear = (...texts: string[]) =>
    expect.poll(heard).toEqual(texts.map((text) => expect.stringContaining(text)));

  await type("0 24 * * *");
  await expectToHear("Hour 24");
  await type("30 2 * * 0");
  await expectToHear("At 02:30", "will skip the run");
  // Countdowns tick, in silence.
  await page.clock.runFor(5_000);
  await page.clock.fastForward("02:00");
  await type("every friday at 6pm");
  await expectToHear("At 18:00", "0 18 * * 5");
});

test("forced colours keep the text, the choices and the runs apart", async ({ page }) => {
  const style = (target: Locator, name: string) =>
    target.evaluate((element, key) => getComputedStyle(element).getPropertyValue(key), name);
  const expectApart = async (name: string, one: Locator, other: Locator) =>
    expect(await style(one, name)).not.toBe(await style(other, name));
  const day = (name: string) => page.getByRole("gridcell", { name });
  const hour = (name: string) => page.getByRole("listbox").getByRole("option", { name });

  await page.emulateMedia({ forcedColors: "active" });
  await open(page, WARNING);
  const ink = await style(page.locator("body"), "color");
  await expect(expression(page)).toHaveCSS("color", ink);
  await expect(expression(page)).toHaveCSS("caret-color", ink);
  await expect(page.locator(".expression-layer").first()).toHaveCSS("color", "rgba(0, 0, 0, 0)");
  await expectApart("border-color", day("Sunday 21 March"), day("Monday 22 March"));
  await radio(page, "Year").click();
  await expectApart("background-color", day("Sunday 6 June"), day("Monday 7 June"));
  await radio(page, "By field").click();
  await tab(page, "Hour").click();
  for (const chosen of [hour("02"), radio(page, "Year"), tab(page, "Hour")]) {
    await expect(chosen).toHaveCSS("forced-color-adjust", "none");
    await expectApart("background-color", chosen, page.locator("body"));
  }
  await expectApart("background-color", hour("02"), hour("03"));
});

test("reduced motion stops every transition", async ({ page }) => {
  const moving = () =>
    page.locator("*").evaluateAll((all) =>
      all.some((element) => {
        const { transitionDuration, animationDuration } = getComputedStyle(element);
        return /[1-9]/.test(transitionDuration + animationDuration);
      }),
    );
  await open(page, WARNING);
  await expect(region(page, "Calendar")).toContainText("March 2027");
  expect(await moving()).toBe(false);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await moving()).toBe(true);
});
