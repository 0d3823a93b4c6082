import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "../dialects/index.ts";
import { FIELD_NAMES } from "../pattern.ts";
import { parse, readLine } from "../read.ts";
import type { FieldName } from "../schedule.ts";
import { validSchedule } from "../testing/texts.ts";
import { sortedUnique, valuesFrom } from "../values.ts";
import { joinMatters, setDayJoin } from "./day-join.ts";
import { linesOf, writtenIn } from "./line.ts";
import { hasField } from "./make-room.ts";
import { type Refusal, schedulersThatCan } from "./refusal.ts";
import { NOTHING, type Selection, everyValue, justValues, selectionOf } from "./selection.ts";
import { setField } from "./set-field.ts";

const lineOf = (dialect: string, text: string, index = 0) =>
  linesOf(readLine(text, { dialect }).schedule!)[index]!;

const ODD_DAYS = justValues(valuesFrom(1, 31, 2));
const ALL_WEEK = justValues(valuesFrom(0, 6));
const LAST_DAY = { ...NOTHING, specialDays: [{ anchor: 0, nearestWeekday: false }] };
const LAST_FRIDAY: Selection = { ...NOTHING, nthWeekdays: [{ weekday: 5, nth: "last" }] };
const of = (...values: number[]) => justValues(values);

test.each<[string, string, FieldName, Selection, string]>([
  ["vixie", "0  9 * jan mon  run.sh", "hour", of(9, 10, 11), "0  9-11 * jan mon  run.sh"],
  ["vixie", "0 9 * * mon", "weekday", of(1, 2, 3, 5), "0 9 * * mon-wed,fri"],
  ["vixie", "0 9 * * *", "day", of(6, 12, 18, 24, 30), "0 9 6-30/6 * *"],
  ["vixie", "0 9 * * *", "day", ODD_DAYS, "0 9 */2 * *"],
  ["vixie", "0 9 5 * 1", "day", ODD_DAYS, "0 9 1-31/2 * 1"],
  ["vixie", "0 9 */3 * 1", "day", ODD_DAYS, "0 9 */2 * 1"],
  ["vixie", "@daily run.sh", "hour", of(3), "0 3 * * * run.sh"],
  ["busybox", "0 9 * * *", "day", ODD_DAYS, "0 9 1-31/2 * *"],
  ["busybox", "0 9 * * *", "day", justValues(valuesFrom(2, 30, 2)), "0 9 */2 * *"],
  ["quartz", "0 0 9 * * ?", "weekday", of(1, 2, 3, 4, 5), "0 0 9 ? * MON-FRI"],
  ["quartz", "0 0 9 ? * 2", "weekday", of(1, 3), "0 0 9 ? * 2,4"],
  ["quartz", "0 0 9 ? * MON", "day", LAST_DAY, "0 0 9 L * ?"],
  ["quartz", "0 0 9 * * ?", "year", of(2030), "0 0 9 * * ? 2030"],
  ["aws", "cron(0 18 * * ? *)", "weekday", LAST_FRIDAY, "cron(0 18 ? * 6L *)"],
  ["croner-js", "0 9 * * *", "year", of(2030), "0 0 9 * * * 2030"],
  ["croner-js", "0 9 13 * +5", "weekday", of(1), "0 9 13 * +1"],
  ["jenkins", "@daily", "hour", of(3), "H 3 * * *"],
  ["systemd", "daily UTC", "weekday", of(0, 6), "Sat,Sun 00:00 UTC"],
  ["systemd", "Mon 9:30", "day", LAST_DAY, "Mon *-*~01 9:30"],
  ["systemd", "*-*~1", "day", of(15), "*-*-15"],
  ["systemd", "monday 9:30", "weekday", of(1, 3), "monday,wednesday 9:30"],
  ["systemd", "Mon 9:30", "weekday", ALL_WEEK, "9:30"],
  ["systemd", "Mon", "second", of(5), "Mon 00:00:05"],
])("%s: %s with a new %s", (dialect, text, name, selection, expected) => {
  expect(setField(lineOf(dialect, text), name, selection).text).toBe(expected);
});

test("edits one line of several", () => {
  const line = lineOf("jenkins", "TZ=UTC\n# night\nH 2 * * *\n\n @hourly", 1);
  expect(setField(line, "weekday", of(1)).text).toBe("TZ=UTC\n# night\nH 2 * * *\n\n H * * * 1");
});

test.each<[string, string, FieldName, Selection, string]>([
  ["vixie", "0 9 * * *", "hour", NOTHING, "at least one hour"],
  ["vixie", "0 9 * * *", "second", of(5), "no seconds field"],
  ["vixie", "0 9 * * *", "weekday", LAST_FRIDAY, "Linux cron has no L"],
  ["vixie", "0 9 */2 * 1", "day", of(5), "Choose “Either” first"],
  ["vixie", "0 9 * * 0-6", "day", of(5), "would still run every day"],
  ["vercel", "0 9 * * 1", "day", of(5), "not the two together"],
])("%s: %s refuses a %s", (dialect, text, name, selection, reason) => {
  expect(setField(lineOf(dialect, text), name, selection).reason).toContain(reason);
});

