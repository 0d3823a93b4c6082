// Finds the plan that a schedule stands for. A guess counts only if it is proven to have its runs.

import { sameTiming } from "../../../engine/analysis/equivalence.ts";
import type { CalendarTiming, Pattern, Schedule } from "../../../engine/schedule.ts";
import { MINUTE } from "../../../engine/time/civil.ts";
import { sortedUnique } from "../../../engine/values.ts";
import { dayForms } from "../../../engine/write/day-forms.ts";
import { FIRST_PLAN, MINUTES_PER_DAY, type Plan, timingsOf } from "./plan.ts";

export const MOST_TIMES = 8;
/** Fewer runs in a day read better as times than as an interval. */
const FEWEST_IN_INTERVAL = 4;

function monthDays({ day, specialDays, nthWeekdays }: Pattern): Partial<Plan> {
  if (nthWeekdays[0]) return { dayKind: "nth", nth: nthWeekdays[0] };
  if (!specialDays[0]) return { dayKind: "dates", dates: day };
  const { anchor, nearestWeekday } = specialDays[0];
  const dayKind = "special";
  if (anchor > 0) return { dayKind, special: "nearestWeekday", nearestTo: anchor };
  if (anchor < 0) return { dayKind, special: "beforeLastDay", daysBeforeLast: -anchor };
  return { dayKind, special: nearestWeekday ? "lastWeekday" : "lastDay" };
}

function days(pattern: Pattern): Partial<Plan> {
  const { day, month, weekday, nthWeekdays } = pattern;
  if (month.length < 12) return { repeat: "yearly", months: month, ...monthDays(pattern) };
  if (day.length < 31 || nthWeekdays.length > 0)
    return { repeat: "monthly", ...monthDays(pattern) };
  return weekday.length < 7 ? { repeat: "weekly", weekdays: weekday } : { repeat: "daily" };
}

function interval(times: readonly number[], { weekday }: Pattern): Partial<Plan> {
  const gaps = times.map((time, index) => (times[index + 1] ?? times[0]! + MINUTES_PER_DAY) - time);
  const step = Math.min(...gaps);
  // The runs begin after the longest pause, which need not be the one over midnight.
  const pause = gaps.lastIndexOf(Math.max(...gaps));
  const first = times[(pause + 1) % times.length]!;
  const firstHour = Math.floor(first / 60);
  const lastHour = gaps[pause] === step ? 23 : Math.floor(times[pause]! / 60);
  const limits = { firstHour, lastHour, activeWeekdays: weekday };
  return step % 60 === 0
    ? { ...limits, repeat: "hourly", hourStep: step / 60, minutePast: first % 60 }
    : { ...limits, repeat: "minutes", minuteStep: step };
}

function* guesses({ patterns }: CalendarTiming): Generator<Partial<Plan>> {
  const times = sortedUnique(
    patterns.flatMap(({ hour, minute }) => hour.flatMap((h) => minute.map((m) => h * 60 + m))),
  );
  const isPlain = patterns.every(({ second, year }) => second.join() === "0" && !year);
  if (times.length === 0 || !isPlain) return;
  for (const pattern of dayForms(patterns)) {
    if (times.length >= FEWEST_IN_INTERVAL) yield interval(times, pattern);
    if (times.length <= MOST_TIMES) yield { ...days(pattern), times };
  }
}

/** `undefined` when the form cannot show all of the schedule. */
export function readPlan({ timing, windows, source }: Schedule): Plan | undefined {
  if (timing.kind === "boot" || windows.length > 0 || source.lacksJobName) return undefined;
  if (timing.kind === "period") {
    const minuteStep = timing.seconds / MINUTE;
    if (!Number.isInteger(minuteStep) || minuteStep > MINUTES_PER_DAY) return undefined;
    return minuteStep % 60 === 0
      ? { ...FIRST_PLAN, repeat: "hourly", hourStep: minuteStep / 60 }
      : { ...FIRST_PLAN, repeat: "minutes", minuteStep };
  }
  for (const guess of guesses(timing)) {
    const plan = { ...FIRST_PLAN, ...guess };
    if (timingsOf(plan).some((each) => sameTiming(each, timing))) return plan;
  }
  return undefined;
}
