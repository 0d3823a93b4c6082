import { expect, test } from "@playwright/test";
import {
  expression,
  firstRuns,
  linkKeys,
  open,
  pick,
  picker,
  region,
  runTimes,
} from "./helpers.ts";

test("the picker lists all seventeen, and says how each is known", async ({ page }) => {
  await open(page);
  await picker(page, "Scheduler").click();
  await expect(page.getByRole("dialog").getByRole("option")).toHaveCount(18);
  await expect(page.getByRole("option", { name: /systemd timer/ })).toContainText(
    "Recorded from systemd 252",
  );
  await page.getByRole("dialog").getByRole("combobox").fill("lambda");
  await expect(page.getByRole("dialog").getByRole("option")).toHaveText([
    /AWS EventBridge.*From the vendor's docs/,
  ]);
});

for (const [d, e, name, value] of [
  ["jenkins", "H 9 * * *", "jobName", "team/nightly"],
  ["cronie", "0 9 * * *", "CRON_TZ", "Asia/Tokyo"],
  ["aws", "cron(0 9 * * ? *)", "rule", "true"],
  ["vercel", "0 9 * * *", "plan", "hobby"],
  ["croner-js", "0 9 1 * 1", "domAndDow", "true"],
] as const) {
  test(`${name} stays in the link through an edit`, async ({ page }) => {
    await open(page, { e, d, z: "UTC", [name]: value });
    await expect(page.getByRole("button", { name: /Options/ })).toHaveText("Options (1)");
    await expression(page).fill(e.replace("9", "8"));
    await expect
      .poll(() => linkKeys(page))
      .toMatchObject({ e: e.replace("9", "8"), [name]: value });
  });
}

test("Jenkins' times are an example until the job has a name", async ({ page }) => {
  await open(page, { e: "H 9 * * *", d: "jenkins", z: "UTC" });
  await expect(region(page, "Description")).toContainText("(example times)");
  await expect(page.getByText("Example only: next run")).toBeVisible();
  await page.getByRole("textbox", { name: "Job name" }).pressSequentially("nightly");
  await expect(region(page, "Description")).not.toContainText("example");
  await expect.poll(() => linkKeys(page).jobName).toBe("nightly");
});

test("Enter adds a line on Jenkins", async ({ page }) => {
  await open(page, { e: "0 9 * * *", d: "jenkins", z: "UTC" });
  await expression(page).fill("TZ=Asia/Tokyo");
  await expression(page).press("Enter");
  await expression(page).pressSequentially("0 9 * * *");
  await expect.poll(() => firstRuns(page, 1)).toEqual(["2027-03-06T00:00:00Z"]);
});

for (const [link, window] of [
  [{ e: "10~40 5 * * *", d: "cronie" }, "05:10–05:40"],
  [{ e: "30 5 * * *", d: "vercel", plan: "hobby" }, "05:00–05:59"],
] as const) {
  test(`${link.d} shows the window, and no time`, async ({ page }) => {
    await open(page, { ...link, z: "UTC" });
    await expect(page.getByText(/^Next run/)).toContainText(`within ${window}`);
    await expect(page.getByRole("list", { name: "Upcoming runs" })).toContainText(window);
    await expect(runTimes(page)).toHaveCount(0);
    await page.getByRole("gridcell", { name: /10 March/ }).click();
    await expect(region(page, "Calendar")).toContainText(`within ${window}`);
  });
}

test("a window that is open now is not passed over", async ({ page }) => {
  await open(page, { e: "~ 5 * * *", d: "cronie", z: "UTC" }, "2027-03-05T05:20:00Z");
  await expect(page.getByText(/^A run may still come/)).toContainText("05:00–05:59");
});

test("a random hour is warned of when any draw is disturbed", async ({ page }) => {
  await open(page, { e: "30 0~5 * * *", d: "cronie", z: "America/New_York" });
  await expect(region(page, "Clock changes")).toContainText(
    "cronie may move the run on Sunday 14 March",
  );
});

test("the guide speaks systemd's own syntax", async ({ page }) => {
  await open(page, { e: "Mon..Fri 09:30", d: "systemd", z: "UTC" });
  await expression(page).press("End");
  await expect(page.getByRole("note")).toContainText("10..40");
  await expect(page.getByRole("note")).not.toContainText("*/15");
});

test("what the vendor leaves unsaid is called undocumented", async ({ page }) => {
  await open(page, { e: "30 1 * * *", d: "github", z: "America/New_York" });
  await expect(region(page, "Clock changes")).toContainText("is undocumented");
  await expect(region(page, "Clock changes")).toContainText("once, the first time round");
});

test.describe("seen from New York", () => {
  test.use({ timezoneId: "America/New_York" });

  test("a UTC-only scheduler's runs shift on the local clock", async ({ page }) => {
    await open(page, { e: "0 14 * * *", d: "vixie", z: "America/New_York" });
    await pick(page, "Scheduler", "vercel");
    await expect(page.getByText("UTC, the only zone that it has")).toBeVisible();
    await expect(page.getByRole("list", { name: "Upcoming runs" })).toContainText(
      "09:00 your time",
    );
    await expect(region(page, "Clock changes").getByRole("listitem")).toHaveText([
      "From Sunday 14 March 2027, an hour later: 14:00 UTC is 10:00 instead of 09:00.",
      "From Sunday 7 November 2027, an hour earlier: 14:00 UTC is 09:00 instead of 10:00.",
    ]);
    await expression(page).fill("*/5 * * * *");
    await expect(region(page, "Clock changes")).toContainText("No clock change disturbs");
  });
});
