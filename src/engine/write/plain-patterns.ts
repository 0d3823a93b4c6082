import { EVERY_SECOND } from "../pattern.ts";
import type { Pattern, Values } from "../schedule.ts";
import { type MonthShape, monthShapes } from "./month-shapes.ts";

interface Row {
  readonly day: Values;
  readonly weekday: Values;
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** One month's dates, grouped by the weekdays on which they always have a run. */
function rowsOf(shapes: readonly MonthShape[]): Row[] {
  const dates = EVERY_SECOND.day.flatMap((day) => {
    const weekday = EVERY_SECOND.weekday.filter((wanted) => {
      const cases = shapes.filter(
        ({ length, firstWeekday }) => day <= length && (firstWeekday + day - 1) % 7 === wanted,
      );
      return cases.length > 0 && cases.every(({ mask }) => mask & (1 << (day - 1)));
    });
    return weekday.length > 0 ? [{ day, weekday }] : [];
  });
  return groupBy(dates, ({ weekday }) => weekday.join()).map((group) => ({
    day: group.map(({ day }) => day),
    weekday: group[0]!.weekday,
  }));
}

/**
 * Splits a pattern into several that have no L, W or # and demand both day fields. They fall short
 * where a date depends on February's length, so the caller must check them.
 */
export function plainPatterns(pattern: Pattern): Pattern[] {
  const { day, weekday, specialDays, nthWeekdays } = EVERY_SECOND;
  if (pattern.dayJoin === "or") {
    const halves: Pattern[] = [
      { ...pattern, weekday, nthWeekdays, dayJoin: "and" },
      { ...pattern, day, specialDays, dayJoin: "and" },
    ];
    return halves.flatMap(plainPatterns);
  }
  if (pattern.specialDays.length + pattern.nthWeekdays.length === 0) return [pattern];
  return plainUnion([pattern]);
}

/** The days of patterns with the same times and years, as plain ones that share no day. */
export function plainUnion(patterns: readonly Pattern[]): Pattern[] {
  const { specialDays, nthWeekdays, dayJoin } = EVERY_SECOND;
  const rows = groupBy(monthShapes(patterns), ({ month }) => String(month)).flatMap((shapes) =>
    rowsOf(shapes).map((row) => ({ row, month: shapes[0]!.month })),
  );
  return groupBy(rows, ({ row }) => JSON.stringify(row)).map((group) => ({
    ...patterns[0]!,
    ...group[0]!.row,
    dayJoin,
    specialDays,
    nthWeekdays,
    month: group.map(({ month }) => month),
  }));
}
