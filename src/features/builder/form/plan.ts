// What the plain form holds, and the runs that it stands for. Text is another file's job.

import { ALL_YEARS } from "../../../engine/dialects/common.ts";
import { EVERY_SECOND } from "../../../engine/pattern.ts";
import { REAL_CLOCK } from "../../../engine/runs/stretch.ts";
import type {
  CalendarTiming,
  NthWeekday,
  Pattern,
  Timing,
  Values,
} from "../../../engine/schedule.ts";
import { MINUTE } from "../../../engine/time/civil.ts";
import { sortedUnique, valuesFrom } from "../../../engine/values.ts";

export const MINUTES_PER_DAY = 1440;

export type Repeat = "minutes" | "hourly" | "daily" | "weekly" | "monthly" | "yearly";
export type SpecialKind = "lastDay" | "beforeLastDay" | "lastWeekday" | "nearestWeekday";

/** Each repeat reads only its own answers. The others wait, so that going back loses nothing. */
export interface Plan {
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
}

export const FIRST_PLAN: Plan = {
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
};

export function isInterval({ repeat }: Plan): boolean {
  return repeat === "minutes" || repeat === "hourly";
}

export function intervalMinutes(plan: Plan): number {
  return plan.repeat === "minutes" ? plan.minuteStep : plan.hourStep * 60;
}

function monthDays(plan: Plan): Partial<Pattern> {
  if (plan.dayKind === "dates") return { day: plan.dates };
  if (plan.dayKind === "nth") return { weekday: [], nthWeekdays: [plan.nth] };
  const special = {
    lastDay: { anchor: 0, nearestWeekday: false },
    beforeLastDay: { anchor: -plan.daysBeforeLast, nearestWeekday: false },
    lastWeekday: { anchor: 0, nearestWeekday: true },
    nearestWeekday: { anchor: plan.nearestTo, nearestWeekday: true },
  }[plan.special];
  return { day: [], specialDays: [special] };
}

function daysOf(plan: Plan): Partial<Pattern> {
  switch (plan.repeat) {
    case "minutes":
    case "hourly":
      return { weekday: plan.activeWeekdays };
    case "daily":
      return {};
    case "weekly":
      return { weekday: plan.weekdays };
    case "monthly":
      return monthDays(plan);
    case "yearly":
      return { ...monthDays(plan), month: plan.months };
  }
}

/** `undefined` for an interval whose times differ from one day to the next. */
function timesOf(plan: Plan): number[] | undefined {
  if (!isInterval(plan)) return plan.times.filter((time) => time !== null);
  const step = intervalMinutes(plan);
  const length = (((plan.lastHour - plan.firstHour + 24) % 24) + 1) * 60;
  if (length === MINUTES_PER_DAY && length % step !== 0) return undefined;
  const offset = plan.repeat === "hourly" ? plan.minutePast : 0;
  return valuesFrom(offset, length - 1, step).map(
    (time) => (plan.firstHour * 60 + time) % MINUTES_PER_DAY,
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

/** Every timing that is just what the plan says, best first. There may be none. */
export function timingsOf(plan: Plan): Timing[] {
  const times = timesOf(plan);
  const timings: Timing[] = times ? [calendarOf(times, daysOf(plan))] : [];
  const isUnbounded =
    plan.firstHour === 0 && plan.lastHour === 23 && plan.activeWeekdays.length === 7;
  if (isInterval(plan) && isUnbounded && (plan.repeat === "minutes" || plan.minutePast === 0)) {
    const seconds = intervalMinutes(plan) * MINUTE;
    timings.push({ kind: "period", seconds, start: undefined, runsAtStart: false });
  }
  return timings;
}
