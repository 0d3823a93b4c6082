import { expect, test } from "vitest";
import { type Unit, extentOf } from "./extent.ts";

test.each<[number, Unit, string, string]>([
  [1, "days", "2027-03-13T09:00-05:00", "2027-03-14T09:00-04:00"],
  [2, "weeks", "2027-01-01T09:00-05:00", "2027-01-15T09:00-05:00"],
  [1, "months", "2027-01-31T09:00-05:00", "2027-02-28T09:00-05:00"],
  [1, "months", "2027-12-05T09:00-05:00", "2028-01-05T09:00-05:00"],
  [1, "years", "2028-02-29T09:00-05:00", "2029-02-28T09:00-05:00"],
])("%i %s from %s end at %s", (amount, unit, start, end) => {
  const from = Date.parse(start);
  expect(extentOf(amount, unit, from, "America/New_York")).toEqual({
    from,
    until: Date.parse(end),
  });
});
