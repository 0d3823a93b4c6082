import { type Page, expect, test } from "@playwright/test";
import { expression, open, region } from "./helpers.ts";

async function openPanel(page: Page, e: string, d: string) {
  await open(page, { e, d, z: "America/New_York" });
  return region(page, "Clock changes");
}

const ALL_CLEAR = "No clock change disturbs this schedule";

test("a run that Kubernetes skips is moved out of the gap by keyboard", async ({ page }) => {
  const panel = await openPanel(page, "30 2 * * 0", "kubernetes");
  await expect(panel).toContainText("Kubernetes will skip the run on Sunday 14 March 2027");
  await expect(panel).toContainText("Linux cron would run it at 03:00");
  await expect(panel.getByRole("img", { name: "02:30 skipped" })).toBeVisible();

  await panel.getByRole("button", { name: "Move to 03:30" }).press("Enter");
  await expect(expression(page)).toHaveValue("30 3 * * 0");
  await expect(panel).toContainText(ALL_CLEAR);
  await expect(expression(page)).toBeFocused();
});

test("a run that Linux cron moves keeps its winter time in UTC", async ({ page }) => {
  const panel = await openPanel(page, "30 2 * * 0", "vixie");
  await expect(panel).toContainText("will move the run on Sunday 14 March 2027 to 03:00");

  const fix = panel.getByRole("button", { name: "Schedule in UTC" });
  await expect(fix).toHaveAccessibleDescription(/07:30 UTC is 02:30 local time, or 03:30/);
  await fix.click();
  await expect(expression(page)).toHaveValue("30 7 * * 0");
  await expect(page).toHaveURL(/z=UTC/);
  await expect(panel).toContainText(ALL_CLEAR);
});

test("a second warning is one line until it is opened", async ({ page }) => {
  const panel = await openPanel(page, "0 1-3 * * *", "kubernetes");
  const autumn = panel.getByText("01:00 happens twice");
  await expect(panel).toContainText("02:00 never happens");
  await expect(autumn).toBeHidden();
  await panel.getByText("Kubernetes will run this twice on Sunday 7 November 2027").click();
  await expect(autumn).toBeVisible();
});

for (const text of ["0 9 * * 1", "*/5 * * * *"]) {
  test(`${text} raises no false alarm`, async ({ page }) => {
    await expect(await openPanel(page, text, "vixie")).toContainText(ALL_CLEAR);
  });
}
