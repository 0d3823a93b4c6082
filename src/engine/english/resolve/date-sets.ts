// Set algebra on dates. A list of sets is their union.

import type { Range } from "../../diagnostic.ts";
import { FIRST_YEAR, LAST_YEAR } from "../../limits.ts";
import type { NthWeekday, Values } from "../../schedule.ts";
import { valuesFrom } from "../../values.ts";
import { refuse } from "../refusal.ts";
import type { DateSet } from "../request.ts";

const MOST_SETS = 200;

function common(a: Values | undefined, b: Values | undefined): Values | undefined {
  const other = new Set(b);
  return a && b ? a.filter((value) => other.has(value)) : (a ?? b);
}

function others(values: Values, low: number, high: number): number[] {
  const own = new Set(values);
  return valuesFrom(low, high).filter((value) => !own.has(value));
}

function tooTangled(at: Range): never {
  return refuse("unsupported", at, "Cron's day fields cannot combine these days.");
}

function bothMonthDays(
  { monthDays: a }: DateSet,
  { monthDays: b }: DateSet,
  at: Range,
): DateSet["monthDays"] {
  if (!a || !b) return a ?? b;
  if (a.specialDays.length + b.specialDays.length > 0) tooTangled(at);
  return { day: common(a.day, b.day)!, specialDays: [] };
}

function bothWeekDays(
  { weekDays: a }: DateSet,
  { weekDays: b }: DateSet,
  at: Range,
): DateSet["weekDays"] {
  if (!a || !b) return a ?? b;
  if (a.nthWeekdays.length > 0 && b.nthWeekdays.length > 0) tooTangled(at);
  const among = (nths: readonly NthWeekday[], days: Values): NthWeekday[] =>
    nths.filter(({ weekday }) => days.includes(weekday));
  return {
    weekday: common(a.weekday, b.weekday)!,
    nthWeekdays: [...among(a.nthWeekdays, b.weekday), ...among(b.nthWeekdays, a.weekday)],
  };
}

function isEmpty({ monthDays, weekDays, month, year }: DateSet): boolean {
  const sizes = [monthDays, weekDays].map((days) => days && Object.values(days).flat().length);
  return [...sizes, month?.length, year?.length].includes(0);
}

export function intersect(
  left: readonly DateSet[],
  right: readonly DateSet[],
  at: Range,
): DateSet[] {
  if (left.length * right.length > MOST_SETS) tooTangled(at);
  const both = (a: DateSet, b: DateSet): DateSet => ({
    monthDays: bothMonthDays(a, b, at),
    weekDays: bothWeekDays(a, b, at),
    month: common(a.month, b.month),
    year: common(a.year, b.year),
  });
  return left.flatMap((a) => right.map((b) => both(a, b))).filter((set) => !isEmpty(set));
}

const fromEnd = (anchors: Values): DateSet["monthDays"] => ({
  day: [],
  specialDays: anchors.map((anchor) => ({ anchor, nearestWeekday: false })),
});

function otherWeekDays(
  { weekday, nthWeekdays }: NonNullable<DateSet["weekDays"]>,
  at: Range,
): DateSet[] {
  const named = [...new Set(nthWeekdays.map((each) => each.weekday))];
  const rest = { weekday: others([...weekday, ...named], 0, 6), nthWeekdays: [] };
  const partly = named.map((day): DateSet => {
    const nths = nthWeekdays.filter((each) => each.weekday === day).map(({ nth }) => nth);
    if (nths.includes("last") && nths.length > 1) tooTangled(at);
    if (nths.includes("last"))
      return {
        weekDays: { weekday: [day], nthWeekdays: [] },
        monthDays: fromEnd(valuesFrom(-30, -7)),
      };
    const left = others(nths as number[], 1, 5).map((nth) => ({ weekday: day, nth }));
    return { weekDays: { weekday: [], nthWeekdays: left } };
  });
  return [{ weekDays: rest }, ...partly];
}

/** Every date outside the set, in parts that do not overlap across months and years. */
export function complement({ monthDays, weekDays, month, year }: DateSet, at: Range): DateSet[] {
  const sets: DateSet[] = [];
  if (year) sets.push({ year: others(year, FIRST_YEAR, LAST_YEAR) });
  if (month) sets.push({ year, month: others(month, 1, 12) });
  if (monthDays) {
    const { day, specialDays } = monthDays;
    if (specialDays.some(({ nearestWeekday }) => nearestWeekday || day.length > 0)) tooTangled(at);
    const rest =
      day.length > 0
        ? { day: others(day, 1, 31), specialDays }
        : fromEnd(
            others(
              specialDays.map(({ anchor }) => anchor),
              -30,
              0,
            ),
          );
    sets.push({ year, month, monthDays: rest });
  }
  if (weekDays) sets.push(...otherWeekDays(weekDays, at).map((set) => ({ ...set, year, month })));
  return sets;
}
