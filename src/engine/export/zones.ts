import { type RunApart, YEAR_MS, changesNear } from "../analysis/elsewhere-runs.ts";
import type { CalendarTiming, Pattern } from "../schedule.ts";
import { isZoneName } from "../syntax/zone-name.ts";
import { DAY, HOUR, MINUTE } from "../time/civil.ts";
import { offsetAt } from "../time/instants.ts";
import { sortedUnique } from "../values.ts";
import { type Note, warning } from "./template.ts";

/** Zones' rules repeat yearly, so two years without a change mean that none is planned. */
const STEADY_MS = 2 * YEAR_MS;

export function isSteady(zone: string, now: number): boolean {
  return changesNear({ from: now, zone }, now + STEADY_MS).length === 0;
}

/** The zone as schedulers spell it. An offset has a name only if it is whole hours. */
export function zoneName(zone: string): string | undefined {
  if (isZoneName(zone)) return zone;
  if (/^[a-z]/i.test(zone) && !/^(?:UTC|GMT)[+-]/i.test(zone))
    return new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone;
  const hours = offsetAt(0, zone) / HOUR;
  if (hours === 0) return "UTC";
  // These names have the opposite sign.
  const name = `Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`;
  return isZoneName(name) ? name : undefined;
}

function patternInUtc(pattern: Pattern, offset: number): Pattern | undefined {
  const moved = pattern.hour.flatMap((hour) =>
    pattern.minute.map((minute) => hour * HOUR + minute * MINUTE - offset),
  );
  const hour = sortedUnique(moved.map((time) => Math.floor(((time + DAY) % DAY) / HOUR)));
  const minute = sortedUnique(moved.map((time) => ((time + DAY) % HOUR) / MINUTE));
  if (hour.length * minute.length !== moved.length) return undefined;

  const dayShifts = sortedUnique(moved.map((time) => Math.floor(time / DAY)));
  if (dayShifts.every((days) => days === 0)) return { ...pattern, hour, minute };
  // A run that crosses midnight can be followed by weekday, but not by date.
  const { day, month, year, nthWeekdays, dayJoin } = pattern;
  if (day.length < 31 || month.length < 12 || year || nthWeekdays.length > 0) return undefined;
  if (dayJoin === "or" || pattern.weekday.length === 7) return { ...pattern, hour, minute };
  if (dayShifts.length > 1) return undefined;
  const weekday = sortedUnique(pattern.weekday.map((each) => (each + dayShifts[0]! + 7) % 7));
  return { ...pattern, hour, minute, weekday };
}

/** The same instants on UTC's clock, if the zone has no clock changes and the fields can follow. */
export function timingInUtc(
  timing: CalendarTiming,
  zone: string,
  now: number,
): CalendarTiming | undefined {
  if (!isSteady(zone, now)) return undefined;
  const patterns = timing.patterns.map((pattern) => patternInUtc(pattern, offsetAt(now, zone)));
  return patterns.every((pattern) => pattern !== undefined) ? { ...timing, patterns } : undefined;
}

/** ISO 8601 on the zone's clock: `2027-03-05T09:30:00+01:00`. */
export function localStamp(at: number, zone: string): string {
  const offset = offsetAt(at, zone);
  const wall = new Date(at + offset * 1000).toISOString().slice(0, 19);
  const size = new Date(Math.abs(offset) * 1000).toISOString().slice(11, offset % MINUTE ? 19 : 16);
  return `${wall}${offset < 0 ? "-" : "+"}${size}`;
}

export function lacksZoneName(scheduler: string, zone: string): string {
  return `${scheduler} needs a zone's name, and ${zone} is only an offset. Choose a zone by its city.`;
}

export function clockWarning(scheduler: string, { at, only }: RunApart, zone: string): Note {
  const when = localStamp(at, zone).replace(/T(.{8})(.*)/, " at $1 (UTC$2)");
  const change = only === "here" ? "lacks a run" : "has an extra run";
  return warning(`${scheduler} treats clock changes otherwise. It first ${change} on ${when}.`);
}
