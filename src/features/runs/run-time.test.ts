import { expect, test } from "vitest";
import { formatSpanDate, formatSpanTime, formatViewerTime, spanOfRun } from "./run-time.ts";

const at = Date.parse("2027-02-01T02:00Z");

test.each([
  ["minute", 0, 30, "Mon 1 Feb", "02:00–02:30"],
  ["minute", 10, 30, "Mon 1 Feb", "02:00"],
  ["hour", 2, 5, "Mon 1 Feb", "02:00–05:00"],
  ["weekday", 1, 5, "Mon 1 Feb–Fri 5 Feb", "02:00"],
  ["day", 1, 31, "Mon 1 Feb–Sun 28 Feb", "02:00"],
])("a random %s from %i to %i shows as %s, %s", (field, low, high, date, time) => {
  const span = spanOfRun({ windows: [{ field, low, high }] }, at, "UTC");
  expect([formatSpanDate(span, "UTC", "short", at), formatSpanTime(span, "UTC")]).toEqual([
    date,
    time,
  ]);
});

test.each([
  ["Europe/London", undefined],
  ["Asia/Tokyo", "11:00 your time"],
  ["America/New_York", "Sun 21:00 your time"],
])("a viewer in %s reads %s", (viewerZone, words) => {
  expect(formatViewerTime([at, at], "UTC", viewerZone)).toBe(words);
});
