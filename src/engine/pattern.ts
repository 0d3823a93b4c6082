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
