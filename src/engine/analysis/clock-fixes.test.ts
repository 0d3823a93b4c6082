import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { findHourFix, findUtcFix, withUtcZone } from "./clock-fixes.ts";

const YEAR = { from: Date.UTC(2027, 0), until: Date.UTC(2028, 0), zone: "America/New_York" };
const read = (dialect, text, options = {}) => parse(text, { dialect, ...options }).schedule;

test.each([
  ["aws", "cron(30 2 * * ? *)", "cron(30 3 * * ? *)", "cron(30 7 * * ? *)"],
  ["systemd", "*-*-* 01..03:30", "*-*-* 03..05:30", "*-*-* 06..08:30"],
  ["systemd", "02:30 Europe/Berlin", "03:30 Europe/Berlin", "01:30 UTC"],
  ["systemd", "daily America/Havana", "*-*-* 01:00:00 America/Havana", "*-*-* 05:00:00 UTC"],
  ["jenkins", "H 2 * * *", "H 3 * * *", "H 7 * * *"],
  [
    "jenkins",
    "TZ=Europe/Paris\n# Europe/Paris\n30 2 * * *\n0 12 * * *",
    "TZ=Europe/Paris\n# Europe/Paris\n30 3 * * *\n0 12 * * *",
    "TZ=UTC\n# Europe/Paris\n30 1 * * *\n0 11 * * *",
  ],
  ["jenkins", "30 2 * * *\n@daily", "30 3 * * *\nH H * * *", "30 7 * * *\nH 5 * * *"],
])("on %s, %j moves to %j, or in UTC to %j", (dialect, text, moved, inUtc) => {
  const schedule = read(dialect, text);
  expect(findHourFix(schedule, YEAR).schedule.source.text).toBe(moved);
  expect(findUtcFix(schedule, YEAR).schedule.source.text).toBe(inUtc);
});

test("a single date moves out of the gap", () => {
  const { schedule } = findHourFix(read("aws", "at(2027-03-14T02:30:00)"), YEAR);
  expect(schedule.source.text).toBe("at(2027-03-14T03:30:00)");
});

test.each([
  ["aws", "cron(0 9 * * ? *)", "cron(0 9 * * ? *)"],
  ["systemd", "Mon 09:00 Asia/Tokyo", "Mon 09:00 UTC"],
  ["jenkins", "TZ=Asia/Tokyo\n0 9 * * *", "TZ=UTC\n0 9 * * *"],
])("on %s, %j takes UTC as %j", (dialect, text, inUtc) => {
  expect(withUtcZone(read(dialect, text)).source.text).toBe(inUtc);
});

test("a zone that an option sets is replaced in that option", () => {
  const { zone, source } = withUtcZone(read("cronie", "0 9 * * *", { CRON_TZ: "Asia/Tokyo" }));
  expect([zone, source.options.CRON_TZ]).toEqual(["UTC", "UTC"]);
});
