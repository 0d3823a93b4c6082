// What a guard must test so that a line which runs too often keeps only the wanted runs.

import { LATEST } from "../runs/run-source.ts";
import type { Cycle, Pattern, SpecialDay } from "../schedule.ts";
import { DAY, dateOfDay } from "../time/civil.ts";
import { startOfDay, wallAt } from "../time/instants.ts";
import { modulo } from "../values.ts";
import { all, any, isIn } from "./shell.ts";
import type { Strand } from "./strands.ts";

function onSpecialDay({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): string {
  const spell = (shift: number): string => {
    const at = anchor + shift;
    return anchor > 0 ? String(at) : `last${at > 0 ? "+" : ""}${at || ""}`;
  };
  const dayIs = (shift: number): string => `day == ${spell(shift)}`;
  if (!nearestWeekday) return dayIs(0);
  const [mayBeFirst, mayBeLast] = [anchor === 1 || anchor <= -27, anchor === 0 || anchor >= 28];
  return any(
    all(dayIs(0), "weekday % 6 > 0"),
    all(dayIs(-1), "weekday == 5", anchor > 28 && "day < last"),
    anchor !== 0 && all(dayIs(1), "weekday == 1", anchor < -27 && "day > 1"),
    mayBeFirst && all("day == 3", "weekday == 1", anchor < 0 && `${spell(0)} == 1`),
    mayBeLast &&
      !dropsFinalSunday &&
      all(dayIs(-2), "weekday == 5", anchor > 0 && `last == ${anchor}`),
  );
}

/** `line` has plain day fields, and holds all the pattern's days. */
export function onDays(pattern: Pattern, line: Pattern): string {
  const byDate = any(
    pattern.day.length > 0 && isIn("day", pattern.day, line.day),
    ...pattern.specialDays.map(onSpecialDay),
  );
  const byWeekday = any(
    pattern.weekday.length > 0 && isIn("weekday", pattern.weekday, line.weekday),
    ...pattern.nthWeekdays.map(({ weekday, nth }) =>
      all(
        isIn("weekday", [weekday], line.weekday),
        nth === "last"
          ? "day > last-7"
          : all(nth > 1 && `day > ${nth * 7 - 7}`, nth < 5 && `day <= ${nth * 7}`),
      ),
    ),
  );
  return all(
    isIn("month", pattern.month, line.month),
    (pattern.dayJoin === "and" ? all : any)(byDate, byWeekday),
    pattern.year !== null && isIn("year", pattern.year),
  );
}

export function inCycle({ unit, every, firstDay = 0 }: Cycle): string {
  const { year, month } = dateOfDay(firstDay);
  const counters = {
    day: ["days", firstDay],
    week: ["(days+3)/7", Math.floor((firstDay + 3) / 7)],
    month: ["(year*12+month)", year * 12 + month],
    year: ["year", year],
  } as const;
  const [counter, origin] = counters[unit];
  return `${counter} % ${every} == ${modulo(origin, every)}`;
}

/** For a line that runs every `step` seconds. A run may start up to a step late. */
export function inPeriod(seconds: number, step: number, wall: number): string {
  const shift = modulo(wall, step);
  const counter = shift ? `(seconds-${shift})` : "seconds";
  return `${counter}/${step} % ${seconds / step} == ${modulo((wall - shift) / step, seconds / step)}`;
}

function digits(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(0, 19).replace(/\D/g, "");
}

/** By date where that is enough. Otherwise by UTC's clock, which never shows a time twice. */
export function inForce({ endless, next, waits, last }: Strand, zone: string): string {
  const dayOf = (at: number): number => Math.floor(wallAt(at, zone) / DAY);
  const date = (at: number): string => digits(wallAt(at, zone)).slice(0, 8);
  const opensDay = endless.first(startOfDay(dayOf(next), zone), next - 1, 1).length === 0;
  const start = waits && (opensDay ? `today >= ${date(next)}` : `utc >= ${digits(next / 1000)}`);
  if (last === undefined) return all(start);
  const after = endless.first(last + 1, LATEST, 1)[0]!;
  return all(
    start,
    dayOf(after) > dayOf(last) ? `today <= ${date(last)}` : `utc < ${digits(after / 1000)}`,
  );
}
