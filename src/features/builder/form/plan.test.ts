import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS, getDialect } from "../../../engine/dialects/index.ts";
import { next, parse } from "../../../engine/index.ts";
import { takeSnapshot } from "../../document/snapshot.ts";
import { keepSpelling } from "./keep-spelling.ts";
import { FIRST_PLAN, type Plan } from "./plan.ts";
import { readPlan } from "./read-plan.ts";
import { writePlan } from "./write-plan.ts";

const planOf = (dialect: string, text: string) => readPlan(parse(text, { dialect }).schedule!);

test.each<[string, string, Partial<Plan>]>([
  ["vixie", "30 9 * * 1-5", { repeat: "weekly", times: [570], weekdays: [1, 2, 3, 4, 5] }],
  ["vixie", "* * * * *", { repeat: "minutes", minuteStep: 1, firstHour: 0, lastHour: 23 }],
  ["vixie", "*/10 22,23,0-5 * * *", { minuteStep: 10, firstHour: 22, lastHour: 5 }],
  ["vixie", "5 */6 * * *", { repeat: "hourly", hourStep: 6, minutePast: 5, lastHour: 23 }],
  ["vixie", "@yearly", { repeat: "yearly", months: [1], dates: [1], times: [0] }],
  ["quartz", "0 0 18 ? * 6L", { repeat: "monthly", nth: { weekday: 5, nth: "last" } }],
  ["quartz", "0 0 18 L-3 * ?", { special: "beforeLastDay", daysBeforeLast: 3 }],
  ["systemd", "Fri *-*~07/1 18:00", { dayKind: "nth", nth: { weekday: 5, nth: "last" } }],
  ["kubernetes", "@every 45m", { repeat: "minutes", minuteStep: 45 }],
])("on %s the form shows %s", (dialect, text, answers) => {
  expect(planOf(dialect, text)).toMatchObject(answers);
});

test.each([
  ["vixie", "*/45 * * * *"],
  ["vixie", "0 9 13 * 5"],
  ["vixie", "@reboot"],
  ["quartz", "30 0 9 * * ?"],
  ["quartz", "0 0 9 * * ? 2030"],
  ["jenkins", "H 9 * * *"],
])("on %s the form does not claim to show %s", (dialect, text) => {
  expect(planOf(dialect, text)).toBeUndefined();
});

test.each<[string, string, Partial<Plan>, string]>([
  ["vixie", "00  09 * * mon-Fri  run.sh", { times: [600] }, "00  10 * * mon-Fri  run.sh"],
  ["vixie", "0 9 * * mon", { weekdays: [1, 3] }, "0 9 * * MON,WED"],
  ["vixie", "@daily run.sh", { times: [60] }, "0 1 * * * run.sh"],
  ["vixie", "0 9 1 * *", { dates: [6, 12, 18, 24, 30] }, "0 9 6-30/6 * *"],
  ["quartz", "0 00 9 ? * 2 *", { repeat: "monthly" }, "0 00 9 1 * ? *"],
  ["kubernetes", "@every 45m", { minuteStep: 10 }, "@every 10m"],
  [
    "jenkins",
    "TZ=Asia/Tokyo\n# nightly\n0 9 * * *",
    { times: [0] },
    "TZ=Asia/Tokyo\n# nightly\n0 0 * * *",
  ],
  ["systemd", "monday 9:00 Asia/Tokyo", { times: [570] }, "monday 9:30 Asia/Tokyo"],
])("on %s, %j with %j becomes %j", (dialect, text, answers, expected) => {
  const source = takeSnapshot({ text, dialect, zone: "UTC", options: {} }, 0);
  const { schedule } = source.reading;
  const written = writePlan({ ...readPlan(schedule!)!, ...answers }, getDialect(dialect), schedule);
  expect(keepSpelling(source, written.text!)).toBe(expected);
});

test.each<[Partial<Plan>, string, string[] | undefined]>([
  [{ times: [555, 1065] }, "4 runs out of these 2 times", ["15 9 * * *", "45 17 * * *"]],
  [{ repeat: "minutes", minuteStep: 7 }, "a gap of 4", undefined],
  [{ repeat: "minutes", minuteStep: 90 }, "restart each hour", ["0 */3 * * *", "30 1-22/3 * * *"]],
  [{ repeat: "hourly", hourStep: 5 }, "restart each day", undefined],
  [{ repeat: "weekly", weekdays: [] }, "at least one day", undefined],
  [{ repeat: "yearly", months: [2], dates: [30] }, "no such day", undefined],
])("Linux cron refuses %j", (answers, reason, lines) => {
  expect(writePlan({ ...FIRST_PLAN, ...answers }, getDialect("vixie"))).toEqual({
    text: null,
    reason: expect.stringContaining(reason),
    lines,
  });
});

test("the text of a weekly plan runs at just the picked times and days, and reads back", () => {
  const sunday = Date.UTC(2027, 0, 3);
  const time = fc.tuple(fc.nat(23), fc.constantFrom(0, 45)).map(([h, m]) => h * 60 + m);
  const property = fc.property(
    fc.constantFrom(...DIALECTS),
    fc.uniqueArray(time, { minLength: 1, maxLength: 3 }),
    fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1, maxLength: 6 }),
    (dialect, times, weekdays) => {
      times.sort((a, b) => a - b);
      const written = writePlan({ ...FIRST_PLAN, repeat: "weekly", times, weekdays }, dialect);
      const schedules = (written.text === null ? written.lines! : [written.text]).map(
        (text) => parse(text, { dialect: dialect.id }).schedule!,
      );
      const week = { from: sunday - 1, until: sunday + 7 * 86_400_000 - 1, zone: "UTC", count: 99 };
      expect(schedules.flatMap((each) => next(each, week)).sort((a, b) => a - b)).toEqual(
        weekdays.flatMap((day) => times.map((at) => sunday + (day * 1440 + at) * 60_000)),
      );
      if (written.text) expect(readPlan(schedules[0]!)).toMatchObject({ times, weekdays });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 150 });
});
