import type { Dialect } from "../../../engine/dialects/dialect.ts";
import { everRuns } from "../../../engine/runs/month-days.ts";
import type { Schedule } from "../../../engine/schedule.ts";
import { convertTiming, styleOf } from "../../../engine/write/convert.ts";
import { spellPlan } from "../../../engine/write/plan-text.ts";
import { writeLines } from "../../../engine/write/write-timing.ts";
import {
  MINUTES_PER_DAY,
  type Answers,
  stepMinutes,
  isStepped,
  mayNeedPlan,
  patternsOf,
  timingsOf,
} from "./answers.ts";
import { planOf } from "./plan-of.ts";

const MOST_LINES = 8;

export interface Refusal {
  readonly text: null;
  readonly reason: string;
  /** Expressions that together have just the runs asked for, each run once. */
  readonly lines?: readonly string[];
}

function missingAnswer(answers: Answers): string | undefined {
  if (answers.repeat === "elapsed") return undefined;
  if (answers.repeat === "once") return answers.at ? undefined : "Fill in a date and time.";
  if (isStepped(answers))
    return answers.activeWeekdays.length === 0 ? "Pick at least one day." : undefined;
  if (answers.times.every((time) => time === null)) return "Fill in a time.";
  if (answers.repeat === "daily") return undefined;
  if (answers.repeat === "weekly")
    return answers.weekdays.length === 0 ? "Pick at least one day." : undefined;
  if (answers.repeat === "yearly" && answers.months.length === 0) return "Pick at least one month.";
  return answers.dayKind === "dates" && answers.dates.length === 0
    ? "Pick at least one date."
    : undefined;
}

function unevenStep(answers: Answers): string {
  const minutes = stepMinutes(answers);
  if (minutes < 60) {
    return `Cron steps restart each hour, so a step of ${minutes} would leave a gap of ${60 % minutes} min before the next hour. That is not every ${minutes} minutes.`;
  }
  return answers.repeat === "minutes"
    ? `Cron steps restart each hour, so no step means every ${minutes} minutes.`
    : `Cron steps restart each day, so a step of ${answers.hourStep} would leave a gap of ${(MINUTES_PER_DAY % minutes) / 60} h before midnight. That is not every ${answers.hourStep} hours.`;
}

/** What keeps the answers from being a schedule on any scheduler. */
export function faultOf(answers: Answers): string | undefined {
  const hasDates = answers.repeat === "monthly" || answers.repeat === "yearly";
  return (
    missingAnswer(answers) ??
    (hasDates && !patternsOf(answers).some(everRuns) ? "These months have no such day." : undefined)
  );
}

export function planObstacle({ repeat }: Answers): string {
  return repeat === "yearly"
    ? "An interval of years takes plain dates, each of which every picked month has."
    : "An interval of months takes dates, a day of the week or the last day.";
}

/** The answers in Cronglass's notation, where that can hold them. */
export function writeAsPlan(answers: Answers): string | undefined {
  const plan = faultOf(answers) ? undefined : planOf(answers);
  return plan && spellPlan(plan);
}

/** The answers as one expression, in the manner of the `present` schedule, or why there is none. */
export function writeAnswers(
  answers: Answers,
  dialect: Dialect,
  present?: Schedule | null,
): { readonly text: string } | Refusal {
  const fault = faultOf(answers);
  if (fault) return { text: null, reason: fault };
  const style = present ? styleOf(present) : {};
  const timings = timingsOf(answers);
  const calendar = timings.find((timing) => timing.kind === "calendar");
  const year = calendar?.patterns[0]?.year?.[0] ?? dialect.years[0];
  const isCovered = year >= dialect.years[0] && year <= dialect.years[1];
  // Someone who counts elapsed time goes on counting it.
  for (const timing of present?.timing.kind === "period" ? timings.toReversed() : timings) {
    const { text } = convertTiming(timing, dialect, style);
    if (text !== null && isCovered) return { text };
  }
  if (mayNeedPlan(answers)) {
    const text = writeAsPlan(answers);
    return text ? { text } : { text: null, reason: planObstacle(answers) };
  }

  if (!calendar) return { text: null, reason: unevenStep(answers) };
  const { patterns } = calendar;
  const { reason } = convertTiming({ ...calendar, patterns: patterns.slice(0, 1) }, dialect);
  if (reason) return { text: null, reason };
  const lines = patterns.length <= MOST_LINES ? writeLines(calendar, dialect, style) : undefined;
  if (isStepped(answers)) return { text: null, reason: unevenStep(answers), lines };
  const runs =
    new Set(patterns.flatMap(({ hour }) => hour)).size *
    patterns.flatMap(({ minute }) => minute).length;
  const wanted = new Set(answers.times.filter((time) => time !== null)).size;
  return {
    text: null,
    reason: `One expression pairs every hour with every minute, which would make ${runs} runs out of these ${wanted} times.`,
    lines,
  };
}
