import { FIRST_YEAR, LAST_YEAR } from "../../engine/limits.ts";
import { dateOfDay, dayNumber, daysInMonth, weekdayOfDay } from "../../engine/time/civil.ts";
import { firstWeekday } from "../../ui/time-format.ts";

const FIRST_DAY = dayNumber(FIRST_YEAR, 1, 1);
const LAST_DAY = dayNumber(LAST_YEAR, 12, 31);

export function clampDay(day: number): number {
  return Math.min(Math.max(day, FIRST_DAY), LAST_DAY);
}

export function startOfWeek(day: number): number {
  return day - ((weekdayOfDay(day) - firstWeekday() + 7) % 7);
}

/** The same day of another month, or that month's last. */
export function addMonths(day: number, months: number): number {
  const date = dateOfDay(day);
  const index = date.year * 12 + date.month - 1 + months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  return dayNumber(year, month, Math.min(date.day, daysInMonth(year, month)));
}

/** Where a key leads from a day, as in the ARIA date picker pattern. */
export function dayAfterKey(day: number, key: string, withShift: boolean): number | undefined {
  const months = withShift ? 12 : 1;
  const targets: Record<string, number> = {
    ArrowLeft: day - 1,
    ArrowRight: day + 1,
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: startOfWeek(day),
    End: startOfWeek(day) + 6,
    PageUp: addMonths(day, -months),
    PageDown: addMonths(day, months),
  };
  return targets[key];
}
