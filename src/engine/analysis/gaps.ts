import type { DayTimes } from "../runs/day-times.ts";
import { timetableOf } from "../runs/timetable.ts";
import type { CalendarTiming } from "../schedule.ts";
import { DAY, dayNumber } from "../time/civil.ts";

/** The calendar goes through all its forms in this time, apart from a century's odd one. */
const DAYS_OF_ONE_CYCLE = 28 * 366;

function shortestWithin(times: DayTimes): number {
  let shortest = Infinity;
  for (let index = 1; index < times.size && shortest > 1; index++) {
    shortest = Math.min(shortest, times.at(index) - times.at(index - 1));
  }
  return shortest;
}

/** The shortest wall-clock time between two runs, in seconds. */
export function shortestWallGap(timing: CalendarTiming): number {
  const table = timetableOf(timing);
  const seen = new Set<DayTimes>();
  const firstDay = table.nextDay(dayNumber(timing.years[0], 1, 1));
  let shortest = Infinity;
  let lastRun = -Infinity;
  for (let day = firstDay; day < firstDay + DAYS_OF_ONE_CYCLE; day = table.nextDay(day + 1)) {
    const times = table.timesOn(day);
    if (!seen.has(times)) shortest = Math.min(shortest, shortestWithin(times));
    seen.add(times);
    shortest = Math.min(shortest, day * DAY + times.at(0) - lastRun);
    lastRun = day * DAY + times.at(times.size - 1);
  }
  return shortest;
}
