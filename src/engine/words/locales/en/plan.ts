import type { Days } from "../../account.ts";
import { isRange, sole } from "../../account/questions.ts";
import type { Style } from "../../locale.ts";
import { type Phrase, say } from "../../phrase.ts";
import type { DateTime, Interval, YearDay } from "../../plan-account.ts";
import type { PlanWords } from "../../plan-wording.ts";
import { MONTHS } from "./dates.ts";
import { monthDays, nthWeekdays, weekdays } from "./days.ts";
import { every, length, list, pace } from "./grammar.ts";
import { clock, times } from "./times.ts";

function yearDay({ month, day }: YearDay): Phrase {
  return say`${day} ${MONTHS[month - 1]!}`;
}

function moment(at: DateTime, style: Style): Phrase {
  const time = at.time ? say`${clock(at.time, style)}${at.isUtc ? " UTC" : ""} on ` : [];
  return say`${time}${yearDay(at)} ${at.year}`;
}

function named(days: Days): Phrase {
  if (days.kind === "weekdays") return weekdays(days.weekdays, "and");
  return days.kind === "nth" ? nthWeekdays(days.groups, "and") : monthDays(days, "and");
}

function interval(plan: Interval, style: Style): Phrase {
  const days = [...plan.days.map(named), ...plan.yearDays.map(yearDay)];
  const at = times(plan.times, style);
  const [first] = plan.days;
  if (plan.every <= 2 && first?.kind === "weekdays" && sole(first.weekdays) !== undefined) {
    return say`${at} every ${plan.every === 2 ? "other " : ""}${list(days)}`;
  }
  const cycle = plan.every === 2 ? `every other ${plan.unit}` : every(plan.every, plan.unit);
  const link = first?.kind === "weekdays" && isRange(first.weekdays) ? ", " : " on ";
  return say`${at} ${cycle}${days.length > 0 ? link : ""}${list(days)}`;
}

export const planWords: PlanWords = {
  joins: { or: " or ", longOr: ", or ", then: ", then " },
  interval,
  elapsed: pace,
  once: (at, style) => say`once at ${moment(at, style)}`,
  starting: (at, style) => say`starting ${at.time ? "at " : ""}${moment(at, style)}`,
  countedFrom: (at, style) => say`counted from ${moment(at, style)}`,
  from: (at, style) => say`from ${moment(at, style)}`,
  through: (at, style) => say`through ${moment(at, style)}`,
  apart: (gap) => say`at least ${length(gap)} apart`,
  lasting: (duration) => say`for ${length(duration)}`,
  atMost: (runs) => say`at most ${runs} run${runs === 1 ? "" : "s"}`,
};
