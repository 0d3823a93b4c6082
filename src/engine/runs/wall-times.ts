// Walks a timetable between two wall times. `from` is included and `to` is not.

import { DAY } from "../time/civil.ts";
import type { DayTimes } from "./day-times.ts";
import type { Timetable } from "./timetable.ts";

/** Gets one day's times from index `first` up to `end`, and returns whether to go on. */
export type DayVisitor = (midnight: number, times: DayTimes, first: number, end: number) => boolean;

export function visitDays(
  table: Timetable,
  from: number,
  to: number,
  direction: 1 | -1,
  visit: DayVisitor,
): void {
  if (from >= to) return;
  let day = Math.floor((direction === 1 ? from : to - 1) / DAY);
  for (; ; day += direction) {
    day = direction === 1 ? table.nextDay(day) : table.previousDay(day);
    const midnight = day * DAY;
    if (midnight >= to || midnight + DAY <= from) return;
    const times = table.timesOn(day);
    const first = from > midnight ? times.countBefore(from - midnight) : 0;
    const end = to < midnight + DAY ? times.countBefore(to - midnight) : times.size;
    if (!visit(midnight, times, first, end)) return;
  }
}

export function countWallTimes(table: Timetable, from: number, to: number): number {
  let total = 0;
  visitDays(table, from, to, 1, (_midnight, _times, first, end) => {
    total += end - first;
    return true;
  });
  return total;
}

export function listWallTimes(table: Timetable, from: number, to: number, limit: number): number[] {
  const walls: number[] = [];
  visitDays(table, from, to, 1, (midnight, times, first, end) => {
    for (let index = first; index < end && walls.length < limit; index++) {
      walls.push(midnight + times.at(index));
    }
    return walls.length < limit;
  });
  return walls;
}
