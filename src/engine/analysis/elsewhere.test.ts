import { expect, test } from "vitest";
import { readWrapped } from "../detect.ts";
import { next, parse } from "../index.ts";
import { elsewhere } from "./elsewhere.ts";

const from = Date.parse("2027-03-05T12:00:00Z");
const NEW_YORK = "America/New_York";

function compare(text, dialect, zone = "UTC") {
  return elsewhere(parse(text, { dialect }).schedule, text, { from, zone });
}

// prettier-ignore
test.each([
  ["0 9 * * 1-5",   "vixie",  "UTC",    "kubernetes", "same",     undefined,      undefined],
  ["0 9 * * 1-5",   "vixie",  "UTC",    "vercel",     "same",     undefined,      undefined],
  ["*/5 * * * *",   "vixie",  NEW_YORK, "vercel",     "same",     undefined,      undefined],
  ["0 9 * * 1-5",   "vixie",  NEW_YORK, "vercel",     "other",    "zone",         /in UTC, not in America/],
  ["0 9 * * 1",     "vixie",  "UTC",    "cloudflare", "other",    "reading",      /weekday 1 as Sunday \(not Monday\)/],
  ["0 0 */2 * 1",   "vixie",  "UTC",    "kubernetes", "other",    "reading",      /either the day or the weekday/],
  ["0 0 */2 * *",   "vixie",  "UTC",    "busybox",    "other",    "reading",      /day \*\/2 as 2, 4, 6…/],
  ["30 2 * * 0",    "vixie",  NEW_YORK, "kubernetes", "other",    "clock",        /forward, Kubernetes drops/],
  ["30 1 * * *",    "vixie",  NEW_YORK, "kubernetes", "other",    "clock",        /back.*both times/],
  ["@daily",        "vixie",  "UTC",    "jenkins",    "other",    "chance",       /job's name/],
  ["* * * * *",     "vixie",  "UTC",    "github",     "other",    "limit",        /5 minutes/],
  ["0 12 * * ? *",  "croner-js", "UTC",    "aws",        "other",    "reading",      /first field for the minute/],
  ["0 9 * * 1",     "vixie",  "UTC",    "quartz",     "rejected", undefined,      /needs 6 fields/],
  ["cron(0 9 * * ? *)", "aws", "UTC",   "quartz",     "rejected", undefined,      /no cron\(…\)/],
  ["0 9 * * 1-5",   "vixie",  "UTC",    "cloudflare", "other",    "reading",      /Sunday to Thursday \(not Monday to Friday/],
  ["0 9 * * 7",     "vixie",  "UTC",    "kubernetes", "rejected", undefined,      /7/],
  ["@daily",        "vixie",  "UTC",    "vercel",     "unclear",  "undocumented", /undocumented/],
  ["H 9 * * *",     "jenkins", "UTC",   "busybox",    "unclear",  "sloppy",       /may let it through/],
])("%s from %s in %s on %s: %s", (text, dialect, zone, target, verdict, cause, reason) => {
  const found = compare(text, dialect, zone).find((each) => each.dialect.id === target);
  expect([found.verdict, found.cause]).toEqual([verdict, cause]);
  expect(found.reason).toEqual(reason && expect.stringMatching(reason));
});

test.each(["UTC", NEW_YORK, "Europe/London", "Australia/Lord_Howe"])(
  "the first difference in %s is the first in a listing of both",
  (zone) => {
    const texts = [
      "0 0 */2 * 1",
      "30 2 * * *",
      "30 1 * * 0",
      "0 * * * *",
      "0 9 * 7 *",
      "0 */2 * * *",
    ];
    const span = { from, until: Date.parse("2028-03-01"), zone, count: Infinity };
    for (const text of texts) {
      const ours = next(parse(text, { dialect: "vixie" }).schedule, span);
      for (const { dialect, firstApart } of compare(text, "vixie", zone)) {
        const { schedule } = readWrapped(text, dialect);
        if (!schedule) continue;
        const theirs = next(schedule, span);
        const index = [...ours, Infinity].findIndex((run, at) => run !== (theirs[at] ?? Infinity));
        const listed = Math.min(ours[index] ?? Infinity, theirs[index] ?? Infinity);
        const found = firstApart?.at <= span.until ? firstApart.at : Infinity;
        expect(found, `${text} on ${dialect.id}`).toBe(listed);
      }
    }
  },
);
