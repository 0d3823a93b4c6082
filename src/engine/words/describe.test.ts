import fc from "fast-check";
import { expect, test } from "vitest";
import { equivalent } from "../index.ts";
import type { Schedule } from "../schedule.ts";
import { valuesFrom } from "../values.ts";
import { union } from "./account/spans.ts";
import { describe, describeParts } from "./describe.ts";
import de from "./locales/de.ts";
import { patterns } from "./testing/patterns.ts";
import { patternOf, read, scheduleOf } from "./testing/schedules.ts";

test("each value carries its field", () => {
  expect(describeParts(read("30 2 * * 0"))).toEqual([
    { text: "At " },
    { text: "02", field: "hour" },
    { text: ":" },
    { text: "30", field: "minute" },
    { text: " every " },
    { text: "Sunday", field: "weekday" },
  ]);
});

test("a language tag in place of a locale is refused by name", () => {
  expect(() => describe(read("* * * * *"), { locale: "sv" as never })).toThrow(/"sv"/);
});

test.each([
  [5_400, false, "Every 90 minutes, counted from the start time"],
  [3_600, true, "Every hour, counted from the first run"],
  [86_400, false, "Every 24 hours, counted from the start time"],
  [61, false, "Every 61 seconds, counted from the start time"],
])("a period of %i seconds", (seconds, runsAtStart, sentence) => {
  const timing = { kind: "period", seconds, runsAtStart, start: undefined } as const;
  expect(describe({ ...scheduleOf(), timing })).toBe(sentence);
});

test.each([
  ["0 2 * * *", "minute", 0, 30, "At a random time from 02:00 through 02:30 every day"],
  ["0 * * * *", "minute", 0, 59, "At a random minute from :00 through :59 of every hour"],
  ["15 2 * * *", "hour", 2, 5, "At :15 of a random hour from 02:00 through 05:00"],
  ["0 0 * * 1", "weekday", 1, 5, "At 00:00 on a random day from Monday through Friday"],
  ["0 0 * * 0", "weekday", 0, 7, "At 00:00 on a random day of the week"],
  [
    "0 0 31 2 *",
    "month",
    2,
    3,
    "At 00:00 on the 31st of a random month from February through March",
  ],
  ["5 2 * * *", "minute", 5, 5, "At 02:05 every day"],
] as const)("%s with a random %s from %i to %i", (text, field, low, high, sentence) => {
  expect(describe({ ...read(text), windows: [{ field, low, high }] })).toBe(sentence);
});

test.each([
  [["0 9 * * 1-5", "0 17 * * 1-5"], "At 09:00 and 17:00, Monday through Friday"],
  [["30 9 * * *", "0 17 * * *"], "At 09:30 and 17:00"],
  [["0 17 * * 1", "15 30 9 * * 1"], "At 09:30:15 and 17:00:00 every Monday"],
  [["0 9 * * 1", "30 17 * * 5"], "At 09:00 every Monday; also at 17:30 every Friday"],
  [["0 0 30 2 *", "0 9 * * 1"], "At 09:00 every Monday"],
  [[], "Never runs: no time is given"],
])("the lines %j", (lines, sentence) => {
  expect(describe(scheduleOf(...lines.map((line) => patternOf(line))))).toBe(sentence);
});

test("a locale without `plan` leaves plans in English", () => {
  const locale = { ...de, plan: undefined };
  expect(describe(read("once at 2027-03-05 17:00"), { locale, hour12: true })).toBe(
    "Once at 5:00 PM on 5 March 2027",
  );
});

test("a field that matches nothing is named", () => {
  const schedule = scheduleOf(patternOf("* * * * *", { hour: [] }));
  expect(describe(schedule)).toBe("Never runs: the hour field matches nothing");
});

test("thousands of years stay short", () => {
  const inYears = (year: readonly number[]) =>
    describe(scheduleOf(patternOf("0 0 1 1 *", { year })));
  expect(inYears(valuesFrom(1, 5000))).toBe("At 00:00 on 1 January");
  expect(inYears(union(valuesFrom(2000, 5000, 4), [2027]))).toBe(
    "At 00:00 on 1 January in every 4th year from 2000 through 5000 and 2027",
  );
  const primes = valuesFrom(2, 5000).filter((n) =>
    valuesFrom(2, 70).every((d) => d >= n || n % d > 0),
  );
  expect(inYears(primes)).toBe("At 00:00 on 1 January in 669 of the years from 2 through 4999");
});

test("sentences are whole, and only equivalent schedules share one", () => {
  const seen = new Map<string, Schedule>();
  let shared = 0;
  // Neighbours that differ in one field are the likeliest to be confused.
  for (const [pattern, other] of fc.sample(fc.tuple(patterns, patterns), {
    seed: 1,
    numRuns: 600,
  })) {
    const neighbours = Object.entries(other).map(([key, value]) => ({ ...pattern, [key]: value }));
    const { second, minute, hour } = pattern;
    const timeAlone = patternOf("* * * * *", { second, minute, hour });
    const dateAlone = { ...pattern, second: [0], minute: [0], hour: [0] };
    for (const each of [pattern, ...neighbours, timeAlone, dateAlone]) {
      const schedule = scheduleOf(each);
      const sentence = describe(schedule);
      expect(sentence).toMatch(/^(At|Every|Never runs:) .*\w$/);
      expect(sentence).not.toMatch(/undefined|null|NaN|object| {2}| ,|,,/);
      const earlier = seen.get(sentence);
      if (earlier && JSON.stringify(earlier.timing) !== JSON.stringify(schedule.timing)) {
        expect(equivalent(earlier, schedule), sentence).toBe(true);
        shared++;
      }
      seen.set(sentence, schedule);
    }
  }
  expect(shared).toBeGreaterThan(100);
});
