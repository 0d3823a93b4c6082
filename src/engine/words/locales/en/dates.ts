import type { Dates, Days, MonthDays, Span } from "../../account.ts";
import { isRange, plainDays, sole } from "../../account/questions.ts";
import { isSingle } from "../../account/spans.ts";
import type { Conjunction } from "../../locale-kit.ts";
import { join, mark, type Phrase, say } from "../../phrase.ts";
import { condition, daysBeforeLast, monthDays, nthWeekdays, weekdays } from "./days.ts";
import { every, everyNth, list } from "./grammar.ts";

// prettier-ignore
export const MONTHS = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

type Limits = Pick<Dates, "months" | "years">;

const NO_LIMITS: Limits = { months: null, years: null };

/**
 * What follows the times, with its own leading space or comma. After times that already say
 * "every", it avoids a second one: "every hour on Sundays".
 */
export function dates(account: Dates, afterEvery: boolean): Phrase {
  const [only, ...others] = account.days;
  const limit = during(account);
  if (others.length > 0) {
    // One month is short enough to repeat.
    const isOneMonth = !account.years && sole(account.months) !== undefined;
    const each = isOneMonth ? account : NO_LIMITS;
    const choices = account.days.map((days) => say`on ${choice(days, each)}`);
    const scope = limit && !isOneMonth ? say`, in each case only ${limit}` : [];
    return say` ${join(choices, ", and also ")}${scope}`;
  }
  if (!only) return limit ? say`${afterEvery ? "" : " every day"} ${limit}` : [];
  if (only.kind === "weekdays") {
    const spans = only.weekdays;
    const names = weekdays(spans, "and", afterEvery ? "s" : "");
    if (isRange(spans)) return say`, ${names}${limit ? say`, ${limit}` : []}`;
    const link = afterEvery || spans[0]!.random ? "on" : "every";
    return say` ${link} ${names}${limit ? say` ${limit}` : []}`;
  }
  const countdown = only.kind === "monthDays" ? daysBeforeLast(only) : null;
  if (countdown) return say`, ${countdown}${ofMonths(account, "and")}`;
  if (only.kind === "nth" || only.onlyIf.length === 0)
    return say` on ${named(only, account, "and")}`;
  return say` on ${named(only, account, "or")}, if it is ${condition(only.onlyIf)}`;
}

/** Why no date matches. */
export function noSuchDate(account: Dates): Phrase {
  const [only, ...others] = account.days;
  if (!only || others.length > 0 || only.kind === "weekdays") return say`no date matches`;
  if (only.kind === "monthDays" && only.onlyIf.length > 0) {
    return say`${named(only, account, "or")} is never ${condition(only.onlyIf)}`;
  }
  return say`there is no ${onDate(only, account) ?? say`such day as ${named(only, account, "or")}`}`;
}

function choice(days: Days, limits: Limits): Phrase {
  if (days.kind !== "weekdays") return named(days, limits, "and");
  const limit = during(limits);
  const names = weekdays(days.weekdays, "and");
  return say`${days.weekdays[0]!.random ? "" : "every "}${names}${limit ? say` ${limit}` : []}`;
}

/** Days that belong to a month, with their months and years. */
function named(
  days: Exclude<Days, { kind: "weekdays" }>,
  limits: Limits,
  word: Conjunction,
): Phrase {
  const date = onDate(days, limits);
  if (date) return date;
  const which = days.kind === "nth" ? nthWeekdays(days.groups, word) : monthDays(days, word);
  const isBare = days.kind === "monthDays" && days.onlyIf.length > 0 && plainDays(days);
  return say`${which}${isBare && !limits.months ? yearsAfter(limits) : ofMonths(limits, word)}`;
}

function ofMonths(limits: Limits, word: Conjunction): Phrase {
  if (!limits.months) return say` of the month${yearsAfter(limits)}`;
  const each = isRange(limits.months) ? "every month from " : "";
  return say` of ${each}${months(limits.months, word)}${yearsAfter(limits)}`;
}

/** "25 December", for one day of one month. */
function onDate(days: Days, limits: Limits): Phrase | null {
  const day = days.kind === "monthDays" ? soleDay(days) : undefined;
  if (day === undefined || !limits.months || sole(limits.months) === undefined) return null;
  return say`${mark("day", day)} ${months(limits.months, "and")}${yearsAfter(limits)}`;
}

function soleDay(days: MonthDays): number | undefined {
  return sole(plainDays(days));
}

/** "in March", "from March through June in 2027", "in 2027" */
function during(limits: Limits): Phrase | null {
  if (!limits.months) return limits.years && years(limits.years);
  const link = isRange(limits.months) ? "from" : "in";
  return say`${link} ${months(limits.months, "and")}${yearsAfter(limits)}`;
}

function months(spans: readonly Span[], word: Conjunction): Phrase {
  const items = spans.map((span) => {
    const [from, to] = [MONTHS[span.from - 1]!, MONTHS[span.to - 1]!];
    const text = isSingle(span) ? from : `${from} through ${to}`;
    return mark("month", span.random ? `a random month from ${text}` : text);
  });
  return list(items, word);
}

function yearsAfter(limits: Limits): Phrase {
  if (!limits.years) return [];
  const year = "count" in limits.years ? undefined : sole(limits.years);
  if (year !== undefined && sole(limits.months) !== undefined) {
    return say` ${mark("year", year)}`;
  }
  const comma = year === undefined && limits.months && sole(limits.months) === undefined ? "," : "";
  return say`${comma} ${years(limits.years)}`;
}

function years(spans: NonNullable<Dates["years"]>): Phrase {
  if ("count" in spans) {
    return say`in ${mark("year", `${spans.count} of the years from ${spans.from} through ${spans.to}`)}`;
  }
  const { from, to, step } = spans[0] ?? {};
  if (spans.length === 1 && step && step > 1) {
    return mark("year", `${every(step, "year")} from ${from} through ${to}`);
  }
  const items = spans.map((span) => {
    const text = isSingle(span) ? `${span.from}` : `${span.from} through ${span.to}`;
    return mark("year", span.step > 1 ? `${everyNth(span.step, "year")} from ${text}` : text);
  });
  return say`${isRange(spans) ? "from" : "in"} ${list(items)}`;
}
