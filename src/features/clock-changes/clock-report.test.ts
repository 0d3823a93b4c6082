import fc from "fast-check";
import { expect, test } from "vitest";
import { clockChanges, count, parse } from "../../engine/index.ts";
import { clockReport } from "./clock-report.ts";
import { layOutTimeline } from "./timeline-layout.ts";

const now = Date.parse("2027-03-05T12:00Z");
const NEW_YORK = "America/New_York";

const read = (text, dialect) => parse(text, { dialect }).schedule;
const report = (dialect, text, zone = NEW_YORK, viewerZone = zone) =>
  clockReport(read(text, dialect), { now, zone, viewerZone });

test.each([
  [
    "kubernetes",
    "30 2 * * 0",
    "Kubernetes will skip the run on Sunday 14 March 2027",
    "Clocks jump from 02:00 to 03:00 that night, so 02:30 never happens. Linux cron would run it at 03:00.",
  ],
  [
    "kubernetes",
    "30 1 * * *",
    "Kubernetes will run this twice on Sunday 7 November 2027",
    "Clocks go back from 02:00 to 01:00 that night, so 01:30 happens twice. Linux cron would run it once.",
  ],
  [
    "vixie",
    "0,30 2 * * *",
    "Linux cron will move 2 runs on Sunday 14 March 2027 to 03:00",
    "02:00 and 02:30 never happen. Both start one after another from 03:00.",
  ],
  [
    "quartz",
    "0 * * * * ?",
    "Quartz will go silent for an hour on Sunday 7 November 2027",
    "Nothing runs the first time round.",
  ],
])("%s %s is put into words", (dialect, text, headline, explanation) => {
  const { warnings } = report(dialect, text);
  expect(warnings).toMatchObject([{ headline, explanation: expect.stringContaining(explanation) }]);
});

test("a viewer elsewhere learns when the change comes", () => {
  const [{ explanation }] = report("vixie", "30 2 * * 0", NEW_YORK, "Europe/Berlin").warnings;
  expect(explanation).toContain("Sun 14 Mar at 08:00 your time");
});

test.each([
  ["kubernetes", "30 2 * * 0", NEW_YORK, "Move to 03:30", "30 3 * * 0"],
  ["kubernetes", "30 1 * * *", NEW_YORK, "Move to 03:30", "30 3 * * *"],
  ["kubernetes", "0 2,14 * * *", NEW_YORK, "Move 02:00 to 03:00", "0 3,14 * * *"],
  ["kubernetes", "0 1-3 * * *", NEW_YORK, "Move all runs 2 hours later", "0 3-5 * * *"],
  ["kubernetes", "30 23 * * *", "America/Santiago", "Move to 22:30", "30 22 * * *"],
  ["quartz", "0 30 2 ? * SUN 2027", NEW_YORK, "Move to 03:30", "0 30 3 ? * SUN 2027"],
  ["croner-rs", "0,30 2 * * *", NEW_YORK, "Move all runs an hour later", "0,30 3 * * *"],
  ["vixie", "0 */2 * * *", NEW_YORK, "Move all runs an hour later", "0 1-23/2 * * *"],
  ["vixie", "30  02 * * sun  tar c 2", NEW_YORK, "Move to 03:30", "30  03 * * sun  tar c 2"],
  ["vixie", "@daily  backup", "America/Santiago", "Move to 01:00", "0 1 * * *  backup"],
])("%s %j in %s is fixed by moving hours", (dialect, text, zone, label, fixed) => {
  expect(report(dialect, text, zone).fixes[0]).toEqual({ label, change: { text: fixed } });
});

