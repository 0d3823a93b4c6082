// Cuts times of day, and stretches of the calendar, into patterns that share no run.

import { EVERY_SECOND } from "../pattern.ts";
import { matchingDays } from "../runs/month-days.ts";
import type { Pattern, Values } from "../schedule.ts";
import { LAST_YEAR } from "../limits.ts";
import { HOUR, MINUTE, civilOfWall, dayNumber, daysInMonth, weekdayOfDay } from "../time/civil.ts";
import { valuesFrom } from "../values.ts";
import { daysOfMask } from "./month-shapes.ts";
import { groupBy } from "./plain-patterns.ts";

export type Times = Pick<Pattern, "hour" | "minute" | "second">;

/** Groups the values by `outer`, and joins the groups that have the same `inner` values. */
function products(
  values: Values,
  outer: (value: number) => number,
  inner: (value: number) => number,
): [Values, Values][] {
  const rows = groupBy(values, (value) => String(outer(value)))
    .map((group) => ({ key: outer(group[0]!), rest: group.map(inner) }))
    .sort((a, b) => a.key - b.key);
  return groupBy(rows, ({ rest }) => rest.join()).map((group) => [
    group.map(({ key }) => key),
    group[0]!.rest,
  ]);
}

/** Takes ascending seconds since midnight. */
export function splitTimes(times: Values): Times[] {
  const hourOf = (minutes: number): number => Math.floor(minutes / 60);
  const minuteOf = (minutes: number): number => minutes % 60;
  const bySecond = products(
    times,
    (time) => Math.floor(time / MINUTE),
    (time) => time % MINUTE,
  );
  return bySecond.flatMap(([minutes, second]) => {
    const byHour = products(minutes, hourOf, minuteOf);
    const byMinute = products(minutes, minuteOf, hourOf);
    return byMinute.length < byHour.length
      ? byMinute.map(([minute, hour]) => ({ hour, minute, second }))
      : byHour.map(([hour, minute]) => ({ hour, minute, second }));
  });
}

const LARGEST_FIRST = ["year", "month", "day", "hour", "minute", "second"] as const;
const ALL_YEARS = valuesFrom(1, LAST_YEAR);

/** The runs at a wall time and after it (`side` 1) or before it (-1). */
export function clipPattern(pattern: Pattern, wall: number, side: 1 | -1): Pattern[] {
  const edge = civilOfWall(wall);
  const pieces: Pattern[] = [];
  let rest = pattern;
  for (const name of LARGEST_FIRST) {
    if (name === "day") {
      const firstWeekday = weekdayOfDay(dayNumber(edge.year, edge.month, 1));
      const day = daysOfMask(matchingDays(rest, daysInMonth(edge.year, edge.month), firstWeekday));
      const { weekday, nthWeekdays, specialDays, dayJoin } = EVERY_SECOND;
      rest = { ...rest, day, weekday, nthWeekdays, specialDays, dayJoin };
    }
    const values = rest[name] ?? ALL_YEARS;
    const isWhole = side > 0 ? wall === startOf(wall, name) : wall + 1 === startOf(wall + 1, name);
    const kept = values.filter((value) => (value - edge[name]) * side >= (isWhole ? 0 : 1));
    if (kept.length > 0) pieces.push({ ...rest, [name]: kept });
    if (isWhole || !values.includes(edge[name])) break;
    rest = { ...rest, [name]: [edge[name]] };
  }
  return pieces;
}

function startOf(wall: number, name: (typeof LARGEST_FIRST)[number]): number {
  const { year, month, day, hour, minute } = civilOfWall(wall);
  if (name === "second") return wall;
  const date = dayNumber(year, name === "year" ? 1 : month, /year|month/.test(name) ? 1 : day);
  const time =
    name === "minute" ? hour * HOUR + minute * MINUTE : name === "hour" ? hour * HOUR : 0;
  return date * 24 * HOUR + time;
}
