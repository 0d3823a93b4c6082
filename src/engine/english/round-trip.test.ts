import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { describe, equivalent, next, parse } from "../index.ts";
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

test("descriptions of intervals, periods and one-offs read back", () => {
  const every = fc.constantFrom(2, 3, 5, 7, 14, 45);
  const date = fc.constantFrom("2027-02-05", "2028-02-29", "2030-12-31");
  const time = fc.constantFrom("00:00", "09:00", "12:00", "17:30", "23:59:30");
  const cycles = fc.constantFrom(
    ...["days", "weeks on Mon", "weeks on Mon,Thu", "weeks on Mon,Tue,Wed,Thu,Fri"],
    ...["weeks on Sat,Sun", "months on 31", "months on 1,15,last", "months on 1st Mon"],
    ...["months on 15,last Fri", "years on 02-14", "years on 01-01,07-04"],
  );
  const times = fc.uniqueArray(time, { minLength: 1, maxLength: 2 }).map((all) => all.join());
  const moment = fc.tuple(date, time, fc.constantFrom("", "Z")).map(([d, t, z]) => `${d} ${t}${z}`);
  const texts = fc.oneof(
    fc
      .tuple(every, cycles, times, fc.option(date, { freq: 2 }))
      .map(([n, cycle, at, from]) => `every ${n} ${cycle} at ${at}${from ? ` from ${from}` : ""}`),
    fc
      .tuple(
        fc.constantFrom(1, 15, 24, 80, 90, 1441),
        fc.constantFrom("seconds", "minutes", "hours"),
        fc.oneof(moment, fc.constant("1970-01-01 00:00Z")),
      )
      .map(([n, unit, from]) => `every ${n} ${unit} from ${from}`),
    moment.map((at) => `once at ${at}`),
  );
  const asked = { from: Date.UTC(2027, 0, 1), zone: "Europe/Oslo", count: 30 };
  for (const text of fc.sample(texts, { seed: 5, numRuns: 200 })) {
    const { schedule } = parse(text, { dialect: "croner-rs" });
    for (const hour12 of [false, true]) {
      const sentence = describe(schedule, { hour12 });
      const { schedule: back, errors } = fromEnglish(sentence);
      expect
        .soft(back ? next(back, asked).join() : errors[0].message, sentence)
        .toBe(next(schedule, asked).join());
    }
  }
}, 30_000);
