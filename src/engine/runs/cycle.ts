import type { Cycle } from "../schedule.ts";
import { dateOfDay, dayNumber } from "../time/civil.ts";
import type { Timetable } from "./day-times.ts";

/** 1970-01-01 was a Thursday. */
const DAYS_SINCE_MONDAY = 3;

interface Counter {
  indexOf(day: number): number;
  firstDayOf(index: number): number;
}

const COUNTERS: Readonly<Record<Cycle["unit"], Counter>> = {
  day: { indexOf: (day) => day, firstDayOf: (index) => index },
  week: {
    indexOf: (day) => Math.floor((day + DAYS_SINCE_MONDAY) / 7),
    firstDayOf: (index) => index * 7 - DAYS_SINCE_MONDAY,
  },
  month: {
    indexOf(day) {
      const { year, month } = dateOfDay(day);
      return year * 12 + month - 1;
    },
    firstDayOf: (index) => dayNumber(Math.floor(index / 12), (((index % 12) + 12) % 12) + 1, 1),
  },
  year: { indexOf: (day) => dateOfDay(day).year, firstDayOf: (index) => dayNumber(index, 1, 1) },
};

/** Keeps the days that lie in a day, week, month or year that counts. */
export function withinCycle(table: Timetable, { unit, every, firstDay }: Cycle): Timetable {
  const { indexOf, firstDayOf } = COUNTERS[unit];
  const origin = indexOf(firstDay ?? 0);
  const earliest = firstDay ?? -Infinity;
  const unitsPast = (day: number): number => (((indexOf(day) - origin) % every) + every) % every;

  return {
    timesOn: (day) => table.timesOn(day),
    nextDay(from) {
      let day = table.nextDay(Math.max(from, earliest));
      while (day < Infinity && unitsPast(day) > 0) {
        day = table.nextDay(firstDayOf(indexOf(day) - unitsPast(day) + every));
      }
      return day;
    },
    previousDay(from) {
      let day = table.previousDay(from);
      while (day > earliest && unitsPast(day) > 0) {
        day = table.previousDay(firstDayOf(indexOf(day) - unitsPast(day) + 1) - 1);
      }
      return day >= earliest ? day : -Infinity;
    },
  };
}
