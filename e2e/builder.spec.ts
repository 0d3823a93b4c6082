import { type Locator, type Page, expect, test } from "@playwright/test";
import { expression, firstRuns, open, picker, region } from "./helpers.ts";

const tools = (page: Page) => region(page, "Tools");
const radio = (page: Page, name: string) => tools(page).getByRole("radio", { name, exact: true });
const button = (page: Page, name: string) => tools(page).getByRole("button", { name, exact: true });
const input = (page: Page, name: string) => tools(page).getByLabel(name, { exact: true });

interface Hands {
  press: (target: Locator) => Promise<void>;
  choose: (option: Locator) => Promise<void>;
  setTime: (field: Locator, time: string) => Promise<void>;
}

function pointer(action: "click" | "tap"): Hands {
  const press = (target: Locator) => target[action]();
  return { press, choose: press, setTime: (field, time) => field.fill(time) };
}

async function pressUntil(target: Locator, key: string, selector: string): Promise<void> {
  const isThere = () => target.evaluate((element, css) => element.matches(css), selector);
  for (let presses = 0; presses < 60 && !(await isThere()); presses++) {
    await target.page().keyboard.press(key);
  }
  expect(await isThere()).toBe(true);
}

async function tabTo(target: Locator): Promise<void> {
  const isAhead = await target.evaluate(
    (element) =>
      document.activeElement!.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  await pressUntil(target, isAhead ? "Tab" : "Shift+Tab", ":focus-within");
}

const keyboard: Hands = {
  async press(target) {
    await tabTo(target);
    await target.page().keyboard.press("Enter");
  },
  async choose(option) {
    await tabTo(option.locator(".."));
    await pressUntil(option, "ArrowRight", "[aria-checked=true]");
  },
  async setTime(field, time) {
    await tabTo(field);
    const [hour, minute] = time.split(":");
    const { keyboard } = field.page();
    for (const key of ["ArrowLeft", "ArrowLeft"]) await keyboard.press(key);
    const twelve = String(Number(hour) % 12).padStart(2, "0");
    await keyboard.type(`${twelve}${minute}${Number(hour) < 12 ? "A" : "P"}`);
    await keyboard.press("Enter");
  },
};

async function buildWeekdays(page: Page, hands: Hands): Promise<void> {
  await hands.choose(radio(page, "Weekly"));
  await hands.setTime(input(page, "Time"), "09:30");
  await hands.press(button(page, "Weekdays"));
}

async function buildLastFriday(page: Page, hands: Hands): Promise<void> {
  await hands.choose(radio(page, "Monthly"));
  await hands.setTime(input(page, "Time"), "18:00");
  for (const name of ["Day of week", "Last", "Fri"]) await hands.choose(radio(page, name));
}

for (const [way, hands, device] of [
  ["by mouse", pointer("click"), {}],
  ["by keyboard alone", keyboard, {}],
  [
    "by touch on a phone",
    pointer("tap"),
    { hasTouch: true, viewport: { width: 360, height: 740 } },
  ],
] as const) {
  test.describe(way, () => {
    test.use(device);

    for (const [d, text] of [
      ["vixie", "30 9 * * 1-5"],
      ["quartz", "0 30 9 ? * MON-FRI"],
    ] as const) {
      test(`weekdays at 09:30 on ${d}`, async ({ page }) => {
        await open(page, { e: "", d });
        await buildWeekdays(page, hands);
        await expect(expression(page)).toHaveValue(text);
      });
    }

    test("the last Friday at 18:00 on Quartz", async ({ page }) => {
      await open(page, { e: "0 0 12 * * ?", d: "quartz", z: "UTC" });
      await buildLastFriday(page, hands);
      await expect(expression(page)).toHaveValue("0 0 18 ? * 6L");
      await expect
        .poll(() => firstRuns(page, 2))
        .toEqual(["2027-03-26T18:00:00Z", "2027-04-30T18:00:00Z"]);
    });

    test("Linux cron says that it has no last Friday, and Quartz is one press away", async ({
      page,
    }) => {
      await open(page, { e: "0 12 * * *", d: "vixie" });
      await buildLastFriday(page, hands);
      await expect(tools(page)).toContainText("Not applied. Linux cron has no");
      await hands.press(button(page, "Switch to Quartz"));
      await expect(expression(page)).toHaveValue("0 0 18 ? * 6L");
      await expect(picker(page, "Scheduler")).toContainText("Quartz");
    });
  });
}

test("the form follows the text, keeps its spelling and command, and can be undone", async ({
  page,
}) => {
  await open(page);
  await expression(page).fill("05  7 * * sat  backup.sh");
  await expect(input(page, "Time")).toHaveValue("07:05");
  await expect(button(page, "Saturday")).toHaveAttribute("aria-pressed", "true");
  await input(page, "Time").fill("08:05");
  await expect(expression(page)).toHaveValue("05  8 * * sat  backup.sh");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(input(page, "Time")).toHaveValue("07:05");
});

test("two times that one line cannot hold are offered as two lines", async ({ page }) => {
  await open(page, { e: "15 9 * * *", d: "vixie" });
  await button(page, "Add a time").click();
  await input(page, "Time 2").fill("17:45");
  await expect(tools(page).locator("pre")).toHaveText("15 9 * * *\n45 17 * * *");
  await expect(expression(page)).toHaveValue("15 9 * * *");
});

test("every 45 minutes is never written as a step", async ({ page }) => {
  await open(page, { e: "*/5 * * * *", d: "vixie" });
  await input(page, "Minutes between runs").fill("45");
  await expect(tools(page)).toContainText("steps restart each hour");
  await expect(expression(page)).toHaveValue("*/5 * * * *");
  await button(page, "Switch to Kubernetes").click();
  await expect(expression(page)).toHaveValue("@every 45m");
});

test("text that the form cannot show is left alone and handed to the fields", async ({ page }) => {
  await open(page, { e: "0 9 13 * 5", d: "vixie" });
  await button(page, "Edit it by field").click();
  await expect(radio(page, "By field")).toBeChecked();
  await expect(expression(page)).toHaveValue("0 9 13 * 5");
});
