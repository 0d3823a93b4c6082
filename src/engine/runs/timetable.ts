import type { Pattern, WallTiming } from "../schedule.ts";
import { dateOfDay, dayNumber, daysInMonth, weekdayOfDay } from "../time/civil.ts";
import { countBelow } from "../values.ts";
import { withinCycle } from "./cycle.ts";
import { type DayTimes, PatternTimes, type Timetable, mergeTimes } from "./day-times.ts";
import { everRuns, matchingDays } from "./month-days.ts";

export type { Timetable };

class PatternTimetable implements Timetable {
  private readonly pattern: Pattern;
  private readonly times: DayTimes;
  private readonly firstYear: number;
  private readonly lastYear: number;
  /** By the month's length and first weekday. */
  private readonly masks = new Array<number | undefined>(4 * 7);
  // The month of the latest answer, where the next question nearly always falls.
  private year = 0;
  private month = 0;
  private monthStart = Infinity;
  private monthLength = 0;
  private mask = 0;
  // No run lies from `searchedFrom` up to `found`, so a sparse schedule is searched only once.
  private searchedFrom = Infinity;
  private found = -Infinity;

  constructor(pattern: Pattern, [firstYear, lastYear]: readonly [number, number]) {
    this.pattern = pattern;
    this.times = new PatternTimes(pattern);
    this.firstYear = firstYear;
    this.lastYear = everRuns(pattern) ? lastYear : 0;
  }

  timesOn(): DayTimes {
    return this.times;
  }

  nextDay(day: number): number {
    if (day < this.searchedFrom || day > this.found) {
      this.searchedFrom = day;
      this.found = this.searchForward(day);
    }
    return this.found;
  }

  previousDay(day: number): number {
    this.enterMonthOf(day);
    let days = this.mask & (-1 >>> (31 - (day - this.monthStart)));
    while (days === 0) {
      if (!this.stepMonth(-1)) return -Infinity;
      days = this.mask;
    }
    return this.monthStart + 31 - Math.clz32(days);
  }

  private searchForward(day: number): number {
    // After a run on a month's last day, the search goes on from that month.
    if (day !== this.monthStart + this.monthLength) this.enterMonthOf(day);
    let days = this.mask & (-1 << (day - this.monthStart));
    while (days === 0) {
      if (!this.stepMonth(1)) return Infinity;
      days = this.mask;
    }
    return this.monthStart + 31 - Math.clz32(days & -days);
  }

  private enterMonthOf(day: number): void {
    if (day >= this.monthStart && day < this.monthStart + this.monthLength) return;
    const { year, month } = dateOfDay(day);
    this.enterMonth(year, month);
    if (this.nearestYear(year, 1) !== year || !this.pattern.month.includes(month)) this.mask = 0;
  }

  private enterMonth(year: number, month: number): void {
    this.year = year;
    this.month = month;
    this.monthStart = dayNumber(year, month, 1);
    this.monthLength = daysInMonth(year, month);
    const firstWeekday = weekdayOfDay(this.monthStart);
    const shape = (this.monthLength - 28) * 7 + firstWeekday;
    this.mask = this.masks[shape] ??= matchingDays(this.pattern, this.monthLength, firstWeekday);
  }

  /** Enters the adjacent listed month of a listed year, if there is one. */
  private stepMonth(direction: 1 | -1): boolean {
    const months = this.pattern.month;
    const forward = direction === 1;
    const index = forward ? countBelow(months, this.month + 1) : countBelow(months, this.month) - 1;
    const staysInYear = index >= 0 && index < months.length;
    const year = this.nearestYear(staysInYear ? this.year : this.year + direction, direction);
    if (year === undefined) return false;
    this.enterMonth(year, months[year === this.year ? index : forward ? 0 : months.length - 1]!);
    return true;
  }

  private nearestYear(from: number, direction: 1 | -1): number | undefined {
    const listed = this.pattern.year;
    const start = direction === 1 ? Math.max(from, this.firstYear) : Math.min(from, this.lastYear);
    const index =
      listed && (direction === 1 ? countBelow(listed, start) : countBelow(listed, start + 1) - 1);
    const year = index === null ? start : listed![index];
    return year !== undefined && year >= this.firstYear && year <= this.lastYear ? year : undefined;
  }
}

// Merging dense days is slow, and a calendar asks about the same patterns once for each day.
const mergedTimes = new WeakMap<readonly Pattern[], Map<string, DayTimes>>();

/** A time that several parts share is one run. */
function unionOf(parts: readonly Timetable[], merged: Map<string, DayTimes>): Timetable {
  return {
    nextDay: (day) => Math.min(...parts.map((part) => part.nextDay(day))),
    previousDay: (day) => Math.max(...parts.map((part) => part.previousDay(day))),
    timesOn(day) {
      const isActive = parts.map((part) => part.nextDay(day) === day);
      const key = isActive.map(Number).join("");
      let times = merged.get(key);
      if (!times) {
        times = mergeTimes(
          parts.flatMap((part, index) => (isActive[index] ? part.timesOn(day) : [])),
        );
        merged.set(key, times);
      }
      return times;
    },
  };
}

export function timetableOf(timing: WallTiming): Timetable {
  const table = tableOfPatterns(timing);
  return timing.kind === "interval" ? withinCycle(table, timing.cycle) : table;
}

function tableOfPatterns({ patterns, years }: WallTiming): Timetable {
  if (patterns.length === 1) return new PatternTimetable(patterns[0]!, years);
  const parts = patterns.map((pattern) => new PatternTimetable(pattern, years));
  if (!mergedTimes.has(patterns)) mergedTimes.set(patterns, new Map());
  return unionOf(parts, mergedTimes.get(patterns)!);
}
