import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { describe, equivalent, parse } from "../index.ts";
import { loadRecordings } from "../testing/recordings.ts";
import { validSchedule } from "../testing/texts.ts";
import { fromEnglish } from "./index.ts";

/** Crossed schedules may never run, or draw a value at random: neither has runs to come back to. */
function failures(schedule): string[] {
  if (schedule.windows.length > 0 || describe(schedule).startsWith("Never")) return [];
  return [false, true].flatMap((hour12) => {
    const sentence = describe(schedule, { hour12 });
    const { schedule: back, errors } = fromEnglish(sentence);
    if (back && equivalent(back, schedule)) return [];
    return [`${schedule.source.text}: ${sentence} => ${back ? describe(back) : errors[0].message}`];
  });
}

test.each(DIALECTS.map(({ id }) => id))(
  "descriptions of %s's recordings read back",
  (dialect) => {
    const recordings = loadRecordings(dialect).filter(
      ({ rejected, quirk, bug, fires }) => !rejected && !quirk && !bug && fires.length > 0,
    );
    const distinct = new Map(
      recordings.map((each) => [each.expr + JSON.stringify(each.options), each]),
    );
    const schedules = [...distinct.values()].map(
      ({ expr, options }) => parse(expr, { dialect, ...options }).schedule,
    );
    expect(schedules.length).toBeGreaterThan(0);
    expect(schedules.flatMap(failures)).toEqual([]);
  },
  30_000,
);

test("descriptions of crossed schedules read back", () => {
  const schedules = fc.oneof(...["croner-rs", "quartz", "vixie", "spring"].map(validSchedule));
  expect(fc.sample(schedules, { seed: 5, numRuns: 400 }).flatMap(failures)).toEqual([]);
}, 30_000);
