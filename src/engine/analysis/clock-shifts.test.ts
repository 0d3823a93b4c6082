import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { localShifts } from "./clock-shifts.ts";

test.each([
  ["0 9 * * *", "America/New_York", ["2027-03-14 60", "2027-11-07 -60"]],
  ["0 */2 * * *", "Europe/Berlin", ["2027-03-28 60", "2027-10-31 -60"]],
  ["0 * * * *", "Australia/Lord_Howe", ["2027-04-03 -30", "2027-10-02 30"]],
  ["0 * * * *", "America/New_York", []],
  ["*/5 * * * *", "America/New_York", []],
  ["0 9 1 1 *", "America/New_York", []],
  ["0 9 * * *", "Asia/Tokyo", []],
])("%s in UTC, seen from %s, shifts at %j", (text, zone, expected) => {
  const { schedule } = parse(text, { dialect: "vercel" });
  const shifts = localShifts(schedule, { from: Date.UTC(2027, 0), until: Date.UTC(2028, 0), zone });
  const written = shifts.map(
    ({ at, shift }) => `${new Date(at).toISOString().slice(0, 10)} ${shift / 60}`,
  );
  expect(written).toEqual(expected);
});
