import type { Locator, Page } from "@playwright/test";

/** A Friday, nine days before clocks go forward in the United States. */
export const NOW = "2027-03-05T12:00:00Z";

/** Opens the page at a fixed time, on a hash or on the keys of a link (`e`, `d`, `z`, options). */
export async function open(
  page: Page,
  link: string | Record<string, string> = "",
  now = NOW,
): Promise<void> {
  await page.clock.setFixedTime(now);
  await page.goto(
    typeof link === "string" ? link || "./" : `#${new URLSearchParams({ v: "1", ...link })}`,
  );
}

export function expression(page: Page): Locator {
  return page.getByRole("textbox", { name: "Cron expression" });
}

export function region(page: Page, name: string): Locator {
  return page.getByRole("region", { name, exact: true });
}

/** The `<time>` of each listed run. */
export function runTimes(page: Page): Locator {
  return page.getByRole("list", { name: "Upcoming runs" }).locator("time");
}

export async function firstRuns(page: Page, count: number): Promise<string[]> {
  const written = await runTimes(page).evaluateAll((all) =>
    all.map((time) => time.getAttribute("datetime")!),
  );
  return written.slice(0, count).map((time) => new Date(time).toISOString().replace(".000", ""));
}

export function linkKeys(page: Page): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
}

export function picker(page: Page, name: "Scheduler" | "Time zone"): Locator {
  return page.getByRole("button", { name: `${name}:` });
}

/** Searches a picker and takes its first match. */
export async function pick(
  page: Page,
  name: "Scheduler" | "Time zone",
  query: string,
): Promise<void> {
  await picker(page, name).click();
  const search = page.getByRole("dialog", { name }).getByRole("combobox");
  await search.fill(query);
  await search.press("Enter");
}
