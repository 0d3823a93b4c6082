import { expect, test } from "vitest";
import { parse } from "../../engine/index.ts";
import { marksOf } from "./day-marks.ts";
import { summarizeDays } from "./days.ts";

const clock = (at) => new Date(at).toISOString().slice(11, 19);

test.each([
  ["15 9,17 * * *", "vixie", ["09:15:00 09:15:00", "17:15:00 17:15:00"]],
  ["*/5 9-10,14 * * *", "vixie", ["09:00:00 10:55:00", "14:00:00 14:55:00"]],
  ["* * * * * *", "croner-rs", ["00:00:00 23:59:59"]],
  ["10~40 9 * * *", "cronie", ["09:10:00 09:40:00"]],
])("%s on %s is drawn as %j", (text, dialect, expected) => {
  const { schedule } = parse(text, { dialect });
  const [day] = summarizeDays(schedule, "UTC", 20_000, 1);
  const marks = marksOf(schedule, day, "UTC");
  expect(marks.map(({ from, to }) => `${clock(from)} ${clock(to)}`)).toEqual(expected);
});
