// The stretch of days that each view of the calendar shows.

import { DAY, dateOfDay, dayNumber, daysInMonth } from "../../engine/time/civil.ts";
import { getPreferences } from "../../ui/preferences.ts";
import { formatDate, formatDateLabel } from "../../ui/time-format.ts";
import { addMonths, startOfWeek } from "./day-steps.ts";

export type Unit = "week" | "month" | "year";

export interface DayRange {
  readonly firstDay: number;
  readonly length: number;
  readonly title: string;
}

export function rangeAround(day: number, unit: Unit): DayRange {
  const date = dateOfDay(day);
  const { year, month } = date;
  if (unit === "year") {
    const firstDay = dayNumber(year, 1, 1);
    return { firstDay, length: dayNumber(year + 1, 1, 1) - firstDay, title: String(year) };
  }
  if (unit === "month") {
    const title = formatDateLabel(date, "month");
    return { firstDay: day - date.day + 1, length: daysInMonth(year, month), title };
  }
  const firstDay = startOfWeek(day);
  return { firstDay, length: 7, title: weekTitle(firstDay) };
}

function weekTitle(firstDay: number): string {
  const { language } = getPreferences();
  if (language !== "en") {
    const format = new Intl.DateTimeFormat(language, {
      day: "numeric",
      month: "short",
      year: "numeric",
      timeZone: "UTC",
    });
    return format.formatRange(firstDay * DAY * 1000, (firstDay + 6) * DAY * 1000);
  }
  const [first, last] = [dateOfDay(firstDay), dateOfDay(firstDay + 6)];
  const start = first.month === last.month ? first.day : formatDate(first, "dayAndMonth");
  return `${start}–${formatDate(last, "dayAndMonth")} ${last.year}`;
}

export function addUnits(day: number, amount: number, unit: Unit): number {
  return unit === "week"
    ? day + 7 * amount
    : addMonths(day, unit === "year" ? 12 * amount : amount);
}
