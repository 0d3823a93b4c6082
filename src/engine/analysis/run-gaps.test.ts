import { expect, test } from "vitest";
import { next, parse, previous } from "../index.ts";
import { dayNumber } from "../time/civil.ts";
import { startOfDay } from "../time/instants.ts";
import { runGaps } from "./run-gaps.ts";

const YEAR = { firstDay: dayNumber(2027, 1, 1), endDay: dayNumber(2028, 1, 1) };
const HOUR = 3_600;

function secondsOfGaps(schedule, zone) {
  const gaps = runGaps(schedule, { ...YEAR, zone });
  return gaps && [gaps.shortest.length / 1000, gaps.longest.length / 1000];
}

// prettier-ignore
test.each([
  ["0 9 * * 1-5",    "vixie",      "UTC",              [24 * HOUR, 72 * HOUR]],
  ["0 9 * * *",      "vixie",      "America/New_York", [23 * HOUR, 25 * HOUR]],
  ["30 2 * * *",     "kubernetes", "America/New_York", [24 * HOUR, 47 * HOUR]],
  ["* * * * * ?",    "quartz",     "Europe/Berlin",    [1, HOUR + 1]],
  ["0 0 29 2 *",     "vixie",      "UTC",              [1461 * 24 * HOUR, 1461 * 24 * HOUR]],
  ["@every 90s",     "kubernetes", "Europe/Berlin",    [90, 90]],
  ["0 0 30 2 *",     "vixie",      "UTC",              undefined],
])("%s on %s in %s has gaps of %j seconds", (text, dialect, zone, expected) => {
  const { schedule } = parse(text, { dialect, start: 0 });
  expect(secondsOfGaps(schedule, zone)).toEqual(expected);
});

test.each(["America/Santiago", "America/Havana", "Australia/Lord_Howe", "Europe/London"])(
  "the gaps in %s are those of a full listing",
  (zone) => {
    for (const dialect of ["vixie", "kubernetes", "croner-js"]) {
      for (const text of ["*/45 * * * *", "0,30 0-2 * * *", "15 2,23 * * 0,6", "0 0 31 * *"]) {
        const { schedule } = parse(text, { dialect });
        const [start, end] = [startOfDay(YEAR.firstDay, zone), startOfDay(YEAR.endDay, zone)];
        const [first] = previous(schedule, { from: start, zone });
        const [until] = next(schedule, { from: end - 1, zone });
        const runs = next(schedule, { from: first - 1, until, zone, count: Infinity });
        const gaps = runs.slice(1).map((run, index) => (run - runs[index]) / 1000);
        const expected = [Math.min(...gaps), Math.max(...gaps)];
        expect(secondsOfGaps(schedule, zone), `${text} on ${dialect}`).toEqual(expected);
      }
    }
  },
);
