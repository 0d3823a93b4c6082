import type { Extent } from "../../engine/export/run-file.ts";
import { DAY, daysInMonth, wallOfCivil } from "../../engine/time/civil.ts";
import { civilAt, instantOfWall, wallAt } from "../../engine/time/instants.ts";

export const UNITS = ["runs", "days", "weeks", "months", "years"] as const;
export type Unit = (typeof UNITS)[number];

/** Far past the last year of any scheduler, and still a date that has an offset. */
const MAX_MONTHS = 60_000;

/** "The next 3 months", counted on the zone's calendar. */
export function extentOf(amount: number, unit: Unit, from: number, zone: string): Extent {
  if (unit === "runs") return { from, count: amount };
  if (unit === "days" || unit === "weeks") {
    const days = Math.min(amount * (unit === "weeks" ? 7 : 1), MAX_MONTHS * 31);
    return { from, until: instantOfWall(wallAt(from, zone) + days * DAY, zone) };
  }
  const now = civilAt(from, zone);
  const months = now.month - 1 + Math.min(amount * (unit === "years" ? 12 : 1), MAX_MONTHS);
  const [year, month] = [now.year + Math.floor(months / 12), (months % 12) + 1];
  const day = Math.min(now.day, daysInMonth(year, month));
  return { from, until: instantOfWall(wallOfCivil({ ...now, year, month, day }), zone) };
}
