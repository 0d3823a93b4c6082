// What the plain form holds, and the runs that it stands for. Text is another file's job.

import { ALL_YEARS } from "../../../engine/dialects/common.ts";
import { EVERY_SECOND, oneOffPattern } from "../../../engine/pattern.ts";
import { REAL_CLOCK } from "../../../engine/runs/stretch.ts";
import type {
  CalendarTiming,
  Moment,
  NthWeekday,
  Pattern,
  Timing,
  Values,
} from "../../../engine/schedule.ts";
import { MINUTE, civilOfWall } from "../../../engine/time/civil.ts";
import { sortedUnique, valuesFrom } from "../../../engine/values.ts";

export const MINUTES_PER_DAY = 1440;

/** 1970-01-01, from which days count. */
const THURSDAY = 4;

export const CYCLE_UNITS = {
  daily: "day",
  weekly: "week",
  monthly: "month",
  yearly: "year",
} as const;

export type Repeat = "minutes" | "hourly" | keyof typeof CYCLE_UNITS | "elapsed" | "once";
export type SpecialKind = "lastDay" | "beforeLastDay" | "lastWeekday" | "nearestWeekday";

/** Each repeat reads only its own answers. The others wait, so that going back loses nothing. */
export interface Answers {
  readonly repeat: Repeat;
  /** Minutes between runs. */
  readonly minuteStep: number;
  readonly hourStep: number;
  readonly minutePast: number;
  /** The hours and weekdays to which "minutes" and "hourly" are kept. Hours may pass midnight. */
  readonly firstHour: number;
  readonly lastHour: number;
  readonly activeWeekdays: Values;
  /** Minutes after midnight. `null` is a time that is not filled in yet. */
  readonly times: readonly (number | null)[];
  readonly weekdays: Values;
  readonly months: Values;
  readonly dayKind: "dates" | "nth" | "special";
  readonly dates: Values;
  readonly nth: NthWeekday;
  readonly special: SpecialKind;
  readonly daysBeforeLast: number;
  readonly nearestTo: number;
  /** How many days, weeks, months or years lie between those that count, and from which day. */
  readonly every: number;
  readonly firstDay: number | undefined;
  readonly periodSeconds: number;
  readonly periodStart: Moment | undefined;
  /** When "once" runs. */
  readonly at: Moment | undefined;
}

export const FIRST_ANSWERS: Answers = {
  repeat: "daily",
  minuteStep: 15,
  hourStep: 1,
  minutePast: 0,
  firstHour: 0,
  lastHour: 23,
  activeWeekdays: EVERY_SECOND.weekday,
  times: [9 * 60],
  weekdays: [1],
  months: [1],
  dayKind: "dates",
  dates: [1],
  nth: { weekday: 1, nth: 1 },
  special: "lastDay",
  daysBeforeLast: 1,
  nearestTo: 15,
  every: 1,
  firstDay: undefined,
  periodSeconds: 90 * MINUTE,
  periodStart: undefined,
  at: undefined,
};

export function isStepped({ repeat }: Answers): boolean {
  return repeat === "minutes" || repeat === "hourly";
}

/** Whether the answers go past a plain repeat, so that Cronglass's notation may have to say them. */
export function mayNeedPlan(answers: Answers): boolean {
  const { repeat, every, firstDay } = answers;
  if (repeat === "elapsed" || repeat === "once") return true;
  return !isStepped(answers) && (every > 1 || firstDay !== undefined);
}

export function stepMinutes(answers: Answers): number {
  return answers.repeat === "minutes" ? answers.minuteStep : answers.hourStep * 60;
}

function monthDays(answers: Answers): Partial<Pattern> {
  if (answers.dayKind === "dates") return { day: answers.dates };
  if (answers.dayKind === "nth") return { weekday: [], nthWeekdays: [answers.nth] };
  const special = {
    lastDay: { anchor: 0, nearestWeekday: false },
    beforeLastDay: { anchor: -answers.daysBeforeLast, nearestWeekday: false },
    lastWeekday: { anchor: 0, nearestWeekday: true },
    nearestWeekday: { anchor: answers.nearestTo, nearestWeekday: true },
  }[answers.special];
  return { day: [], specialDays: [special] };
}

