import { listTimes, mergeTimes, PatternTimes } from "../../runs/day-times.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type {
  CombinedTiming,
  ElapsedTiming,
  IntervalTiming,
  Moment,
  Part,
} from "../../schedule.ts";
import { DAY, HOUR, MINUTE, civilOfWall } from "../../time/civil.ts";
import { sortedUnique } from "../../values.ts";
import type { Amount, Days } from "../account.ts";
import type { DateTime, Plan } from "../plan-account.ts";
import { calendarAccount } from "./calendar.ts";
import { datesOf } from "./dates.ts";
import { amountsOf } from "./questions.ts";
import { clockAt, listOf } from "./times.ts";

const UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
] as const;

const WHOLE: Record<"week" | "month", Days> = {
  week: { kind: "weekdays", weekdays: [{ from: 1, to: 0, step: 1 }] },
  month: { kind: "monthDays", days: [{ from: 1, to: 31, step: 1 }], special: [], onlyIf: [] },
};

/** In the largest unit that divides it. */
export function amountOf(seconds: number): Amount {
  const [unit, size] = UNITS.find(([, size]) => seconds % size === 0) ?? ["second", 1];
  return { count: seconds / size, unit };
}

/** One plan, or none when no date matches. */
export function planOf(timing: Part["timing"], isPart: boolean): Plan[] {
  switch (timing.kind) {
    case "once":
      return [{ kind: "once", at: dateTimeOf(timing.at) }];
    case "elapsed":
      return [elapsedOf(timing, isPart)];
    case "interval":
      return intervalOf(timing);
    case "combined":
      return combinedOf(timing);
    case "calendar": {
      const account = calendarAccount(timing, []);
      const rules = account.kind === "calendar" ? account.rules : [];
      return joined(
        "or",
        rules.map((rule) => ({ kind: "rule", rule })),
      );
    }
  }
}

/** The time is left out where it is `implied`, in seconds of the day. */
function dateTimeOf(moment: Moment, implied?: number): DateTime {
  const isUtc = "instant" in moment;
  const wall = isUtc ? Math.floor(moment.instant / 1000) : moment.wall;
  const { year, month, day } = civilOfWall(wall);
  const time = !isUtc && wall % DAY === implied ? null : clockAt(wall);
  return { year, month, day, time, isUtc };
}

function elapsedOf({ seconds, start }: ElapsedTiming, isPart: boolean): Plan {
  const isHours = seconds % HOUR === 0;
  // "Every 2 days" would be the interval, which follows the wall clock.
  const length = isHours ? [{ count: seconds / HOUR, unit: "hour" } as const] : lengthOf(seconds);
  const isStart = start !== undefined && !("instant" in start && start.instant === 0);
  // A combination is long enough without the default phase, unless it would then read as cron.
  const isQuiet = isPart && !start && !isHours && HOUR % seconds !== 0;
  const phase = isQuiet ? null : { at: dateTimeOf(start ?? { instant: 0 }), isStart };
  return { kind: "elapsed", length, phase };
}

function lengthOf(seconds: number): readonly Amount[] {
  return amountsOf(amountOf(seconds));
}

function intervalOf(timing: IntervalTiming): Plan[] {
  const { patterns, cycle } = timing;
  const { unit, every, firstDay } = cycle;
  const first = timetableOf(timing).nextDay(firstDay ?? 0);
  if (first === Infinity) return [];

  // Each pattern names days either by number or by weekday; the other field is left open.
  const byDate = patterns.filter(({ day }) => day.length < 31);
  const byWeekday = patterns.filter(({ weekday }) => weekday.length < 7 || unit === "week");
  const { days } = datesOf(
    {
      ...patterns[0]!,
      day: sortedUnique(byDate.flatMap(({ day }) => day)),
      specialDays: byDate.flatMap(({ specialDays }) => specialDays),
      weekday: sortedUnique(byWeekday.flatMap(({ weekday }) => weekday)),
      nthWeekdays: byWeekday.flatMap(({ nthWeekdays }) => nthWeekdays),
      dayJoin: "or",
    },
    [],
  );
  const dates =
    unit === "year"
      ? patterns.flatMap(({ month, day }) => month.flatMap((m) => day.map((d) => m * 100 + d)))
      : [];
  const isStart = firstDay !== undefined;
  return [
    {
      kind: "interval",
      unit,
      every,
      times: listOf(listTimes(mergeTimes(patterns.map((pattern) => new PatternTimes(pattern))))),
      days: unit === "week" || unit === "month" ? (days.length > 0 ? days : [WHOLE[unit]]) : [],
      yearDays: sortedUnique(dates).map((date) => ({
        month: Math.floor(date / 100),
        day: date % 100,
      })),
      phase: isStart || every > 1 ? { at: dateTimeOf({ wall: first * DAY }, 0), isStart } : null,
    },
  ];
}

function joined(kind: "or" | "then", plans: readonly Plan[]): Plan[] {
  const parts = plans.flatMap((plan) => (plan.kind === kind ? plan.parts : [plan]));
  return parts.length > 1 ? [{ kind, parts }] : parts;
}

function combinedOf({ join, parts, limits }: CombinedTiming): Plan[] {
  const plans = joined(
    join,
    parts.flatMap(({ timing }) => planOf(timing, parts.length > 1)),
  );
  const { start, end, minGap, duration, maxRuns } = limits;
  const bounds = {
    start: start && dateTimeOf(start, 0),
    end: end && dateTimeOf(end, DAY - 1),
    minGap: minGap ? lengthOf(minGap) : undefined,
    duration: duration ? lengthOf(duration) : undefined,
    maxRuns,
  };
  if (!Object.values(bounds).some(Boolean)) return plans;
  return plans.map((plan) => ({ kind: "limited", plan, limits: bounds }));
}
