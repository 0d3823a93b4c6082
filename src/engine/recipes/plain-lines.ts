// Expressions that together have a calendar's runs, and share none.

import { sameTiming } from "../analysis/equivalence.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { PatternTimes, listTimes } from "../runs/day-times.ts";
import { everRuns, matchingDays } from "../runs/month-days.ts";
import type { Pattern } from "../schedule.ts";
import { countBelow } from "../values.ts";
import { convertTiming } from "../write/convert.ts";
import { monthShapes } from "../write/month-shapes.ts";
import { groupBy, plainPatterns, plainUnion } from "../write/plain-patterns.ts";
import { calendarOf } from "../write/plan-calendar.ts";
import { type Times, splitTimes } from "../write/time-patterns.ts";

/** Nobody would keep more than this in step by hand. */
export const MOST_LINES = 24;

export function lineOf(patterns: readonly Pattern[], target: Dialect): string | undefined {
  const { text } = convertTiming(calendarOf(patterns), target);
  return text === null || text.includes("\n") ? undefined : text;
}

/** Sorts the times of day by which of the items have them. No time is in two slots. */
export function timeSlots<T extends { readonly pattern: Pattern }>(
  items: readonly T[],
): { times: Times; members: T[] }[] {
  const daysOf = (item: T): string =>
    JSON.stringify({ ...item, pattern: { ...item.pattern, hour: 0, minute: 0, second: 0 } });
  const alike = groupBy(items, daysOf);
  const owners = new Map<number, number[]>();
  for (const [index, group] of alike.entries()) {
    const times = new Set(group.flatMap(({ pattern }) => listTimes(new PatternTimes(pattern))));
    for (const time of times) if (!owners.get(time)?.push(index)) owners.set(time, [index]);
  }
  const times = [...owners.keys()].sort((a, b) => a - b);
  return groupBy(times, (time) => owners.get(time)!.join()).flatMap((slot) => {
    const members = owners.get(slot[0]!)!.map((index) => alike[index]![0]!);
    return splitTimes(slot).map((each) => ({ times: each, members }));
  });
}

function shareDay(a: Pattern, b: Pattern): boolean {
  const year =
    a.year && b.year
      ? a.year.filter((each) => b.year![countBelow(b.year!, each)] === each)
      : (a.year ?? b.year);
  return monthShapes([{ ...a, year }]).some(
    ({ month, length, firstWeekday, mask }) =>
      b.month.includes(month) && (mask & matchingDays(b, length, firstWeekday)) !== 0,
  );
}

/** The patterns have the same times. */
function linesForDays(patterns: readonly Pattern[], target: Dialect): string[] | undefined {
  const whole = lineOf(patterns, target);
  if (whole) return [whole];
  const splits = [
    patterns,
    patterns.flatMap((each) => (lineOf([each], target) ? each : plainPatterns(each))),
    groupBy(patterns, ({ year }) => String(year)).flatMap(plainUnion),
  ];
  for (const split of splits) {
    const parts = split.filter(everRuns);
    if (parts.length === 0 || parts.length > MOST_LINES) continue;
    if (parts.some((a, index) => parts.slice(index + 1).some((b) => shareDay(a, b)))) continue;
    if (!sameTiming(calendarOf(parts), calendarOf(patterns))) continue;
    const lines = parts.map((part) => lineOf([part], target));
    if (lines.every((line) => line !== undefined)) return lines;
  }
  return undefined;
}

export function plainLines(patterns: readonly Pattern[], target: Dialect): string[] | undefined {
  const whole = lineOf(patterns, target);
  if (whole) return [whole];
  const slots = timeSlots(patterns.filter(everRuns).map((pattern) => ({ pattern })));
  if (slots.length === 0 || slots.length > MOST_LINES) return undefined;
  const lines: string[] = [];
  for (const { times, members } of slots) {
    const found = linesForDays(
      members.map(({ pattern }) => ({ ...pattern, ...times })),
      target,
    );
    if (!found || lines.push(...found) > MOST_LINES) return undefined;
  }
  return lines;
}
