// With both day fields set, schedulers disagree on whether one match is enough.

import type { Diagnostic, Fix } from "../diagnostic.ts";
import { getDialect } from "../dialects/index.ts";
import type { Pattern } from "../schedule.ts";
import { fullName } from "../syntax/names.ts";
import { readRoughly } from "../syntax/read-as.ts";
import type { Word } from "../syntax/reader.ts";
import { means, writeTiming } from "../write/write-timing.ts";
import { type Row, type Trap, hint, rewriteFields, rowsOf, warning } from "./row.ts";

/** Adds only day 1, but its * makes Linux cron demand both fields. */
const STAR_FOR_DAY_ONE = "*/32,";
const STAR_ON_PURPOSE = /^\*\/(?:3[1-9]|[4-9]\d|\d{3,}),/;
const WEEK = 7;

/** The same two fields joined the other way, if the scheduler can say that in one line. */
function joinFixes(row: Row, dayJoin: Pattern["dayJoin"], day: Word): Fix[] {
  const { dialect } = row;
  const label = dayJoin === "and" ? "Require both" : "Run on either";
  const timing = { ...row.timing, patterns: [{ ...row.pattern, dayJoin }] };
  const text = writeTiming(timing, dialect, {
    names: { weekday: /[a-z]{3}/i.test(row.fields.weekday!.text) },
  });
  if (text === undefined) {
    const starred = rewriteFields(row, { day: STAR_FOR_DAY_ONE + day.text }, label);
    const to = row.span.to + STAR_FOR_DAY_ONE.length;
    return means(starred.text.slice(row.span.from, to), timing, dialect) ? [starred] : [];
  }
  const { schedule } = readRoughly(text, { dialect, options: {}, allowsCommand: false });
  const [written, ...others] = rowsOf(schedule!);
  if (others.length > 0 || dialect.grammar.notation !== "cron") return [];
  const { fields } = written!;
  return [rewriteFields(row, { day: fields.day?.text, weekday: fields.weekday?.text }, label)];
}

function weekdayWords({ weekday, nthWeekdays }: Pattern, word: Word): string {
  const isOneDay = weekday.length === 1 && nthWeekdays.length === 0;
  return isOneDay ? `${fullName("weekday", weekday[0]!)}s` : `weekday ${word.text}`;
}

function keepOneFixes(row: Row, day: Word, weekday: Word): Fix[] {
  const weekdayOnly = rewriteFields(
    row,
    { day: "*" },
    `Only ${weekdayWords(row.pattern, weekday)}`,
  );
  const dayOnly = rewriteFields(row, { weekday: "*" }, `Only day ${day.text}`);
  if (row.pattern.day.length === 31) return [weekdayOnly];
  return row.pattern.weekday.length === WEEK ? [dayOnly] : [weekdayOnly, dayOnly];
}

/** Seven days in a row hold each weekday once: the usual way to say "first Monday". */
function coversAWeek({ day, specialDays }: Pattern): boolean {
  return specialDays.length >= WEEK || (day.length >= WEEK && day.at(-1)! - day[0]! < day.length);
}

export const dayFields: Trap = (row): Diagnostic[] => {
  const { pattern, dialect } = row;
  const { day, weekday } = row.fields;
  if (!day || !weekday) return [];
  const limits = Number(pattern.day.length < 31) + Number(pattern.weekday.length < WEEK);
  const byDay = `day ${day.text}`;

  if (pattern.dayJoin === "or") {
    if (limits === 0) return [];
    const keepOne = keepOneFixes(row, day, weekday);
    if (limits === 1) {
      const message = `This runs every day: ${dialect.name} needs only one of ${byDay} and weekday ${weekday.text} to match, and one of them always does.`;
      return [warning("either-day", weekday, message, keepOne)];
    }
    const both = joinFixes(row, "and", day);
    const wayOut = both.length > 0 ? "" : " To require both, test one of them in the job.";
    const message = `${dialect.name} runs this on ${byDay} and also on ${weekdayWords(pattern, weekday)}, not only when both match.${wayOut}`;
    return [warning("either-day", weekday, message, both.length > 0 ? both : keepOne)];
  }

  const usualRule = getDialect(dialect.id).grammar.days;
  const isAskedFor = weekday.text.startsWith("+") || dialect.grammar.days !== usualRule;
  if (limits < 2 || isAskedFor || pattern.year?.length === 1) return [];
  if (usualRule === "either") {
    const starred = day.text.startsWith("*") ? day : weekday;
    const message = `${starred.text} starts with *, so ${dialect.name} runs this only when ${byDay} and weekday ${weekday.text} both match. Without the *, either would do.`;
    return STAR_ON_PURPOSE.test(day.text)
      ? [hint("leading-star", starred, message)]
      : [warning("leading-star", starred, message, joinFixes(row, "or", day))];
  }
  if (coversAWeek(pattern)) return [];
  const message = `${dialect.name} runs this only when ${byDay} and weekday ${weekday.text} both match, where most crons take either.`;
  const isFriday13th = pattern.day.join() === "13" && pattern.weekday.join() === "5";
  return isFriday13th
    ? [hint("both-days", weekday, message)]
    : [warning("both-days", weekday, message, keepOneFixes(row, day, weekday))];
};
