import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { SCRIPT_BUDGET, firstScripts } from "../scripts/first-script.js";
import { expression, firstRuns, open, region } from "./helpers.ts";

test("the script before the first answer is within its budget", async ({ request }) => {
  const paths = firstScripts(await (await request.get("./")).text());
  expect(paths).not.toEqual([]);
  let total = 0;
  for (const path of paths) total += gzipSync(await (await request.get(path)).body()).length;
  expect(total).toBeLessThanOrEqual(SCRIPT_BUDGET);
});

test("the first answer needs no other script", async ({ page, request }) => {
  const paths = firstScripts(await (await request.get("./")).text());
  // The others never arrive.
  await page.route(
    ({ pathname }) => pathname.endsWith(".js") && !paths.includes(`.${pathname}`),
    () => {},
  );
  await open(page, { e: "30 2 * * 0", d: "kubernetes", z: "America/New_York" });

  await expect(region(page, "Description")).toContainText("02:30");
  await expect(region(page, "Clock changes")).toContainText("skip");
  expect(await firstRuns(page, 2)).toEqual(["2027-03-07T07:30:00Z", "2027-03-21T06:30:00Z"]);
  await expression(page).fill("30 24 * * 0");
  await expect(region(page, "Problems")).toContainText("24");
});
