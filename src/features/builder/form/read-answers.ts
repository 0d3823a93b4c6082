// Finds the answers that a schedule stands for. A guess counts only if it is proven to have its runs.

import { sameTiming } from "../../../engine/analysis/equivalence.ts";
import type {
  CalendarTiming,
  IntervalTiming,
  Pattern,
  PlanTiming,
  Schedule,
} from "../../../engine/schedule.ts";
import { spellPlan } from "../../../engine/write/plan-text.ts";
import { isPlan } from "../../../engine/plan.ts";
import { MINUTE, wallOfCivil } from "../../../engine/time/civil.ts";
import { sortedUnique } from "../../../engine/values.ts";
import { dayForms } from "../../../engine/write/day-forms.ts";
import { FIRST_ANSWERS, MINUTES_PER_DAY, type Answers, timingsOf } from "./answers.ts";
import { planOf } from "./plan-of.ts";

export const MOST_TIMES = 8;
/** Fewer runs in a day read better as times than as steps. */
const FEWEST_IN_STEPS = 4;

function monthDays({ day, specialDays, nthWeekdays }: Pattern): Partial<Answers> {
  if (nthWeekdays[0]) return { dayKind: "nth", nth: nthWeekdays[0] };
  if (!specialDays[0]) return { dayKind: "dates", dates: day };
  const { anchor, nearestWeekday } = specialDays[0];
  const dayKind = "special";
  if (anchor > 0) return { dayKind, special: "nearestWeekday", nearestTo: anchor };
  if (anchor < 0) return { dayKind, special: "beforeLastDay", daysBeforeLast: -anchor };
  return { dayKind, special: nearestWeekday ? "lastWeekday" : "lastDay" };
}

function days(pattern: Pattern): Partial<Answers> {
  const { day, month, weekday, nthWeekdays } = pattern;
  if (month.length < 12) return { repeat: "yearly", months: month, ...monthDays(pattern) };
  if (day.length < 31 || nthWeekdays.length > 0)
    return { repeat: "monthly", ...monthDays(pattern) };
  return weekday.length < 7 ? { repeat: "weekly", weekdays: weekday } : { repeat: "daily" };
}

function steps(times: readonly number[], { weekday }: Pattern): Partial<Answers> {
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

function minutesOf(patterns: readonly Pattern[]): number[] {
  return sortedUnique(
    patterns.flatMap(({ hour, minute }) => hour.flatMap((h) => minute.map((m) => h * 60 + m))),
  );
}

function* oneOff(pattern: Pattern): Generator<Partial<Answers>> {
  const fields = [
    pattern.year ?? [],
    pattern.month,
    pattern.day,
    pattern.hour,
    pattern.minute,
    pattern.second,
  ];
  if (fields.some((values) => values.length !== 1)) return;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = fields.flat();
  yield { repeat: "once", at: { wall: wallOfCivil({ year, month, day, hour, minute, second }) } };
}

function* guesses({ patterns }: CalendarTiming): Generator<Partial<Answers>> {
  if (patterns.length === 1) yield* oneOff(patterns[0]!);
  const times = minutesOf(patterns);
  const isPlain = patterns.every(({ second, year }) => second.join() === "0" && !year);
  if (times.length === 0 || !isPlain) return;
  for (const pattern of dayForms(patterns)) {
    if (times.length >= FEWEST_IN_STEPS) yield steps(times, pattern);
    if (times.length <= MOST_TIMES) yield { ...days(pattern), times };
  }
}

function interval({
  cycle: { unit, every, firstDay },
  patterns,
}: IntervalTiming): Partial<Answers> {
  const all = (field: "day" | "month" | "weekday"): number[] =>
    sortedUnique(patterns.flatMap((pattern) => pattern[field]));
  const dates = monthDays({ ...patterns[0]!, day: all("day") });
  const byUnit = {
    day: { repeat: "daily" },
    week: { repeat: "weekly", weekdays: all("weekday") },
    month: { repeat: "monthly", ...dates },
    year: { repeat: "yearly", months: all("month"), ...dates },
  } as const;
  return { ...byUnit[unit], every, firstDay, times: minutesOf(patterns) };
}

export function answersOfPlan(timing: PlanTiming): Answers | undefined {
  if (timing.kind === "combined") return undefined;
  if (timing.kind === "once") return { ...FIRST_ANSWERS, repeat: "once", at: timing.at };
  if (timing.kind === "elapsed") {
    const { seconds: periodSeconds, start } = timing;
    const periodStart = start && "instant" in start && start.instant === 0 ? undefined : start;
    return { ...FIRST_ANSWERS, repeat: "elapsed", periodSeconds, periodStart };
  }
  const answers = { ...FIRST_ANSWERS, ...interval(timing) };
  const plan = answers.times.length <= MOST_TIMES && planOf(answers);
  return plan && (spellPlan(plan) === spellPlan(timing) || sameTiming(plan, timing))
    ? answers
    : undefined;
}

/** `undefined` when the form cannot show all of the schedule. */
export function readAnswers({ timing, windows, source }: Schedule): Answers | undefined {
  if (timing.kind === "boot" || windows.length > 0 || source.lacksJobName) return undefined;
  if (isPlan(timing)) return answersOfPlan(timing);
  if (timing.kind === "period") {
    const minuteStep = timing.seconds / MINUTE;
    if (!Number.isInteger(minuteStep) || minuteStep > MINUTES_PER_DAY) return undefined;
    return minuteStep % 60 === 0
      ? { ...FIRST_ANSWERS, repeat: "hourly", hourStep: minuteStep / 60 }
      : { ...FIRST_ANSWERS, repeat: "minutes", minuteStep };
  }
  for (const guess of guesses(timing)) {
    const answers = { ...FIRST_ANSWERS, ...guess };
    if (timingsOf(answers).some((each) => sameTiming(each, timing))) return answers;
  }
  return undefined;
}
