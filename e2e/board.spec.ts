import { type Page, expect, test } from "@playwright/test";
import { expression, open, picker, region } from "./helpers.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const CRONTAB = `TOKEN=hunter2
# Keep this comment
0 2 * * *   /bin/backup --key=s3cret
61 * * * *  /bin/broken
0 2 * * *   /bin/report
`;

const rows = (page: Page) => page.getByRole("list", { name: "Jobs" }).getByRole("listitem");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function paste(page: Page, text: string): Promise<void> {
  await open(page);
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await expression(page).press("ControlOrMeta+a");
  await expression(page).press("ControlOrMeta+v");
}

test("a pasted crontab is edited and copied back, across reloads", async ({ page }) => {
  await paste(page, CRONTAB);
  await expect(rows(page)).toHaveText([/backup/, /line 4.*Minute 61/, /report/]);
  await page.reload();
  await button(page, "Edit /bin/report: 0 2 * * *").click();
  await expression(page).fill("15 4 * * 1");
  await page.reload();
  await button(page, "Apply to board").click();
  await expect(rows(page).last()).toContainText("At 04:15");
  await expect(rows(page).last().getByRole("img")).toHaveAccessibleName("no runs, Fri 5 Mar 2027");
  await page.getByRole("radio", { name: "Month" }).click();
  await expect(rows(page).last().getByRole("img")).toHaveAccessibleName("5 runs, March 2027");
  await button(page, "Copy file").click();
  expect(await clipboard(page)).toBe(CRONTAB.replace("0 2 * * *   /bin/r", "15 4 * * 1   /bin/r"));
  expect(new URL(page.url()).hash).toBe("#board");

  await button(page, "Undo").click();
  await expect(rows(page).last()).toContainText("At 02:00");
  await page.goBack();
  await expect(expression(page)).toHaveValue("15 4 * * 1");
  await page.goForward();
  await expect(rows(page)).toHaveCount(3);
});

test("a link holds commands only once they are ticked in", async ({ page, context }) => {
  await paste(page, CRONTAB);
  await expect(rows(page)).toHaveCount(3);
  await button(page, "Copy link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await clipboard(page);

  await button(page, "Share").click();
  const preview = page.getByRole("textbox", { name: "What the link holds" });
  await expect(preview).not.toHaveValue(/bin|hunter2/);
  await page.getByRole("checkbox", { name: "Include commands" }).check();
  await expect(preview).toHaveValue(CRONTAB);
  await page.getByRole("dialog").getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByRole("dialog").getByText("Link copied")).toBeVisible();
  const fullLink = await clipboard(page);

  const other = await context.newPage();
  await other.goto(link);
  await expect(rows(other)).toHaveText([/Job 1.*At 02:00/, /Job 2.*At 02:00/]);
  await other.goto(fullLink);
  await expect(rows(other).first()).toContainText("s3cret");
  await other.goto(link.slice(0, -30));
  await expect(other.getByRole("alert")).toContainText("cut off");
});

test("jobs are staggered, switched off, added and filtered", async ({ page }) => {
  await paste(page, CRONTAB);
  const busiest = region(page, "Busiest minutes");
  await expect(busiest).toContainText("2 jobs start on Sat 6 Mar at 02:00");
  await page.getByRole("checkbox", { name: "On: /bin/report" }).uncheck();
  await expect(busiest).toContainText("No two jobs");
  await page.keyboard.press("ControlOrMeta+z");
  await button(page, "Stagger").click();
  await button(page, "Accept").click();
  await expect(rows(page).last()).toContainText("At 02:05");

  await button(page, "Add job").click();
  await page.getByRole("textbox", { name: "Schedule" }).fill("0 6 * * *");
  await page.getByRole("textbox", { name: "Command" }).fill("/bin/new");
  await button(page, "Add").click();
  await page.getByRole("searchbox", { name: "Filter jobs" }).fill("new");
  await expect(rows(page)).toHaveText([/new.*At 06:00/]);
});

test("a manifest with one job opens in the editor", async ({ page }) => {
  await paste(
    page,
    `apiVersion: batch/v1\nkind: CronJob\nspec:\n  schedule: "5 3 * * *"\n  timeZone: Asia/Tokyo\n`,
  );
  await expect(expression(page)).toHaveValue("5 3 * * *");
  await expect(picker(page, "Scheduler")).toContainText("Kubernetes");
  await expect(picker(page, "Time zone")).toContainText("Asia/Tokyo");
});

test("a dropped UTF-16 file opens the board, and one past the limit leaves it be", async ({
  page,
}) => {
  await open(page);
  const bytes = [...Buffer.from(`\ufeff${CRONTAB}`, "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "jobs.cron"));
    return transfer;
  }, bytes);
  await expression(page).dispatchEvent("drop", { dataTransfer });
  await expect(rows(page)).toHaveCount(3);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "big", mimeType: "text/plain", buffer: Buffer.alloc(6e6, "#") });
  await expect(page.getByRole("alert")).toContainText("limit of 5 MB");
  await expect(rows(page)).toHaveCount(3);
});
