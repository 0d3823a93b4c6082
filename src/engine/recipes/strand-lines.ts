// Lines for a schedule's strands: by their fields alone, or with a guard for what fields cannot say.

import type { Dialect } from "../dialects/dialect.ts";
import { EVERY_SECOND, oneOffPattern } from "../pattern.ts";
import { everRuns } from "../runs/month-days.ts";
import type { Pattern } from "../schedule.ts";
import { DAY, MINUTE } from "../time/civil.ts";
import { civilAt, wallAt } from "../time/instants.ts";
import { greatestCommonDivisor, sortedUnique } from "../values.ts";
import { daysOfMask, monthShapes } from "../write/month-shapes.ts";
import { groupBy } from "../write/plain-patterns.ts";
import { clip, cycleAsPatterns, narrowToCycle, periodAsPatterns } from "../write/plan-calendar.ts";
import { inCycle, inForce, inPeriod, onDays } from "./conditions.ts";
import { MOST_LINES, lineOf, timeSlots } from "./plain-lines.ts";
import { all, any } from "./shell.ts";
import type { Strand } from "./strands.ts";

export interface GuardedLine {
  readonly expression: string;
  readonly condition: string;
}

interface Rule {
  readonly pattern: Pattern;
  /** What must hold besides the pattern. */
  readonly condition: string;
}

/** Patterns with all the strand's runs, and the condition that drops the others. */
function outline({ timing, next }: Strand, zone: string): [readonly Pattern[], string] {
  if (timing.kind === "once") return [[oneOffPattern(civilAt(next, zone))], ""];
  if (timing.kind === "calendar") return [timing.patterns, ""];
  if (timing.kind === "interval") {
    const { patterns, isExact } = narrowToCycle(timing.patterns, timing.cycle);
    return [patterns, isExact ? "" : inCycle(timing.cycle)];
  }
  const [{ seconds }, wall] = [timing, wallAt(next, zone)];
  const step = greatestCommonDivisor(seconds, DAY);
  const patterns = periodAsPatterns(step, wall)!;
  if (step === seconds) return [patterns, ""];
  const cycle = { unit: "day", every: seconds / DAY, firstDay: Math.floor(wall / DAY) } as const;
  return [patterns, step === DAY ? inCycle(cycle) : inPeriod(seconds, step, wall)];
}

/** Patterns with just the strand's runs, if there are such. */
export function exactPatterns(strand: Strand, zone: string): Pattern[] | undefined {
  const { timing, next, waits, last } = strand;
  const patterns =
    timing.kind === "interval"
      ? cycleAsPatterns(timing.patterns, timing.cycle)
      : timing.kind === "elapsed"
        ? periodAsPatterns(timing.seconds, wallAt(next, zone))
        : outline(strand, zone)[0];
  // An edge at midnight takes fewer lines.
  const edge = (at: number, side: 1 | -1): number => {
    const wall = wallAt(at, zone);
    const day = Math.floor(wall / DAY);
    const [beyond] =
      side > 0
        ? strand.endless.last(at - 2 * DAY * 1000, at - 1, 1)
        : strand.endless.first(at + 1, at + 2 * DAY * 1000, 1);
    if (beyond !== undefined && Math.floor(wallAt(beyond, zone) / DAY) === day) return wall;
    return side > 0 ? day * DAY : (day + 1) * DAY - 1;
  };
  return (
    patterns &&
    clip(
      patterns,
      waits ? edge(next, 1) : undefined,
      last === undefined ? undefined : edge(last, -1),
    )
  );
}

/** A plain pattern with all their days. It restricts one day field, which every cron reads alike. */
function widened(patterns: readonly Pattern[]): Pattern {
  const hits = monthShapes(patterns).flatMap((shape) =>
    daysOfMask(shape.mask).map((day) => ({ day, ...shape })),
  );
  const { hour, minute, second } = patterns[0]!;
  const month = sortedUnique(hits.map((hit) => hit.month));
  const weekday = sortedUnique(hits.map(({ day, firstWeekday }) => (firstWeekday + day - 1) % 7));
  const days = weekday.length < 7 ? { weekday } : { day: sortedUnique(hits.map(({ day }) => day)) };
  return { ...EVERY_SECOND, hour, minute, second, month, ...days };
}

function guardedLine(rules: readonly Rule[], target: Dialect): GuardedLine | undefined {
  const byCondition = groupBy(rules, ({ condition }) => condition);
  const patterns = rules.map(({ pattern }) => pattern);
  const exact = byCondition.length === 1 ? lineOf(patterns, target) : undefined;
  if (exact) return { expression: exact, condition: rules[0]!.condition };
  const line = widened(patterns.map((pattern) => ({ ...pattern, year: null })));
  const expression = lineOf([line], target);
  const conditions = byCondition.map((group) =>
    all(any(...group.map(({ pattern }) => onDays(pattern, line))), group[0]!.condition),
  );
  return expression === undefined ? undefined : { expression, condition: any(...conditions) };
}

/** A shell starts too slowly to tell one second's run from the next. */
function isTooFine({ timing }: Strand): boolean {
  if (timing.kind !== "elapsed" || DAY % timing.seconds === 0) return false;
  return greatestCommonDivisor(timing.seconds, DAY) < MINUTE;
}

/** No two lines have a time of day in common, so they share no run. */
export function guardedLines(
  strands: readonly Strand[],
  zone: string,
  target: Dialect,
): GuardedLine[] | undefined {
  if (strands.some(isTooFine)) return undefined;
  const rules = strands.flatMap((strand) => {
    const [patterns, rhythm] = outline(strand, zone);
    const condition = all(rhythm, inForce(strand, zone));
    return patterns.filter(everRuns).map((pattern) => ({ pattern, condition }));
  });
  const slots = timeSlots(rules);
  if (slots.length > MOST_LINES) return undefined;
  const lines = slots.map(({ times, members }) =>
    guardedLine(
      members.map((rule) => ({ ...rule, pattern: { ...rule.pattern, ...times } })),
      target,
    ),
  );
  return lines.every((line) => line !== undefined) ? lines : undefined;
}

/** Whether some run is off the full minute. */
export function needsSeconds(strands: readonly Strand[], zone: string): boolean {
  return strands.some((strand) =>
    outline(strand, zone)[0].some(({ second }) => second.join() !== "0"),
  );
}
