// A month's matching days depend only on its length and first weekday. Bit d-1 of a mask is day d.

import type { Pattern, SpecialDay, Values } from "../schedule.ts";

const SATURDAY = 6;
const SUNDAY = 0;
const EVERY_SEVENTH_DAY = 0x10204081;
const MONTH_LENGTHS = [
  [],
  [31],
  [28, 29],
  [31],
  [30],
  [31],
  [30],
  [31],
  [31],
  [30],
  [31],
  [30],
  [31],
];

/** The lengths that a month can have. */
export function lengthsOfMonth(month: number): readonly number[] {
  return MONTH_LENGTHS[month]!;
}

/** Returns 0 when the month has no such day. */
function resolveSpecialDay(special: SpecialDay, length: number, firstWeekday: number): number {
  const day = special.anchor > 0 ? special.anchor : length + special.anchor;
  if (day < 1 || day > length) return 0;
  if (!special.nearestWeekday) return day;
  const weekday = (firstWeekday + day - 1) % 7;
  if (weekday === SATURDAY) return day === 1 ? 3 : day - 1;
  if (weekday !== SUNDAY) return day;
  if (day < length) return day + 1;
  return special.dropsFinalSunday ? 0 : day - 2;
}

function maskOfDays(days: Values): number {
  if (days.length === 31) return -1;
  let mask = 0;
  for (const day of days) mask |= 1 << (day - 1);
  return mask;
}

/** The days that the day field selects on its own. */
export function daysByDate(pattern: Pattern, length: number, firstWeekday: number): number {
  let mask = maskOfDays(pattern.day);
  for (const special of pattern.specialDays) {
    const day = resolveSpecialDay(special, length, firstWeekday);
    if (day > 0) mask |= 1 << (day - 1);
  }
  return mask & (-1 >>> (32 - length));
}

/** The days that the weekday field selects on its own. */
export function daysByWeekday(pattern: Pattern, length: number, firstWeekday: number): number {
  const wholeMonth = -1 >>> (32 - length);
  if (pattern.weekday.length === 7) return wholeMonth;
  let mask = 0;
  for (const weekday of pattern.weekday) {
    mask |= EVERY_SEVENTH_DAY << ((weekday - firstWeekday + 7) % 7);
  }
  for (const { weekday, nth } of pattern.nthWeekdays) {
    const first = (weekday - firstWeekday + 7) % 7;
    const index = first + 7 * (nth === "last" ? Math.floor((length - 1 - first) / 7) : nth - 1);
    if (index < length) mask |= 1 << index;
  }
  return mask & wholeMonth;
}

export function matchingDays(pattern: Pattern, length: number, firstWeekday: number): number {
  const byDate = daysByDate(pattern, length, firstWeekday);
  const byWeekday = daysByWeekday(pattern, length, firstWeekday);
  return pattern.dayJoin === "and" ? byDate & byWeekday : byDate | byWeekday;
}

/** Whether some month of some shape has a run. Which years are listed is not looked at. */
export function everRuns(pattern: Pattern): boolean {
  if (!pattern.second.length || !pattern.minute.length || !pattern.hour.length) return false;
  if (pattern.year?.length === 0) return false;
  for (const month of pattern.month) {
    for (const length of lengthsOfMonth(month)) {
      for (let firstWeekday = 0; firstWeekday < 7; firstWeekday++) {
        if (matchingDays(pattern, length, firstWeekday) !== 0) return true;
      }
    }
  }
  return false;
}