test.each([
  ["30 2 * * 0", NEW_YORK, "30 7 * * 0", "07:30 UTC is 02:30 local time, or 03:30 while"],
  ["30 2 * * *", "Australia/Sydney", "30 16 * * *", "16:30 UTC is 02:30 local time, or 03:30"],
  ["30 2 * * 0", "Australia/Sydney", "30 2 * * 0", "02:30 UTC is 12:30 local time, or 13:30"],
  ["0 1-3 * * *", NEW_YORK, "0 6-8 * * *", "keep their local time, but come an hour later"],
])("%s in %s can go to UTC as %s", (text, zone, fixed, note) => {
  expect(report("kubernetes", text, zone).fixes.at(-1)).toEqual({
    label: "Schedule in UTC",
    note: expect.stringContaining(note),
    change: { text: fixed, zone: "UTC" },
  });
});

test("no move is offered when every hour would leave a warning", () => {
  // In spring, Kubernetes can carry a Saturday job over the missing midnight into Sunday.
  const { fixes } = report("kubernetes", "30 23 * * 6", "America/Santiago");
  expect(fixes.map(({ label }) => label)).toEqual(["Schedule in UTC"]);
});

test("every fix clears the warnings and keeps the number of runs", () => {
  const property = fc.property(
    fc.constantFrom("vixie", "kubernetes", "quartz", "croner-rs"),
    fc.constantFrom(NEW_YORK, "Europe/London", "America/Havana", "Australia/Lord_Howe"),
    fc.constantFrom("0", "15,45", "*/10"),
    fc.constantFrom("0", "2", "1,2", "0-4", "*/3", "2,23", "*", "0-23"),
    fc.constantFrom("*", "SUN", "SAT"),
    (dialect, zone, minute, hour, weekday) => {
      const text =
        dialect === "quartz"
          ? `0 ${minute} ${hour} ? * ${weekday}`
          : `${minute} ${hour} * * ${weekday}`;
      const { warnings, fixes } = report(dialect, text, zone);
      expect(fixes.length > 0).toBe(warnings.length > 0);
      const week = { from: now, until: now + 7 * 86_400_000, zone: "UTC" };
      for (const { change } of fixes) {
        const fixed = read(change.text, dialect);
        const year = { from: now, until: now + 365 * 86_400_000, zone: change.zone ?? zone };
        expect(clockChanges(fixed, year)).toEqual([]);
        expect(count(fixed, week)).toBe(count(read(text, dialect), week));
      }
    },
  );
  fc.assert(property, { seed: 2027, numRuns: 200 });
});

test.each([
  ["vixie", "15 2 * * *", "Australia/Lord_Howe", "01:30 02:00 02:30 03:00", "lost@50 run@62.5"],
  ["kubernetes", "@daily", "America/Santiago", "23:00 00:00 01:00 02:00", "lost@37.5"],
  ["kubernetes", "30 1 * * *", NEW_YORK, "01:00 01:00 02:00", "run@34 run@66"],
])("the timeline of %s %s in %s", (dialect, text, zone, times, marked) => {
  const { ticks, marks } = layOutTimeline(report(dialect, text, zone).warnings[0].change, zone);
  expect(ticks.map(({ label }) => label.slice(0, 5)).join(" ")).toBe(times);
  expect(marks.map(({ kind, place }) => `${kind}@${place}`).join(" ")).toBe(marked);
});

test("an interval is offered fixes that keep its phase, and a combination none", () => {
  const zone = "America/New_York";
  const fixesOf = (text: string) =>
    clockReport(parse(text, { dialect: "kubernetes" }).schedule!, {
      now: Date.parse("2027-03-05T12:00Z"),
      zone,
      viewerZone: zone,
    }).fixes.map(({ change }) => change);
  expect(fixesOf("every 2 weeks on Sun at 02:30 from 2027-03-14")).toEqual([
    { text: "every 2 weeks on Sun at 03:30 from 2027-03-14" },
    { text: "every 2 weeks on Sun at 07:30 from 2027-03-14", zone: "UTC" },
  ]);
  expect(fixesOf("[30 2 * * *] or every 80 minutes")).toEqual([]);
});
