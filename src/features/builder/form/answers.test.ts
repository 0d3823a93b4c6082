import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS, getDialect } from "../../../engine/dialects/index.ts";
import { next, parse } from "../../../engine/index.ts";
import { takeSnapshot } from "../../document/snapshot.ts";
import { keepSpelling } from "./keep-spelling.ts";
import { FIRST_ANSWERS, type Answers } from "./answers.ts";
import { readAnswers } from "./read-answers.ts";
import { type Refusal, writeAnswers } from "./write-answers.ts";

const answersOf = (dialect: string, text: string) =>
  readAnswers(parse(text, { dialect }).schedule!);

test.each<[string, string, Partial<Answers>]>([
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
  expect(answersOf(dialect, text)).toMatchObject(answers);
});

test.each([
  ["vixie", "*/45 * * * *"],
  ["vixie", "0 9 13 * 5"],
  ["vixie", "@reboot"],
  ["quartz", "30 0 9 * * ?"],
  ["quartz", "0 0 9 * * ? 2030"],
  ["jenkins", "H 9 * * *"],
])("on %s the form does not claim to show %s", (dialect, text) => {
  expect(answersOf(dialect, text)).toBeUndefined();
});

test.each<[string, string, Partial<Answers>, string]>([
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
])("on %s, %j with %j becomes %j", (dialect, text, changed, expected) => {
  const source = takeSnapshot({ text, dialect, zone: "UTC", options: {} }, 0);
  const { schedule } = source.reading;
  const written = writeAnswers(
    { ...readAnswers(schedule!)!, ...changed },
    getDialect(dialect),
    schedule,
  );
  expect(keepSpelling(source, written.text!)).toBe(expected);
});

test.each<[Partial<Answers>, string, string[] | undefined]>([
  [{ times: [555, 1065] }, "4 runs out of these 2 times", ["15 9 * * *", "45 17 * * *"]],
  [{ repeat: "minutes", minuteStep: 7 }, "a gap of 4", undefined],
  [{ repeat: "minutes", minuteStep: 90 }, "restart each hour", ["0 */3 * * *", "30 1-22/3 * * *"]],
  [{ repeat: "hourly", hourStep: 5 }, "restart each day", undefined],
  [{ repeat: "weekly", weekdays: [] }, "at least one day", undefined],
  [{ repeat: "yearly", months: [2], dates: [30] }, "no such day", undefined],
])("Linux cron refuses %j", (changed, reason, lines) => {
  const refusal = writeAnswers({ ...FIRST_ANSWERS, ...changed }, getDialect("vixie"));
  expect(refusal).toMatchObject({ text: null, reason: expect.stringContaining(reason) });
  expect((refusal as Refusal).lines).toEqual(lines);
});

test("the text of weekly answers runs at just the picked times and days, and reads back", () => {
  const sunday = Date.UTC(2027, 0, 3);
  const time = fc.tuple(fc.nat(23), fc.constantFrom(0, 45)).map(([h, m]) => h * 60 + m);
  const property = fc.property(
    fc.constantFrom(...DIALECTS),
    fc.uniqueArray(time, { minLength: 1, maxLength: 3 }),
    fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1, maxLength: 6 }),
    (dialect, times, weekdays) => {
      times.sort((a, b) => a - b);
      const written = writeAnswers(
        { ...FIRST_ANSWERS, repeat: "weekly", times, weekdays },
        dialect,
      );
      const schedules = (written.text === null ? written.lines! : [written.text]).map(
        (text) => parse(text, { dialect: dialect.id }).schedule!,
      );
      const week = { from: sunday - 1, until: sunday + 7 * 86_400_000 - 1, zone: "UTC", count: 99 };
      expect(schedules.flatMap((each) => next(each, week)).sort((a, b) => a - b)).toEqual(
        weekdays.flatMap((day) => times.map((at) => sunday + (day * 1440 + at) * 60_000)),
      );
      if (written.text) expect(readAnswers(schedules[0]!)).toMatchObject({ times, weekdays });
    },
  );
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test.each<[string, Partial<Answers>, string]>([
  ["vixie", { repeat: "weekly", every: 2 }, "every 2 weeks on Mon at 09:00"],
  ["vixie", { every: 45, firstDay: 20854 }, "every 45 days at 09:00 from 2027-02-05"],
  ["vixie", { repeat: "monthly", every: 5, dates: [15] }, "every 5 months on 15 at 09:00"],
  ["vixie", { repeat: "yearly", every: 2 }, "every 2 years on 01-01 at 09:00"],
  ["vixie", { repeat: "elapsed" }, "every 90 minutes from 1970-01-01 00:00Z"],
  ["vixie", { repeat: "once", at: { wall: 1804248010 } }, "once at 2027-03-05 12:00:10"],
  ["quartz", { repeat: "once", at: { wall: 1804248010 } }, "10 0 12 5 3 ? 2027"],
])("on %s, %j is %j and reads back", (dialect, changed, text) => {
  expect(writeAnswers({ ...FIRST_ANSWERS, ...changed }, getDialect(dialect)).text).toBe(text);
  expect(answersOf(dialect, text)).toMatchObject(changed);
});

test.each<[Partial<Answers>, string]>([
  [{ repeat: "monthly", every: 3 }, "0 9 1 */3 *"],
  [{ every: 7 }, "0 9 * * 4"],
])("%j stays cron", (changed, text) => {
  expect(writeAnswers({ ...FIRST_ANSWERS, ...changed }, getDialect("vixie")).text).toBe(text);
});
