import { EVERY_SECOND } from "../../pattern.ts";
import type { Pattern } from "../../schedule.ts";
import { HOUR, MINUTE } from "../../time/civil.ts";
import { sortedUnique } from "../../values.ts";
import type { DateSet } from "../request.ts";

type TimeFields = Pick<Pattern, "hour" | "minute" | "second">;

/** Joins the items that are alike in everything but the named fields. */
function joined<T extends object>(
  items: readonly T[],
  fields: readonly (keyof T)[],
  join: (a: T, b: T) => T,
): T[] {
  const groups = new Map<string, T>();
  for (const item of items) {
    const key = JSON.stringify(
      Object.entries(item).filter(([name]) => !fields.includes(name as keyof T)),
    );
    const known = groups.get(key);
    groups.set(key, known ? join(known, item) : item);
  }
  return [...groups.values()];
}

function along<T extends Record<Field, readonly number[]>, Field extends string>(
  items: readonly T[],
  field: Field,
): T[] {
  return joined(items, [field], (a, b) => ({
    ...a,
    [field]: sortedUnique([...a[field], ...b[field]]),
  }));
}

/** Fields multiply, so 09:15 and 17:45 stay apart. */
function timeFields(times: readonly number[]): TimeFields[] {
  const minutes = new Map<number, number[]>();
  for (const time of times) {
    const start = time - (time % MINUTE);
    if (!minutes.has(start)) minutes.set(start, []);
    minutes.get(start)!.push(time % MINUTE);
  }
  const each = [...minutes].map(([start, second]) => ({
    second,
    minute: [(start / MINUTE) % 60],
    hour: [Math.floor(start / HOUR)],
  }));
  return along(along(each, "minute"), "hour");
}

export function patternsOf(times: readonly number[], sets: readonly DateSet[]): Pattern[] {
  const fields = timeFields(times);
  return sets.flatMap(({ monthDays, weekDays, month = EVERY_SECOND.month, year = null }) =>
    fields.map((time) => ({
      ...EVERY_SECOND,
      ...time,
      ...monthDays,
      day: sortedUnique(monthDays?.day ?? EVERY_SECOND.day),
      ...weekDays,
      month,
      year,
    })),
  );
}

function distinct<T>(items: readonly T[]): T[] {
  return joined(
    items.map((item) => ({ item })),
    [],
    (a) => a,
  ).map(({ item }) => item);
}

/** "The 1st" and "Fridays" at the same times are one pattern with cron's either-day rule. */
function withEitherDay(patterns: readonly Pattern[]): Pattern[] {
  const isByDate = ({ day, weekday }: Pattern): boolean => day.length < 31 && weekday.length === 7;
  const isByWeekday = ({ day, weekday }: Pattern): boolean =>
    day.length === 31 && weekday.length < 7;
  const halves = patterns.filter((pattern) => isByDate(pattern) || isByWeekday(pattern));
  const whole = joined(
    halves,
    ["day", "specialDays", "weekday", "nthWeekdays"],
    (a, b): Pattern => {
      const [date, { weekday, nthWeekdays }] = isByDate(a) ? [a, b] : [b, a];
      return { ...date, weekday, nthWeekdays, dayJoin: "or" };
    },
  );
  return [...whole, ...patterns.filter((pattern) => !halves.includes(pattern))];
}

/** As few patterns as simple joins can make, so that one expression is offered where one will do. */
export function merged(patterns: readonly Pattern[]): Pattern[] {
  let left = joined(patterns, ["day", "specialDays"], (a, b) => {
    const day = sortedUnique([...a.day, ...b.day]);
    return {
      ...a,
      day,
      specialDays: day.length === 31 ? [] : distinct([...a.specialDays, ...b.specialDays]),
    };
  });
  left = joined(left, ["weekday", "nthWeekdays"], (a, b) => {
    const weekday = sortedUnique([...a.weekday, ...b.weekday]);
    const nthWeekdays = distinct([...a.nthWeekdays, ...b.nthWeekdays]).filter(
      (nth) => !weekday.includes(nth.weekday),
    );
    return { ...a, weekday, nthWeekdays };
  });
  for (const field of ["month", "second", "minute", "hour"] as const) left = along(left, field);
  return left.length < patterns.length ? merged(left) : withEitherDay(left);
}
