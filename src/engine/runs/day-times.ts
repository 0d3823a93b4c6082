import type { Pattern, Values } from "../schedule.ts";
import { HOUR, MINUTE } from "../time/civil.ts";
import { countBelow, sameValues, sortedUnique } from "../values.ts";

/** The ascending times of one day, as seconds since midnight, reachable without listing them. */
export interface DayTimes {
  readonly size: number;
  at(index: number): number;
  countBefore(second: number): number;
}

/** A schedule on the wall clock alone, before any zone. Days are day numbers. */
export interface Timetable {
  /** The first day with a run on or after `day`, or `Infinity`. */
  nextDay(day: number): number;
  /** The last day with a run on or before `day`, or `-Infinity`. */
  previousDay(day: number): number;
  /** For a day that has a run. */
  timesOn(day: number): DayTimes;
}

/** Every combination of a pattern's hours, minutes and seconds. */
export class PatternTimes implements DayTimes {
  readonly size: number;
  private readonly hours: Values;
  private readonly minutes: Values;
  private readonly seconds: Values;

  constructor({ hour, minute, second }: Pattern) {
    this.hours = hour;
    this.minutes = minute;
    this.seconds = second;
    this.size = hour.length * minute.length * second.length;
  }

  equals({ hours, minutes, seconds }: PatternTimes): boolean {
    return (
      sameValues(this.hours, hours) &&
      sameValues(this.minutes, minutes) &&
      sameValues(this.seconds, seconds)
    );
  }

  at(index: number): number {
    const { hours, minutes, seconds } = this;
    const minuteIndex = (index / seconds.length) | 0;
    return (
      hours[(minuteIndex / minutes.length) | 0]! * HOUR +
      minutes[minuteIndex % minutes.length]! * MINUTE +
      seconds[index % seconds.length]!
    );
  }

  countBefore(second: number): number {
    const { hours, minutes, seconds } = this;
    const hour = Math.floor(second / HOUR);
    const minute = Math.floor(second / MINUTE) % 60;
    const wholeHours = countBelow(hours, hour);
    const inWholeHours = wholeHours * minutes.length * seconds.length;
    if (hours[wholeHours] !== hour) return inWholeHours;
    const wholeMinutes = countBelow(minutes, minute);
    const inLastMinute = minutes[wholeMinutes] === minute ? countBelow(seconds, second % 60) : 0;
    return inWholeHours + wholeMinutes * seconds.length + inLastMinute;
  }
}

export function listTimes(times: DayTimes): number[] {
  return Array.from({ length: times.size }, (_, index) => times.at(index));
}

export function mergeTimes(parts: readonly DayTimes[]): DayTimes {
  if (parts.length === 1) return parts[0]!;
  const times = sortedUnique(parts.flatMap(listTimes));
  return {
    size: times.length,
    at: (index) => times[index]!,
    countBefore: (second) => countBelow(times, second),
  };
}
