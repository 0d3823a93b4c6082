import { EVERY_SECOND } from "../pattern.ts";
import type { Pattern, Values } from "../schedule.ts";
import { type MonthShape, monthShapes } from "./month-shapes.ts";

interface Row {
  readonly day: Values;
  readonly weekday: Values;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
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
  const rows = groupBy(monthShapes([pattern]), ({ month }) => String(month)).flatMap((shapes) =>
    rowsOf(shapes).map((row) => ({ row, month: shapes[0]!.month })),
  );
  return groupBy(rows, ({ row }) => JSON.stringify(row)).map((group) => ({
    ...pattern,
    ...group[0]!.row,
    specialDays,
    nthWeekdays,
    month: group.map(({ month }) => month),
  }));
}
