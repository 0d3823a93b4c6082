// Spells a pattern in systemd's notation.

import type { FieldName, Pattern, Values } from "../schedule.ts";
import { fullName } from "../syntax/names.ts";
import { isZoneName } from "../syntax/zone-name.ts";
import { twoDigits } from "../time/civil.ts";
import { sortedUnique } from "../values.ts";
import { seriesOf } from "./series.ts";

const SIZES: Partial<Record<FieldName, number>> = {
  second: 60,
  minute: 60,
  hour: 24,
  day: 31,
  month: 12,
};

/** Spells one number field. */
export function spellEventNumbers(values: Values, name: FieldName): string {
  const size = SIZES[name];
  if (values.length === size) return "*";
  const series = seriesOf(values, true);
  const step = values.length > 1 ? values[1]! - values[0]! : 0;
  // An open step that does not divide its field can overflow and swallow a run: *:0/7 misses midnight.
  const fillsField = name !== "day" && name !== "month" && step * values.length === size;
  if (fillsField && values.every((value, index) => value === values[0]! + index * step)) {
    return `${twoDigits(values[0]!)}/${step}`;
  }
  const items = series.map(({ first, last, step }) =>
    first === last
      ? twoDigits(first)
      : `${twoDigits(first)}..${twoDigits(last)}${step > 1 ? `/${step}` : ""}`,
  );
  return items.join(",");
}

export function spellEventWeekdays(weekdays: Values): string {
  const spell = (value: number): string => fullName("weekday", value).slice(0, 3);
  const fromMonday = sortedUnique(weekdays.map((weekday) => weekday || 7));
  return seriesOf(fromMonday, false)
    .map(({ first, last }) => (first === last ? spell(first) : `${spell(first)}..${spell(last)}`))
    .join(",");
}

/** The day with the mark before it: `-15`, or `~01` for the last. */
function spellDay({ day, specialDays }: Pattern): string | undefined {
  if (specialDays.length === 0)
    return day.length > 0 ? `-${spellEventNumbers(day, "day")}` : undefined;
  const countsBack = specialDays.every(
    ({ anchor, nearestWeekday }) => anchor <= 0 && !nearestWeekday,
  );
  if (day.length > 0 || !countsBack) return undefined;
  return `~${spellEventNumbers(sortedUnique(specialDays.map(({ anchor }) => 1 - anchor)), "day")}`;
}

export function writeEvent(pattern: Pattern, zone: string | undefined): string | undefined {
  const { year, weekday } = pattern;
  const day = spellDay(pattern);
  if (!day || pattern.dayJoin === "or" || pattern.nthWeekdays.length > 0) return undefined;
  const month = spellEventNumbers(pattern.month, "month");
  const date = `${year ? spellEventNumbers(year, "year") : "*"}-${month}${day}`;
  const time = (["hour", "minute", "second"] as const).map((name) =>
    spellEventNumbers(pattern[name], name),
  );
  const parts = [
    weekday.length < 7 && spellEventWeekdays(weekday),
    date,
    time.join(":"),
    zone && isZoneName(zone) && zone,
  ];
  return parts.filter(Boolean).join(" ");
}
