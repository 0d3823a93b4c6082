// Dates that some months, or all of them, do not have.

import type { Diagnostic, Fix } from "../diagnostic.ts";
import { lengthsOfMonth } from "../runs/month-days.ts";
import { timetableOf } from "../runs/timetable.ts";
import type { Pattern } from "../schedule.ts";
import { fullName } from "../syntax/names.ts";
import { type Word, splitWord } from "../syntax/reader.ts";
import { dayNumber, daysInMonth } from "../time/civil.ts";
import { sortedUnique } from "../values.ts";
import { type Row, type Trap, rewrite, warning } from "./row.ts";
import { listed, named } from "./wording.ts";

const LATE_DAY = /^(29|30|31)(W?)$/i;

function lengthsIn({ year }: Pattern, month: number): readonly number[] {
  return year ? sortedUnique(year.map((each) => daysInMonth(each, month))) : lengthsOfMonth(month);
}

function lastDayFixes(row: Row, item: Word): Fix[] {
  const isNearestWeekday = /W$/i.test(item.text);
  const label = `Use the last ${isNearestWeekday ? "weekday" : "day"}`;
  const last =
    row.dialect.grammar.notation === "cron"
      ? rewrite(row, item, isNearestWeekday ? "LW" : "L", label)
      : rewrite(row, { from: item.from - 1, to: item.to }, "~01", label);
  return [last, rewrite(row, item, isNearestWeekday ? "28W" : "28", "Use day 28")];
}

export const shortMonths: Trap = (row) => {
  const { pattern } = row;
  const word = row.fields.day;
  // 28-31 is the usual stand-in for the last day.
  if (!word || [28, 29, 30, 31].every((day) => pattern.day.includes(day))) return [];
  const lone = splitWord(word, ",").find(({ text }) => LATE_DAY.test(text));
  const startsLate = pattern.specialDays.length === 0 && pattern.day[0]! > 28;
  const item = lone ?? word;
  if (!lone && !startsLate) return [];
  const day = lone ? parseInt(lone.text) : pattern.day[0]!;
  const months = pattern.month.flatMap((month) => {
    const lengths = lengthsIn(pattern, month);
    if (lengths.every((length) => length >= day)) return [];
    const inLeapYears = lengths.some((length) => length >= day);
    return [fullName("month", month) + (inLeapYears ? " outside leap years" : "")];
  });
  if (months.length === 0) return [];
  const message = `There is no day ${day} in ${listed(months)}, so that run is skipped, not moved.`;
  return [warning("short-months", item, message, lastDayFixes(row, item))];
};

export const fifthWeekday: Trap = (row) => {
  const word = row.fields.weekday;
  const fifths = row.pattern.nthWeekdays.filter(({ nth }) => nth === 5);
  if (!word || fifths.length === 0) return [];
  const name = fullName("weekday", fifths[0]!.weekday);
  const message = `Only four or five months a year have a fifth ${name}. The others have no such run.`;
  const fixes = ["L", "#L"].map((last) =>
    rewrite(row, word, word.text.replaceAll(/#0*5/g, last), `Use the last ${name}`),
  );
  return [warning("fifth-weekday", word, message, fixes)];
};

export function neverRuns(row: Row): Diagnostic | undefined {
  const { pattern, timing } = row;
  if (Number.isFinite(timetableOf(timing).nextDay(dayNumber(timing.years[0], 1, 1)))) return;
  const { day } = row.fields;
  const longest = Math.max(...pattern.month.flatMap((month) => lengthsIn(pattern, month)));
  if (day && longest > 0 && pattern.day[0]! > longest) {
    const message = `This never runs: there is no day ${pattern.day[0]} in ${named("month", pattern.month)}${pattern.year ? " of the chosen years" : ""}.`;
    return warning("never-runs", day, message, lastDayFixes(row, day));
  }
  return warning("never-runs", row.span, "This never runs: no time matches all of its fields.");
}
