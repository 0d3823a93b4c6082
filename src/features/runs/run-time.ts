import type { Moment, Schedule, Timing } from "../../engine/schedule.ts";
import {
  type CivilDate,
  type CivilTime,
  DAY,
  HOUR,
  MINUTE,
  dayNumber,
  daysInMonth,
  wallOfCivil,
  weekdayOfDay,
} from "../../engine/time/civil.ts";
import { civilAt, instantOfWall, offsetAt } from "../../engine/time/instants.ts";
import { type DateStyle, formatDate, formatTime } from "../../ui/time-format.ts";

/** The first and last instant at which a run may start. They differ when it is drawn at random. */
export type RunSpan = readonly [number, number];

const SECONDS_IN = { second: 1, minute: MINUTE, hour: HOUR, weekday: DAY };

function dayOf({ year, month, day }: CivilDate): number {
  return dayNumber(year, month, day);
}

export function spanOfRun({ windows }: Schedule, at: number, zone: string): RunSpan {
  if (windows.length === 0) return [at, at];
  const time = civilAt(at, zone);
  const values = { ...time, weekday: weekdayOfDay(dayOf(time)) };
  const latest = { ...time };
  let later = 0;
  for (const { field, low, high } of windows) {
    if (values[field] !== (field === "weekday" ? low % 7 : low)) continue;
    if (field === "month" || field === "year" || field === "day") latest[field] = high;
    else later += (high - low) * SECONDS_IN[field];
  }
  latest.day = Math.min(latest.day, daysInMonth(latest.year, latest.month));
  return [at, Math.max(at, instantOfWall(wallOfCivil(latest) + later, zone))];
}

function formatSpan(span: RunSpan, zone: string, format: (time: CivilTime) => string): string {
  const [first, last] = span.map((instant) => format(civilAt(instant, zone)));
  return first === last ? first! : `${first}–${last}`;
}

export function formatSpanTime(span: RunSpan, zone: string, withSeconds = false): string {
  return formatSpan(span, zone, (time) => formatTime(time, withSeconds));
}

export function formatSpanDate(
  span: RunSpan,
  zone: string,
  style: DateStyle,
  now: number,
  format = formatDate,
): string {
  return formatSpan(span, zone, (time) => format(time, style, civilAt(now, zone)));
}

/** "Mon 08:30 your time", or nothing when the viewer's clock shows the same as the scheduler's. */
export function formatViewerTime(
  span: RunSpan,
  zone: string,
  viewerZone: string,
  withSeconds = false,
): string | undefined {
  const [at] = span;
  if (offsetAt(at, zone) === offsetAt(at, viewerZone)) return undefined;
  const time = civilAt(at, viewerZone);
  const weekday = dayOf(time) === dayOf(civilAt(at, zone)) ? "" : formatDate(time, "shortWeekday");
  return `${weekday} ${formatSpanTime(span, viewerZone, withSeconds)} your time`.trim();
}

/** Whether any run falls off the minute, so that a column of times should all show seconds. */
export function usesSeconds({ timing }: { readonly timing: Timing }): boolean {
  if (timing.kind === "combined") return timing.parts.some(usesSeconds);
  if (timing.kind === "once") return isOffMinute(timing.at);
  if (timing.kind === "elapsed" && timing.start && isOffMinute(timing.start)) return true;
  if ("seconds" in timing) return timing.seconds % MINUTE !== 0;
  return "patterns" in timing && timing.patterns.some(({ second }) => second.some(Boolean));
}

function isOffMinute(moment: Moment): boolean {
  return ("wall" in moment ? moment.wall : moment.instant / 1000) % MINUTE !== 0;
}
