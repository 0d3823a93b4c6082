import { lengthsOfMonth, matchingDays } from "../runs/month-days.ts";
import type { Pattern } from "../schedule.ts";
import { dayNumber, daysInMonth, weekdayOfDay } from "../time/civil.ts";
import { sortedUnique, valuesFrom } from "../values.ts";

/** One way that a month can fall, and the days with a run in it. Bit d-1 of the mask is day d. */
export interface MonthShape {
  readonly month: number;
  readonly length: number;
  readonly firstWeekday: number;
  readonly mask: number;
}

/** So many years are likely to hold every shape anyway. */
const MANY_YEARS = 28;

/** Every shape that the listed months can have. The patterns must share their years. */
export function monthShapes(patterns: readonly Pattern[]): MonthShape[] {
  const { year } = patterns[0]!;
  return sortedUnique(patterns.flatMap((pattern) => pattern.month)).flatMap((month) => {
    const falls =
      year && year.length < MANY_YEARS
        ? year.map(
            (each) => [daysInMonth(each, month), weekdayOfDay(dayNumber(each, month, 1))] as const,
          )
        : lengthsOfMonth(month).flatMap((length) =>
            valuesFrom(0, 6).map((weekday) => [length, weekday] as const),
          );
    const inForce = patterns.filter((pattern) => pattern.month.includes(month));
    return falls.map(([length, firstWeekday]) => {
      const mask = inForce.reduce(
        (all, pattern) => all | matchingDays(pattern, length, firstWeekday),
        0,
      );
      return { month, length, firstWeekday, mask };
    });
  });
}

export function daysOfMask(mask: number): number[] {
  return valuesFrom(1, 31).filter((day) => mask & (1 << (day - 1)));
}
