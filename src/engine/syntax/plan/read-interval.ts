// `every 2 weeks on Mon,Thu at 09:00 from 2030-01-14`, after its first three words.

import { clockFor } from "../../dialects/clock-for.ts";
import type { Dialect } from "../../dialects/dialect.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../limits.ts";
import { EVERY_SECOND } from "../../pattern.ts";
import { lengthsOfMonth } from "../../runs/month-days.ts";
import type { Cycle, IntervalTiming, Pattern } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import { sortedUnique } from "../../values.ts";
import { valueOfPrefix } from "../names.ts";
import type { Scanner } from "./scanner.ts";

const WEEKDAY = /(mon|tue|wed|thu|fri|sat|sun)\b/iy;
const NTH_WEEKDAY = /(1st|2nd|3rd|4th|5th|last) +(mon|tue|wed|thu|fri|sat|sun)\b/iy;

function listOf<T>(scanner: Scanner, readItem: () => T): T[] {
  const items = [readItem()];
  while (scanner.take(/,/y)) items.push(readItem());
  return items;
}

function readMonthDay(scanner: Scanner): Partial<Pattern> {
  const [, place, name] = scanner.take(NTH_WEEKDAY) ?? [];
  if (place) {
    const nth = parseInt(place) || "last";
    return { weekday: [], nthWeekdays: [{ weekday: valueOfPrefix("weekday", name!)!, nth }] };
  }
  const [word] = scanner.expect(/(?:\d\d?|last)\b/iy, "a day, such as 15, last or 1st Mon");
  if (/last/i.test(word)) return { day: [], specialDays: [{ anchor: 0, nearestWeekday: false }] };
  if (Number(word) < 1 || Number(word) > 31)
    scanner.refuse("out-of-range", `Day ${word} is outside 1–31.`);
  return { day: [Number(word)] };
}

function readYearDay(scanner: Scanner): Partial<Pattern> {
  const [written, ...parts] = scanner.expect(/(\d\d)-(\d\d)\b/y, "a month and day, such as 02-14");
  const [month = 0, day = 0] = parts.map(Number);
  if (month < 1 || month > 12 || day < 1 || day > lengthsOfMonth(month).at(-1)!) {
    scanner.refuse("bad-date", `No year has the month and day ${written}.`);
  }
  return { month: [month], day: [day] };
}

function readDays(scanner: Scanner, unit: Cycle["unit"]): Partial<Pattern>[] {
  if (unit === "day") return [{}];
  scanner.expect(/on\b/iy, "“on” and the day");
  if (unit !== "week")
    return listOf(scanner, () => (unit === "month" ? readMonthDay : readYearDay)(scanner));
  const names = listOf(scanner, () => scanner.expect(WEEKDAY, "a weekday, such as Mon")[0]);
  return [{ weekday: sortedUnique(names.map((name) => valueOfPrefix("weekday", name)!)) }];
}

function readTime(scanner: Scanner): Partial<Pattern> {
  const [written, ...parts] = scanner.expect(
    /(\d\d):(\d\d)(?::(\d\d))?(?![\w:])/y,
    "a time, such as 09:30",
  );
  const [hour = 0, minute = 0, second = 0] = parts.map((part) => Number(part ?? 0));
  if (hour > 23 || minute > 59 || second > 59)
    scanner.refuse("out-of-range", `There is no such time as ${written}.`);
  return { hour: [hour], minute: [minute], second: [second] };
}

/** At a clock change an interval does what the scheduler does with a job at its first time. */
export function intervalOf(
  cycle: Cycle,
  patterns: readonly Pattern[],
  dialect: Dialect,
): IntervalTiming {
  const clock = clockFor(patterns[0]!, dialect);
  return { kind: "interval", cycle, patterns, clock, years: [FIRST_YEAR, LAST_YEAR] };
}

export function readInterval(scanner: Scanner, every: number, unit: Cycle["unit"]): IntervalTiming {
  const days = readDays(scanner, unit);
  scanner.expect(/at\b/iy, "“at” and the time");
  const times = listOf(scanner, () => readTime(scanner));
  const patterns = days.flatMap((day) =>
    times.map((time) => ({ ...EVERY_SECOND, ...day, ...time })),
  );
  let firstDay: number | undefined;
  if (scanner.take(/from\b/iy)) {
    const start = scanner.moment();
    const wall = "wall" in start && start.wall % DAY === 0 ? start.wall : undefined;
    firstDay =
      (wall ?? scanner.refuse("bad-date", "An interval starts on a date, without a time.")) / DAY;
  }
  return intervalOf({ unit, every, firstDay }, patterns, scanner.reader.dialect);
}