test("a refusal names the schedulers that can", () => {
  const line = lineOf("vixie", "0 9 * * *");
  const able = schedulersThatCan(setField(line, "day", LAST_DAY) as Refusal, line.dialect);
  expect(able.slice(0, 4).map(({ id }) => id)).toEqual(["quartz", "spring", "aws", "systemd"]);
});

test.each([
  ["vixie", "0 9 */2 * 1", "or", "0 9 1-31/2 * 1"],
  ["vixie", "0 9 1-31/2 * 1", "and", "0 9 */2 * 1"],
  ["vixie", "0 9 13 * 5", "and", null],
  ["croner-js", "0 9 13 * fri", "and", "0 9 13 * +fri"],
  ["croner-js", "0 9 13 * +fri", "or", "0 9 13 * fri"],
  ["spring", "0 0 9 13 * 5", "or", null],
] as const)("%s: %s joined by %s", (dialect, text, join, expected) => {
  expect(setDayJoin(lineOf(dialect, text), join).text).toBe(expected);
});

function anySelection(name: FieldName, all: readonly number[]): fc.Arbitrary<Selection> {
  const pool = name === "year" ? valuesFrom(2020, 2060) : [...all];
  const index = fc.nat(pool.length - 1);
  const plain = fc
    .oneof(
      fc.constant(all),
      fc.subarray(pool, { minLength: 1 }),
      fc
        .tuple(index, index, fc.integer({ min: 1, max: 15 }))
        .map(([a, b, step]) => valuesFrom(pool[Math.min(a, b)]!, pool[Math.max(a, b)]!, step)),
      fc.integer({ min: 2, max: 15 }).map((step) => valuesFrom(pool[0]!, pool.at(-1)!, step)),
    )
    .map((values) => justValues(sortedUnique(values)));
  if (name !== "day" && name !== "weekday") return plain;
  const special = fc
    .record({ anchor: fc.integer({ min: -5, max: 5 }), nearestWeekday: fc.boolean() })
    .filter(({ anchor, nearestWeekday }) => anchor <= 0 || nearestWeekday)
    .map((day) => ({ specialDays: [{ ...day }] }));
  const nth = fc
    .record({ weekday: fc.nat(6), nth: fc.constantFrom<number | "last">(1, 2, 5, "last") })
    .map((day) => ({ nthWeekdays: [{ ...day }] }));
  const lettered = fc
    .tuple(fc.subarray(pool.slice(0, 3)), name === "day" ? special : nth)
    .map(([values, letters]) => ({ ...justValues(values), ...letters }));
  return fc.oneof(plain, plain, lettered);
}

describe.each(DIALECTS.map(({ id }) => id))("any edit on %s", (id) => {
  test("parses, selects just what was picked and leaves the other fields alone", () => {
    const edits = validSchedule(id)
      .map((schedule) => linesOf(schedule).at(-1))
      .filter((line) => line !== undefined && !/^at\(|^\d{4}-.*T/.test(line.schedule.source.text))
      .chain((line) =>
        fc
          .constantFrom(...FIELD_NAMES.filter((name) => hasField(line!.dialect, name)))
          .chain((name) =>
            anySelection(name, everyValue(name, line!.dialect)).map(
              (picked) => [line!, name, picked] as const,
            ),
          ),
      );
    let written = 0;
    for (const [line, name, picked] of fc.sample(edits, { seed: 4, numRuns: 200 })) {
      const { source } = line.schedule;
      const edited = setField(line, name, picked);
      const label = `${source.text} / ${name} ${JSON.stringify(picked)} / ${edited.text ?? edited.reason}`;
      const isDay = name === "day" || name === "weekday";
      if (edited.text === null) {
        // Plain values are refused only over the other day field, or a rule that spans fields.
        if (!isDay) expect(line.dialect.grammar.check, label).toBeDefined();
        expect(edited.reason, label).not.toContain("no way to write");
        continue;
      }
      written++;
      const { schedule } = parse(edited.text, source.options);
      expect(schedule, label).not.toBeNull();
      const after = linesOf(schedule!).at(-1)!;
      expect(selectionOf(after.pattern, name, line.dialect), label).toMatchObject(picked);
      expect(edited.text.slice(0, line.from), label).toBe(source.text.slice(0, line.from));
      for (const other of FIELD_NAMES.filter((each) => each !== name)) {
        const [was, now] = [writtenIn(line, other), writtenIn(after, other)];
        const isOtherDay = isDay && (other === "day" || other === "weekday");
        if (isOtherDay && now === "?" && line.dialect.grammar.days === "oneIsQuestion") continue;
        if (was !== undefined) expect(now, label).toBe(was);
        // Jenkins draws each H in turn, so one H fewer moves the later ones.
        if (!now?.includes("H")) expect(after.pattern[other], label).toEqual(line.pattern[other]);
      }
      if (joinMatters(line) && joinMatters(after))
        expect(after.pattern.dayJoin, label).toBe(line.pattern.dayJoin);
    }
    expect(written).toBeGreaterThan(150);
  });
});
