import type { Dialect } from "../dialects/dialect.ts";
import { EVERY_SECOND } from "../pattern.ts";
import type { FieldName, NthWeekday, Pattern, SpecialDay, Values } from "../schedule.ts";
import { sameValues, valuesFrom } from "../values.ts";
import { spellSpecialDay } from "../write/cron-row.ts";

/** What one field selects. Only the day has special days, and only the weekday has nth weekdays. */
export interface Selection {
  readonly values: Values;
  readonly specialDays: readonly SpecialDay[];
  readonly nthWeekdays: readonly NthWeekday[];
}

export const NOTHING: Selection = { values: [], specialDays: [], nthWeekdays: [] };

export function justValues(values: Values): Selection {
  return { ...NOTHING, values };
}

export function sizeOf({ values, specialDays, nthWeekdays }: Selection): number {
  return values.length + specialDays.length + nthWeekdays.length;
}

export function everyValue(name: FieldName, { grammar }: Dialect): Values {
  if (name !== "year") return EVERY_SECOND[name];
  const { min, max, starMin = min, starMax = max } = grammar.bounds.year;
  return valuesFrom(Math.max(min, starMin), starMax);
}

export function isEvery({ values }: Selection, name: FieldName, dialect: Dialect): boolean {
  return sameValues(values, everyValue(name, dialect));
}

export function selectionOf(pattern: Pattern, name: FieldName, dialect: Dialect): Selection {
  return {
    values: pattern[name] ?? everyValue(name, dialect),
    specialDays: name === "day" ? pattern.specialDays : [],
    nthWeekdays: name === "weekday" ? pattern.nthWeekdays : [],
  };
}

export function withSelection(pattern: Pattern, name: FieldName, selection: Selection): Pattern {
  return {
    ...pattern,
    [name]: selection.values,
    ...(name === "day" && { specialDays: selection.specialDays }),
    ...(name === "weekday" && { nthWeekdays: selection.nthWeekdays }),
  };
}

function lettersOf({ specialDays, nthWeekdays }: Selection): string {
  const nths = nthWeekdays.map(({ weekday, nth }) => `${weekday}#${nth}`);
  return [...new Set([...specialDays.map(spellSpecialDay), ...nths])].sort().join();
}

export function sameSelection(a: Selection, b: Selection): boolean {
  return sameValues(a.values, b.values) && lettersOf(a) === lettersOf(b);
}
