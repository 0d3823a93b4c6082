import type { Dialect } from "../../../engine/dialects/dialect.ts";
import { everRuns } from "../../../engine/runs/month-days.ts";
import type { Schedule } from "../../../engine/schedule.ts";
import { convertTiming, styleOf } from "../../../engine/write/convert.ts";
import { writeLines } from "../../../engine/write/write-timing.ts";
import { MINUTES_PER_DAY, type Plan, intervalMinutes, isInterval, timingsOf } from "./plan.ts";

const MOST_LINES = 8;

export interface Refusal {
  readonly text: null;
  readonly reason: string;
  /** Expressions that together have just the plan's runs, each run once. */
  readonly lines?: readonly string[];
}

function missingAnswer(plan: Plan): string | undefined {
  if (isInterval(plan))
    return plan.activeWeekdays.length === 0 ? "Pick at least one day." : undefined;
  if (plan.times.every((time) => time === null)) return "Fill in a time.";
  if (plan.repeat === "daily") return undefined;
  if (plan.repeat === "weekly")
    return plan.weekdays.length === 0 ? "Pick at least one day." : undefined;
  if (plan.repeat === "yearly" && plan.months.length === 0) return "Pick at least one month.";
  return plan.dayKind === "dates" && plan.dates.length === 0
    ? "Pick at least one date."
    : undefined;
}

function unevenStep(plan: Plan): string {
  const minutes = intervalMinutes(plan);
  if (minutes < 60) {
    return `Cron steps restart each hour, so a step of ${minutes} would leave a gap of ${60 % minutes} min before the next hour. That is not every ${minutes} minutes.`;
  }
  return plan.repeat === "minutes"
    ? `Cron steps restart each hour, so no step means every ${minutes} minutes.`
    : `Cron steps restart each day, so a step of ${plan.hourStep} would leave a gap of ${(MINUTES_PER_DAY % minutes) / 60} h before midnight. That is not every ${plan.hourStep} hours.`;
}

/** The plan as one expression, in the manner of the `present` schedule, or why there is none. */
export function writePlan(
  plan: Plan,
  dialect: Dialect,
  present?: Schedule | null,
): { readonly text: string } | Refusal {
  const missing = missingAnswer(plan);
  if (missing) return { text: null, reason: missing };
  const style = present ? styleOf(present) : {};
  const timings = timingsOf(plan);
  const calendar = timings.find((timing) => timing.kind === "calendar");
  if (calendar && !calendar.patterns.some(everRuns)) {
    return { text: null, reason: "These months have no such day." };
  }
  // Someone who counts elapsed time goes on counting it.
  for (const timing of present?.timing.kind === "period" ? timings.toReversed() : timings) {
    const { text } = convertTiming(timing, dialect, style);
    if (text !== null) return { text };
  }

  if (!calendar) return { text: null, reason: unevenStep(plan) };
  const { patterns } = calendar;
  const { reason } = convertTiming({ ...calendar, patterns: patterns.slice(0, 1) }, dialect);
  if (reason) return { text: null, reason };
  const lines = patterns.length <= MOST_LINES ? writeLines(calendar, dialect, style) : undefined;
  if (isInterval(plan)) return { text: null, reason: unevenStep(plan), lines };
  const runs =
    new Set(patterns.flatMap(({ hour }) => hour)).size *
    patterns.flatMap(({ minute }) => minute).length;
  const wanted = new Set(plan.times.filter((time) => time !== null)).size;
  return {
    text: null,
    reason: `One expression pairs every hour with every minute, which would make ${runs} runs out of these ${wanted} times.`,
    lines,
  };
}
