import fc from "fast-check";
import { expect, test } from "vitest";
import { wallClock } from "../testing/naive-clock.ts";
import { dateOfDay, dayNumber, weekdayOfDay } from "./civil.ts";
import { offsetAt, startOfDay, wallAt } from "./instants.ts";
import { findZone } from "./zone.ts";

test("day numbers agree with Date from the year 1 to 5000", () => {
  const agrees = fc.property(fc.integer({ min: -719_162, max: 1_107_049 }), (days) => {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(dateOfDay(days)).toEqual({ year, month, day });
    expect(dayNumber(year, month, day)).toBe(days);
    expect(weekdayOfDay(days)).toBe(date.getUTCDay());
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test("wall times agree with Intl in every zone", () => {
  const seconds = fc.integer({ min: -2e9, max: 5e9 });
  const zones = fc.constantFrom(...Intl.supportedValuesOf("timeZone"));
  const agrees = fc.property(zones, seconds, (zone, second) => {
    expect(wallAt(second * 1000, zone) * 1000).toBe(wallClock(zone)(second * 1000));
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});

test.each([
  ["+05:30", 19_800],
  ["-08:00", -28_800],
  ["Asia/Calcutta", 19_800],
  ["US/Pacific", -28_800],
])("%s is %d seconds from UTC in January", (zone, offset) => {
  expect(offsetAt(Date.UTC(2027, 0, 15), zone)).toBe(offset);
});

test.each(["", "Mars/Base", "+25:00"])("%j is no zone", (name) => {
  expect(findZone(name)).toBeUndefined();
});

test("a day without a midnight starts at the change", () => {
  expect(startOfDay(dayNumber(2024, 9, 8), "America/Santiago")).toBe(
    Date.parse("2024-09-08T01:00:00-03:00"),
  );
});

test("the host's clock is that of the zone under test", () => {
  const instant = Date.UTC(2027, 0, 15);
  expect(new Date(instant).getTimezoneOffset() * -60).toBe(offsetAt(instant, process.env.TZ));
});
