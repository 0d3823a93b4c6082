// Says why a scheduler has no text for a timing.

import type { Dialect } from "../dialects/dialect.ts";
import { isPlan } from "../plan.ts";
import { everRuns } from "../runs/month-days.ts";
import type { CalendarTiming, Pattern, Timing } from "../schedule.ts";
import { FEATURES, type Feature } from "../syntax/features.ts";
import { writeTiming } from "./write-timing.ts";

const PLAN_NAMES = {
  interval: "an interval that counts on across weeks, months and years",
  elapsed: "a period with a set phase",
  once: "a single run",
  combined: "a combined schedule",
};

/** What the pattern's day items need, in the order in which a lack is worth naming. */
function featuresOf({ day, specialDays, weekday, nthWeekdays }: Pattern): Feature[] {
  const needed = specialDays.map(({ anchor, nearestWeekday }): Feature => {
    if (anchor > 0) return "nearestWeekday";
    if (anchor === 0) return nearestWeekday ? "lastWeekday" : "lastDay";
    return nearestWeekday ? "weekdayBeforeLastDay" : "beforeLastDay";
  });
  const isWeekdayList = weekday.length + nthWeekdays.length > 1;
  for (const { nth } of nthWeekdays) {
    needed.push(nth === "last" ? "lastOfMonth" : "nthOfMonth");
    if (nth === 5) needed.push("fifthOfMonth");
    if (isWeekdayList) needed.push(nth === "last" ? "lettersInList" : "nthInList");
  }
  if (specialDays.length > 0 && day.length + specialDays.length > 1) needed.push("lettersInList");
  return specialDays.length > 1 ? [...needed, "lastDayBesideLastWeekday"] : needed;
}

function joinObstacle(pattern: Pattern, { name, grammar }: Dialect): string | undefined {
  if (pattern.day.length === 31 || pattern.weekday.length === 7) return undefined;
  if (grammar.days === "oneIsQuestion" || grammar.days === "oneIsStar") {
    return `${name} takes either days of the month or weekdays, and this schedule needs the two together.`;
  }
  if (pattern.dayJoin === "or" && grammar.days === "both") {
    return `${name} runs only when day and weekday both match, and this schedule runs when either does.`;
  }
  if (pattern.dayJoin === "and" && grammar.days === "either" && !grammar.features.has("bothDays")) {
    return `${name} runs when either day or weekday matches, and this schedule needs both to match.`;
  }
  return undefined;
}

export function patternObstacle(pattern: Pattern, dialect: Dialect): string {
  const { name, grammar } = dialect;
  const hasField = (field: "second" | "year"): boolean =>
    grammar.layouts.some((layout) => layout.includes(field));
  if (!hasField("second") && pattern.second.join() !== "0") {
    return `${name} has no seconds field, so it runs only on the full minute.`;
  }
  if (!hasField("year") && pattern.year)
    return `${name} has no year field, so it would run every year.`;
  const lacking = featuresOf(pattern).find((feature) => !grammar.features.has(feature));
  if (lacking && grammar.notation === "cron") {
    const subject = grammar.undocumented?.has(lacking) ? `The docs of ${name} show` : `${name} has`;
    return `${subject} no ${FEATURES[lacking].name}.`;
  }
  const join = joinObstacle(pattern, dialect);
  if (join) return join;
  if (grammar.notation === "cron" && pattern.specialDays.some(({ anchor }) => anchor >= 28)) {
    return `${name} treats W differently when that day is a Sunday that ends the month.`;
  }
  return pattern.specialDays.some(({ nearestWeekday }) => nearestWeekday)
    ? `${name} has no way to move a day to the nearest weekday.`
    : `${name} cannot select this mix of days in one expression.`;
}

function calendarObstacle(timing: CalendarTiming, dialect: Dialect): string {
  const patterns = timing.patterns.filter(everRuns);
  if (patterns.length === 0) return "This schedule never runs, so there are no runs to keep.";
  const stuck = patterns.find(
    (pattern) => !writeTiming({ ...timing, patterns: [pattern] }, dialect),
  );
  if (stuck) return patternObstacle(stuck, dialect);
  return dialect.grammar.lines
    ? "The lines would be longer than the limit of 2,000 characters."
    : `${dialect.name} takes one expression, and these ${patterns.length} lines do not merge into one.`;
}

export function obstacleTo(timing: Timing, dialect: Dialect): string {
  if (timing.kind === "calendar") return calendarObstacle(timing, dialect);
  if (isPlan(timing))
    return `${dialect.name} has no single expression for ${PLAN_NAMES[timing.kind]}.`;
  if (timing.kind === "boot") return `${dialect.name} has no schedule that means “at startup”.`;
  const countsMinutes = writeTiming({ ...timing, seconds: 60 }, dialect) !== undefined;
  return countsMinutes
    ? `${dialect.name} counts a period in whole minutes.`
    : `${dialect.name} follows the clock, and cannot count elapsed time from a start.`;
}
