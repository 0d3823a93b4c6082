import type { FieldName, Pattern } from "./schedule.ts";
import type { CivilTime } from "./time/civil.ts";
import { valuesFrom } from "./values.ts";

export const FIELD_NAMES: readonly FieldName[] = [
  "second",
  "minute",
  "hour",
  "day",
  "month",
  "weekday",
  "year",
];

export const EVERY_SECOND: Pattern = {
  second: valuesFrom(0, 59),
  minute: valuesFrom(0, 59),
  hour: valuesFrom(0, 23),
  day: valuesFrom(1, 31),
  specialDays: [],
  month: valuesFrom(1, 12),
  weekday: valuesFrom(0, 6),
  nthWeekdays: [],
  dayJoin: "and",
  year: null,
};

export function oneOffPattern({ year, month, day, hour, minute, second }: CivilTime): Pattern {
  return {
    ...EVERY_SECOND,
    second: [second],
    minute: [minute],
    hour: [hour],
    day: [day],
    month: [month],
    year: [year],
  };
}

/** The date and time of a pattern that spells out just one. */
export function onlyTimeOf(pattern: Pattern): CivilTime | undefined {
  const { year, month, day, hour, minute, second } = pattern;
  const isPlainDate =
    pattern.specialDays.length === 0 && pattern.dayJoin === "and" && pattern.weekday.length === 7;
  if (!year || !isPlainDate) return undefined;
  if ([year, month, day, hour, minute, second].some(({ length }) => length !== 1)) return undefined;
  return {
    year: year[0]!,
    month: month[0]!,
    day: day[0]!,
    hour: hour[0]!,
    minute: minute[0]!,
    second: second[0]!,
  };
}
