import { expect, test } from "vitest";
import { parse } from "../../engine/index.ts";
import { dayNumber } from "../../engine/time/civil.ts";
import { summarizeDays } from "./days.ts";

function summarize(text, dialect, zone, [year, month, day], length) {
  const { schedule } = parse(text, { dialect });
  return summarizeDays(schedule, zone, dayNumber(year, month, day), length);
}

test.each([
  ["America/New_York", [2027, 3, 13], [24, 23, 24]],
  ["America/New_York", [2027, 11, 6], [24, 25, 24]],
  ["America/Santiago", [2027, 4, 2], [24, 25, 24]],
  ["America/Santiago", [2027, 9, 4], [24, 23, 24]],
  ["Pacific/Apia", [2011, 12, 29], [24, 0, 24]],
])("in %s from %j, an hourly job runs %j times a day", (zone, date, runs) => {
  const days = summarize("0 * * * *", "vixie", zone, date, 3);
  expect(days.map((day) => day.runs)).toEqual(runs);
  expect(days.map((day) => Boolean(day.transition))).toEqual([false, true, false]);
});

test("the days of a year add up to its runs", () => {
  const days = summarize("30 2 * * *", "kubernetes", "America/New_York", [2027, 1, 1], 365);
  expect(days.reduce((sum, day) => sum + day.runs, 0)).toBe(364);
  expect(days.flatMap((day) => day.effect ?? [])).toEqual(["skipped"]);
});

test.each([[[1, 1, 1]], [[5000, 12, 1]]])("the month of %j can be shown", (date) => {
  for (const zone of ["Asia/Tokyo", "America/New_York"]) {
    const days = summarize("0 12 * * *", "croner-rs", zone, date, 31);
    expect(days.map((day) => day.runs)).toEqual(Array(31).fill(1));
  }
});

test.each([
  ["0 * * * * ?", "quartz", "Europe/Berlin", 525_540],
  ["* * * * * *", "croner-rs", "UTC", 31_536_000],
])("2027 holds the right total for %s on %s in %s", (text, dialect, zone, total) => {
  const days = summarize(text, dialect, zone, [2027, 1, 1], 365);
  expect(days.reduce((sum, day) => sum + day.runs, 0)).toBe(total);
});
