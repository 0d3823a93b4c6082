import type { FieldName } from "../engine/schedule.ts";

/** Spelled out, because Tailwind finds class names by reading the source. */
export const FIELD_TEXT: Readonly<Record<FieldName, string>> = {
  second: "text-second",
  minute: "text-minute",
  hour: "text-hour",
  day: "text-day",
  month: "text-month",
  weekday: "text-weekday",
  year: "text-year",
};
