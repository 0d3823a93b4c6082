// Whether a schedule runs at a given wall time, and what stands in the way if it does not.

import { daysByDate, daysByWeekday } from "../runs/month-days.ts";
import { count, next, previous } from "../runs/queries.ts";
import type { CalendarTiming, FieldName, Pattern, Schedule } from "../schedule.ts";
import {
  type CivilTime,
  DAY,
  civilOfWall,
  dayNumber,
  daysInMonth,
  weekdayOfDay,
} from "../time/civil.ts";
import { instantOfWall, offsetAt, wallAt } from "../time/instants.ts";
import { sortedUnique, valuesFrom } from "../values.ts";

export interface RunCheck {
  /** `maybe` depends on the scheduler's random pick. */
  readonly answer: "yes" | "maybe" | "no";
  /** One instant for each start at that wall time. */
  readonly runs: readonly number[];
  /** The fields that do not match, largest first. Empty for a timing without fields. */
  readonly ruledOutBy: readonly FieldName[];
  /** The clock never shows that time, or shows it twice, or a change moved a run onto it. */
  readonly clock: "skipped" | "repeated" | "moved" | undefined;
  readonly before: number | undefined;
  readonly after: number | undefined;
}

function mismatches(
  pattern: Pattern,
  time: CivilTime,
  [low, high]: readonly number[],
): FieldName[] {
  const { year, month, day } = time;
  const shape = [daysInMonth(year, month), weekdayOfDay(dayNumber(year, month, 1))] as const;
  const byDate = (daysByDate(pattern, ...shape) & (1 << (day - 1))) !== 0;
  const byWeekday = (daysByWeekday(pattern, ...shape) & (1 << (day - 1))) !== 0;
  const byEither = pattern.dayJoin === "or" && (byDate || byWeekday);
  const passes: Record<FieldName, boolean> = {
    year: year >= low! && year <= high! && (pattern.year?.includes(year) ?? true),
    month: pattern.month.includes(month),
    day: byDate || byEither,
    weekday: byWeekday || byEither,
    hour: pattern.hour.includes(time.hour),
    minute: pattern.minute.includes(time.minute),
    second: pattern.second.includes(time.second),
  };
  return (Object.keys(passes) as FieldName[]).filter((field) => !passes[field]);
}

/** Of several patterns, the one that comes closest speaks. */
function fewestMismatches({ patterns, years }: CalendarTiming, time: CivilTime): FieldName[] {
  const lists = patterns.map((pattern) => mismatches(pattern, time, years));
  return lists.sort((a, b) => a.length - b.length)[0] ?? [];
}

/** Holds every time that some random pick would give. */
function withEveryPick(schedule: Schedule): Schedule {
  const { timing, windows } = schedule;
  if (timing.kind !== "calendar") return schedule;
  const patterns = timing.patterns.map((pattern) =>
    windows.reduce((wider, { field, low, high }) => {
      const picks = valuesFrom(low, high).map((pick) => (field === "weekday" ? pick % 7 : pick));
      return { ...wider, [field]: sortedUnique([...(wider[field] ?? []), ...picks]) };
    }, pattern),
  );
  return { ...schedule, timing: { ...timing, patterns } };
}

function instantsShowing(wall: number, zone: string): number[] {
  const offsets = [-DAY, DAY].map((away) => offsetAt((wall + away) * 1000, zone));
  const candidates = sortedUnique(offsets.map((offset) => wall - offset));
  return candidates.map((seconds) => seconds * 1000).filter((at) => wallAt(at, zone) === wall);
}

export function checkRun(schedule: Schedule, wall: number, chosenZone: string): RunCheck {
  const zone = schedule.zone ?? chosenZone;
  const possible = withEveryPick(schedule);
  const instants = instantsShowing(wall, zone);
  // A period may start part of the way through a second.
  const runs = instants.flatMap((at) =>
    Array<number>(count(possible, { from: at - 1, until: at + 999, zone })).fill(at),
  );
  const { timing } = possible;
  const fields = timing.kind === "calendar" ? fewestMismatches(timing, civilOfWall(wall)) : [];
  const isMoved = runs.length > 0 && fields.length > 0;
  const byClock = (["skipped", undefined, "repeated"] as const)[instants.length];
  const start = runs[0] ?? instantOfWall(wall, zone);
  const end = runs.length > 0 ? runs.at(-1)! + 999 : start - 1;
  return {
    answer: runs.length === 0 ? "no" : schedule.windows.length > 0 ? "maybe" : "yes",
    runs,
    ruledOutBy: isMoved ? [] : fields,
    clock: isMoved ? "moved" : byClock,
    before: previous(schedule, { from: start, zone })[0],
    after: next(schedule, { from: end, zone })[0],
  };
}
