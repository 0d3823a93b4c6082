// Two years with the same calendar and the same patterns in force have the same runs. There are
// only 14 calendars, so comparing one year of each kind proves the answer for all of them.

import { checkSchedule } from "../arguments.ts";
import { type DayTimes, PatternTimes } from "../runs/day-times.ts";
import { type Timetable, timetableOf } from "../runs/timetable.ts";
import { isOnWallClock } from "../plan.ts";
import type { CalendarTiming, Schedule, Timing, WallTiming } from "../schedule.ts";
import { DAY, dateOfDay, dayNumber, isLeapYear, weekdayOfDay } from "../time/civil.ts";
import { countBelow } from "../values.ts";

/** Any 40 years in a row hold all 14 calendars, even across a century without a leap day. */
const YEARS_FOR_ALL_CALENDARS = 40;

/** The earliest time of day that only one of the two has. */
function firstTimeApart(a: DayTimes, b: DayTimes): number | undefined {
  if (a instanceof PatternTimes && b instanceof PatternTimes && a.equals(b)) return undefined;
  const shared = Math.min(a.size, b.size);
  for (let index = 0; index < shared; index++) {
    if (a.at(index) !== b.at(index)) return Math.min(a.at(index), b.at(index));
  }
  return a.size === b.size ? undefined : (a.size > shared ? a : b).at(shared);
}

function comparer(
  a: Timetable,
  b: Timetable,
): (fromDay: number, toDay: number) => number | undefined {
  const knownSame = new Map<DayTimes, DayTimes>();
  return (fromDay, toDay) => {
    for (let day = fromDay; ; day++) {
      const [dayA, dayB] = [a.nextDay(day), b.nextDay(day)];
      day = Math.min(dayA, dayB);
      if (day >= toDay) return undefined;
      if (dayA !== dayB) return day * DAY + (dayA < dayB ? a : b).timesOn(day).at(0);
      const [timesA, timesB] = [a.timesOn(day), b.timesOn(day)];
      if (knownSame.get(timesA) === timesB) continue;
      const time = firstTimeApart(timesA, timesB);
      if (time !== undefined) return day * DAY + time;
      knownSame.set(timesA, timesB);
    }
  };
}

/** The first wall time, on `fromDay` or later and in the years that both cover, that only one has. */
export function firstWallDifference(
  a: CalendarTiming,
  b: CalendarTiming,
  fromDay = -Infinity,
): number | undefined {
  const start = Math.max(fromDay, dayNumber(Math.max(a.years[0], b.years[0]), 1, 1));
  const firstYear = dateOfDay(start).year;
  const yearLists = [...a.patterns, ...b.patterns].flatMap(({ year }) => (year ? [year] : []));
  const enough = yearLists.length > 0 ? Infinity : firstYear + YEARS_FOR_ALL_CALENDARS;
  const lastYear = Math.min(a.years[1], b.years[1], enough);
  const compare = comparer(timetableOf(a), timetableOf(b));
  const proven = new Set<string>();

  for (let year = firstYear; year <= lastYear; year++) {
    const newYear = dayNumber(year, 1, 1);
    const inForce = yearLists.map((list) => (list[countBelow(list, year)] === year ? 1 : 0));
    const kind = `${isLeapYear(year)}${weekdayOfDay(newYear)}${inForce.join("")}`;
    if (proven.has(kind)) continue;
    const difference = compare(Math.max(start, newYear), dayNumber(year + 1, 1, 1));
    if (difference !== undefined) return difference;
    if (newYear >= start) proven.add(kind);
  }
  return undefined;
}

export function sameTiming(a: Timing, b: Timing): boolean {
  if (a.kind === "calendar" && b.kind === "calendar")
    return firstWallDifference(a, b) === undefined;
  if (a.kind === "period" && b.kind === "period") {
    const hasOneStart = a.start === undefined || b.start === undefined || a.start === b.start;
    return a.seconds === b.seconds && hasOneStart;
  }
  if (isOnWallClock(a) && isOnWallClock(b)) return sameInEveryYear(a, b);
  return meaningOf(a) === meaningOf(b);
}

/** An interval's years are not alike, so each is looked at. */
function sameInEveryYear(a: WallTiming, b: WallTiming): boolean {
  const from = dayNumber(Math.max(a.years[0], b.years[0]), 1, 1);
  const to = dayNumber(Math.min(a.years[1], b.years[1]) + 1, 1, 1);
  return (
    meaningOf(a) === meaningOf(b) ||
    comparer(timetableOf(a), timetableOf(b))(from, to) === undefined
  );
}

/** Equal for timings that are built alike, however they were spelled. */
function meaningOf(timing: Timing): string {
  return JSON.stringify(timing, (key, value: unknown) =>
    key === "text" || key === "clock" ? undefined : value,
  );
}

/**
 * Whether both have the same wall-clock runs in all the years that both schedulers cover.
 * Combined schedules count as the same only when they are built alike.
 */
export function equivalent(a: Schedule, b: Schedule): boolean {
  return (
    sameTiming(checkSchedule(a).timing, checkSchedule(b).timing) &&
    JSON.stringify(a.windows) === JSON.stringify(b.windows)
  );
}
