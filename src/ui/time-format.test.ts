import { expect, test } from "vitest";
import { formatDate, formatOffset, formatRelative, formatZone } from "./time-format.ts";

test.each([
  ["2027-03-14T06:59:59Z", "America/New_York", "EST"],
  ["2027-03-14T07:00:00Z", "America/New_York", "EDT"],
  ["2027-10-31T00:30:00Z", "Europe/Berlin", "CEST"],
  ["2027-10-31T01:30:00Z", "Europe/Berlin", "CET"],
  ["2027-01-01T00:00:00Z", "Asia/Kathmandu", "UTC+5:45"],
  ["2027-01-01T00:00:00Z", "-03:30", "UTC−3:30"],
  ["2027-01-01T00:00:00Z", "UTC", "UTC"],
])("%s in %s is labelled %s", (instant, zone, label) => {
  expect(formatZone(Date.parse(instant), zone)).toBe(label);
});

test("an offset keeps its odd seconds", () => {
  expect(formatOffset(-17_762)).toBe("UTC−4:56:02");
});

test.each([
  ["2027-03-05T12:00:00Z", "now"],
  ["2027-03-05T12:00:59Z", "in 59 seconds"],
  ["2027-03-05T11:55:00Z", "5 minutes ago"],
  ["2027-03-05T13:00:00Z", "in 1 hour"],
  ["2027-03-05T13:15:00Z", "in 75 minutes"],
  ["2027-03-07T02:30:00Z", "in 2 days"],
  ["2027-03-07T23:59:00Z", "in 2 days"],
  ["2028-02-29T00:00:00Z", "in 12 months"],
  ["2032-02-29T00:00:00Z", "in 5 years"],
])("at noon on 5 March 2027, %s is %s", (instant, words) => {
  expect(formatRelative(Date.parse(instant), Date.parse("2027-03-05T12:00Z"), "UTC")).toBe(words);
});

test("a date names its year only when that is another year", () => {
  const date = { year: 2027, month: 3, day: 7 };
  expect(formatDate(date, "short", date)).toBe("Sun 7 Mar");
  expect(formatDate(date, "short", { ...date, year: 2026 })).toBe("Sun 7 Mar 2027");
});
