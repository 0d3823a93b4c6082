// A plan sometimes has just the runs of a plain calendar: every 3 months, or a single date.

import { FIRST_YEAR, LAST_YEAR } from "../limits.ts";
import { EVERY_SECOND, oneOffPattern } from "../pattern.ts";
import { REAL_CLOCK } from "../runs/stretch.ts";
import type { CalendarTiming, Cycle, Moment, Part, Pattern } from "../schedule.ts";
import { DAY, civilOfWall, dateOfDay, weekdayOfDay } from "../time/civil.ts";
import { greatestCommonDivisor, modulo, valuesFrom } from "../values.ts";
import { groupBy } from "./plain-patterns.ts";
import { clipPattern, splitTimes } from "./time-patterns.ts";

type Piece = Part["timing"];

const WEEK = 7 * DAY;

export function calendarOf(patterns: readonly Pattern[]): CalendarTiming {
  return { kind: "calendar", patterns, clock: REAL_CLOCK, years: [FIRST_YEAR, LAST_YEAR] };
}

/** Puts as much of a cycle into the weekday and month fields as they hold. */
export function narrowToCycle(
  patterns: readonly Pattern[],
  { unit, every, firstDay = 0 }: Cycle,
): { patterns: readonly Pattern[]; isExact: boolean } {
  if (unit === "day" && every % 7 === 0) {
    const weekday = [weekdayOfDay(firstDay)];
    const fits = patterns.every((each) => each.dayJoin === "and" && each.weekday.length === 7);
    if (fits)
      return { patterns: patterns.map((each) => ({ ...each, weekday })), isExact: every === 7 };
  }
  if (unit !== "month") return { patterns, isExact: every === 1 };
  const step = greatestCommonDivisor(every, 12);
  const counts = (month: number): boolean => (month - dateOfDay(firstDay).month) % step === 0;
  return {
    patterns: patterns.map((each) => ({ ...each, month: each.month.filter(counts) })),
    isExact: step === every,
  };
}

/** The cycle's runs, before its first day too, if fields can hold them. */
export function cycleAsPatterns(
  patterns: readonly Pattern[],
  cycle: Cycle,
): readonly Pattern[] | undefined {
  const { unit, every, firstDay = 0 } = cycle;
  const narrowed = narrowToCycle(patterns, cycle);
  if (narrowed.isExact) return narrowed.patterns;
  const step = unit === "year" ? every : unit === "month" && every % 12 === 0 ? every / 12 : 0;
  if (step === 0) return undefined;
  const year = valuesFrom(modulo(dateOfDay(firstDay).year, step) || step, LAST_YEAR, step);
  return narrowed.patterns.map((each) => ({ ...each, year }));
}

/** A period through a wall time, on a clock that never changes. It must divide a week. */
export function periodAsPatterns(seconds: number, wall: number): Pattern[] | undefined {
  const span = DAY % seconds === 0 ? DAY : WEEK;
  if (span % seconds !== 0) return undefined;
  const walls = valuesFrom(modulo(wall, seconds), span - 1, seconds);
  return groupBy(walls, (each) => String(Math.floor(each / DAY))).flatMap((ofDay) => {
    const weekday =
      span === DAY ? EVERY_SECOND.weekday : [weekdayOfDay(Math.floor(ofDay[0]! / DAY))];
    const times = splitTimes(ofDay.map((each) => each % DAY));
    return times.map((each) => ({ ...EVERY_SECOND, ...each, weekday }));
  });
}

export function clip(patterns: readonly Pattern[], from?: number, until?: number): Pattern[] {
  return patterns
    .flatMap((each) => (from === undefined ? each : clipPattern(each, from, 1)))
    .flatMap((each) => (until === undefined ? each : clipPattern(each, until, -1)));
}

function wallOf(moment: Moment | undefined): number | undefined {
  return moment && ("wall" in moment ? moment.wall : Math.floor(moment.instant / 1000));
}

function patternsOf(timing: Piece): readonly Pattern[] | undefined {
  if (timing.kind === "calendar") return timing.patterns;
  if (timing.kind === "once") return [oneOffPattern(civilOfWall(wallOf(timing.at)!))];
  if (timing.kind === "elapsed") {
    const start = wallOf(timing.start) ?? 0;
    const patterns = periodAsPatterns(timing.seconds, start);
    return patterns && clip(patterns, start > 0 ? start : undefined);
  }
  if (timing.kind === "interval") {
    const { firstDay } = timing.cycle;
    const patterns = cycleAsPatterns(timing.patterns, timing.cycle);
    return patterns && clip(patterns, firstDay === undefined ? undefined : firstDay * DAY);
  }
  const { start, end, duration, minGap, maxRuns } = timing.limits;
  const takesTurns = timing.join === "then" && timing.parts.length > 1;
  if (takesTurns || (duration ?? minGap ?? maxRuns) !== undefined) return undefined;
  const parts = timing.parts.map((part) => patternsOf(part.timing));
  return parts.every((part) => part !== undefined)
    ? clip(parts.flat(), wallOf(start), wallOf(end))
    : undefined;
}

/** Instants and elapsed time are read on UTC's clock. */
export function planAsCalendar(timing: Piece): CalendarTiming | undefined {
  const patterns = patternsOf(timing);
  return patterns?.length ? calendarOf(patterns) : undefined;
}

function anchorsOf(timing: Piece): (Moment | undefined)[] {
  if (timing.kind === "once") return [timing.at];
  if (timing.kind === "elapsed") return [{ instant: 0 }, timing.start];
  if (timing.kind !== "combined") return [{ wall: 0 }];
  const { parts, limits } = timing;
  return [limits.start, limits.end, ...parts.flatMap((part) => anchorsOf(part.timing))];
}

export function hasInstants(timing: Piece): boolean {
  return anchorsOf(timing).some((moment) => moment && "instant" in moment);
}

export function hasWallTimes(timing: Piece): boolean {
  return anchorsOf(timing).some((moment) => moment && "wall" in moment);
}
