import { dialectOf } from "../dialects/index.ts";
import { parse } from "../index.ts";
import type { Pattern, Schedule } from "../schedule.ts";
import { HOUR } from "../time/civil.ts";
import { type ClockChange, type ClockChangesOptions, clockChanges } from "./clock-changes.ts";
import { hasPatterns, moveHours, patternsOf, reparse, stepOf } from "./clock-hours.ts";

/** The same schedule at other hours, which no clock change in the period disturbs. */
export interface HourFix {
  readonly schedule: Schedule;
  /** Hours, later when positive. */
  readonly shift: number;
  /** Whether every run moves, or only those in the disturbed hours. */
  readonly movesAll: boolean;
  readonly hours: readonly number[];
}

export interface UtcFix {
  readonly schedule: Schedule;
  /** Hours added to the hour field. */
  readonly shift: number;
  /** The zone's offsets in the period, in seconds: the lowest, then the highest. */
  readonly offsets: readonly [number, number];
}

// Later comes first, since a job often waits for the work of the day before.
const SHIFTS = [1, 2, -1, -2, 3, -3, 4, -4];

/** The scheduled hours that overlap the wall times which the changes skip or repeat. */
function disturbedHours(hours: readonly number[], changes: readonly ClockChange[]): number[] {
  const touched = new Set<number>();
  for (const { at, offsetBefore, offsetAfter, affected } of changes) {
    if (affected === 0) continue;
    const from = (at + Math.min(offsetBefore, offsetAfter)) / 1000 / HOUR;
    const to = (at + Math.max(offsetBefore, offsetAfter)) / 1000 / HOUR;
    for (let hour = Math.floor(from); hour < to; hour++) touched.add(((hour % 24) + 24) % 24);
  }
  return hours.filter((hour) => touched.has(hour));
}

export function findHourFix(schedule: Schedule, period: ClockChangesOptions): HourFix | undefined {
  const all = [...new Set(patternsOf(schedule).flatMap(({ hour }) => hour))].sort((a, b) => a - b);
  const disturbed = disturbedHours(all, clockChanges(schedule, period));
  if (disturbed.length === 0) return undefined;

  // A range or a step keeps its shape. Moving one hour out of a range would tear it.
  const step = stepOf(all);
  const choices = step === undefined ? [disturbed, all] : step === 1 ? [all] : [all, disturbed];
  for (const hours of choices) {
    for (const shift of SHIFTS) {
      const moved = moveHours(schedule, (hour) => (hours.includes(hour) ? hour + shift : hour));
      if (moved && clockChanges(moved, period).length === 0) {
        return { schedule: moved, shift, movesAll: hours.length === all.length, hours };
      }
    }
  }
  return undefined;
}

function runsDaily({ day, weekday, dayJoin, month, year }: Pattern): boolean {
  const [anyDay, anyWeekday] = [day.length === 31, weekday.length === 7];
  const everyDate = dayJoin === "and" ? anyDay && anyWeekday : anyDay || anyWeekday;
  return everyDate && month.length === 12 && year === null;
}

/** A schedule that names its zone takes UTC only by having that name replaced. */
export function withUtcZone(schedule: Schedule): Schedule | null {
  if (schedule.zone === undefined) return schedule;
  const { text, options } = schedule.source;
  const option = dialectOf(schedule).options?.find(({ type }) => type === "zone");
  const edited = option
    ? parse(text, { ...options, dialect: schedule.dialect, [option.name]: "UTC" }).schedule
    : reparse(schedule, text.replace(schedule.zone, "UTC"));
  return edited?.zone === "UTC" && hasPatterns(edited, patternsOf(schedule)) ? edited : null;
}

/** Keeps the local time of the zone's winter where editing the hours alone can do that. */
export function findUtcFix(schedule: Schedule, period: ClockChangesOptions): UtcFix | undefined {
  const changes = clockChanges(schedule, period);
  // A combination has times and limits that no one edit would move together.
  const inUtc =
    changes.length > 0 && patternsOf(schedule).length > 0 ? withUtcZone(schedule) : null;
  if (!inUtc) return undefined;

  const seen = changes.flatMap((change) => [change.offsetBefore / 1000, change.offsetAfter / 1000]);
  const offsets = [Math.min(...seen), Math.max(...seen)] as const;
  const shift = -Math.floor(offsets[0] / HOUR);
  const wraps = schedule.timing.kind === "calendar" && patternsOf(schedule).every(runsDaily);
  const moved = moveHours(inUtc, (hour) => (wraps ? (hour + shift + 24) % 24 : hour + shift));
  return { schedule: moved ?? inUtc, shift: moved ? shift : 0, offsets };
}