function daysOf(answers: Answers): Partial<Pattern> {
  switch (answers.repeat) {
    case "minutes":
    case "hourly":
      return { weekday: answers.activeWeekdays };
    case "daily":
    case "elapsed":
    case "once":
      return {};
    case "weekly":
      return { weekday: answers.weekdays };
    case "monthly":
      return monthDays(answers);
    case "yearly":
      return { ...monthDays(answers), month: answers.months };
  }
}

/** `undefined` for a step whose times differ from one day to the next. */
function timesOf(answers: Answers): number[] | undefined {
  if (!isStepped(answers)) return answers.times.filter((time) => time !== null);
  const step = stepMinutes(answers);
  const length = (((answers.lastHour - answers.firstHour + 24) % 24) + 1) * 60;
  if (length === MINUTES_PER_DAY && length % step !== 0) return undefined;
  const offset = answers.repeat === "hourly" ? answers.minutePast : 0;
  return valuesFrom(offset, length - 1, step).map(
    (time) => (answers.firstHour * 60 + time) % MINUTES_PER_DAY,
  );
}

/** Minutes share a pattern only if they share their hours, so that no time is multiplied. */
function calendarOf(times: readonly number[], days: Partial<Pattern>): CalendarTiming {
  const byHours = new Map<string, Pattern>();
  for (const minute of sortedUnique(times.map((time) => time % 60))) {
    const hour = sortedUnique(
      times.filter((time) => time % 60 === minute).map((time) => Math.floor(time / 60)),
    );
    const earlier = byHours.get(hour.join())?.minute ?? [];
    byHours.set(hour.join(), {
      ...EVERY_SECOND,
      ...days,
      second: [0],
      minute: [...earlier, minute],
      hour,
    });
  }
  const patterns = [...byHours.values()].sort((a, b) => a.hour[0]! - b.hour[0]!);
  return { kind: "calendar", patterns, clock: REAL_CLOCK, years: ALL_YEARS };
}

/** The days and times within each day, week, month or year that counts. */
export function patternsOf(answers: Answers): readonly Pattern[] {
  return calendarOf(timesOf(answers) ?? [], daysOf(answers)).patterns;
}

/** A few intervals and one-offs fit the calendar's own fields. */
function asFields(answers: Answers): readonly Pattern[] | undefined {
  const { repeat, every, firstDay, at } = answers;
  if (repeat === "once")
    return at && "wall" in at ? [oneOffPattern(civilOfWall(at.wall))] : undefined;
  if (firstDay !== undefined) return undefined;
  const narrowed = (fields: Partial<Pattern>): Pattern[] =>
    patternsOf(answers).map((pattern) => ({ ...pattern, ...fields }));
  if (repeat === "daily" && every === 7) return narrowed({ weekday: [THURSDAY] });
  if (repeat === "monthly" && 12 % every === 0)
    return narrowed({ month: valuesFrom(1, 12, every) });
  return undefined;
}

/** Every scheduler's timing that is just what the answers say, best first. There may be none. */
export function timingsOf(answers: Answers): Timing[] {
  if (mayNeedPlan(answers)) {
    const patterns = asFields(answers);
    return patterns ? [{ kind: "calendar", patterns, clock: REAL_CLOCK, years: ALL_YEARS }] : [];
  }
  const times = timesOf(answers);
  const timings: Timing[] = times ? [calendarOf(times, daysOf(answers))] : [];
  const isUnbounded =
    answers.firstHour === 0 && answers.lastHour === 23 && answers.activeWeekdays.length === 7;
  if (
    isStepped(answers) &&
    isUnbounded &&
    (answers.repeat === "minutes" || answers.minutePast === 0)
  ) {
    const seconds = stepMinutes(answers) * MINUTE;
    timings.push({ kind: "period", seconds, start: undefined, runsAtStart: false });
  }
  return timings;
}
