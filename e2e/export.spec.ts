import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { expression, linkKeys, open, region } from "./helpers.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a snippet is copied with its name, command and zone, or refused with a reason", async ({
  page,
}) => {
  await open(page, { e: "30 9 * * 1-5", d: "vixie", z: "Europe/Berlin" });
  await expression(page).fill("30 9 * * 1-5 date +\\%F");
  const tools = region(page, "Tools");
  await tools.getByRole("tab", { name: "Export" }).click();
  await expect(tools).toContainText("Linux cron ignores CRON_TZ");
  await tools.getByLabel("Name", { exact: true }).fill("Daily report");
  await tools.getByLabel("Export for").selectOption("systemd");
  await expect(tools).toContainText('ExecStart=/bin/sh -c "date +%%F"');
  await tools.getByRole("button", { name: "Copy daily-report.timer" }).click();
  await expect(tools).toContainText("Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /OnCalendar=Mon\.\.Fri .*09:30(:00)? Europe\/Berlin/,
  );

  await tools.getByRole("tab", { name: "Build" }).click();
  await tools.getByRole("tab", { name: "Export" }).click();
  await tools.getByLabel("Export for").selectOption("vercel");
  await expect(tools).toContainText("Vercel knows only UTC");
  await tools.getByRole("button", { name: "Change the zone to UTC" }).click();
  await expect(tools).toContainText('"path": "/api/daily-report"');
  await expect
    .poll(() => linkKeys(page))
    .toEqual({ v: "1", e: "30 9 * * 1-5", d: "vixie", z: "UTC" });
});

test("runs are downloaded, and too many are refused", async ({ page }) => {
  await open(page, { e: "* * * * * *", d: "spring", z: "Asia/Tokyo" });
  const tools = region(page, "Tools");
  await tools.getByRole("tab", { name: "Export" }).click();
  await tools.getByRole("radio", { name: "List of runs" }).click();
  await tools.getByLabel("How many").fill("20");
  const download = page.waitForEvent("download");
  await tools.getByRole("button", { name: "Download as JSON" }).click();
  const { runs } = JSON.parse(await readFile(await (await download).path(), "utf8"));
  expect(runs).toHaveLength(20);
  expect(runs[0]).toEqual({ utc: "2027-03-05T12:00:01Z", local: "2027-03-05T21:00:01+09:00" });

  await tools.getByLabel("Unit").selectOption("days");
  await tools.getByRole("button", { name: "Download as CSV" }).click();
  await expect(tools).toContainText("at most 1,000,000 runs");
});
