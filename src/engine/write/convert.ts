import { checkSchedule } from "../arguments.ts";
import { shortestWallGap } from "../analysis/gaps.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { getDialect } from "../dialects/index.ts";
import { isPlan } from "../plan.ts";
import type { CalendarTiming, PlanTiming, Schedule, Timing } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { MINUTE } from "../time/civil.ts";
import { obstacleTo } from "./obstacle.ts";
import { hasInstants, hasWallTimes, planAsCalendar } from "./plan-calendar.ts";
import { type WriteStyle, means, writeTiming } from "./write-timing.ts";

export type Conversion =
  | { readonly text: string; readonly reason?: undefined }
  | { readonly text: null; readonly reason: string };

/** A list of years with this many inside the target's range stands for "from then on". */
const OPEN_ENDED_YEARS = 12;

function refusal(reason: string): Conversion {
  return { text: null, reason: reason.replace(/^the /, "The ") };
}

/** Keeps each list of years to what both schedulers cover, or gives a year that would be lost. */
function withinYears(
  timing: CalendarTiming,
  [first, last]: Dialect["years"],
): CalendarTiming | number {
  const years = [Math.max(first, timing.years[0]), Math.min(last, timing.years[1])] as const;
  const patterns = [];
  for (const pattern of timing.patterns) {
    const kept = pattern.year?.filter((year) => year >= years[0] && year <= years[1]) ?? null;
    const lost = pattern.year?.find(
      (year) => (year < first || year > last) && year >= timing.years[0] && year <= timing.years[1],
    );
    if (lost !== undefined && kept!.length < OPEN_ENDED_YEARS) return lost;
    patterns.push({ ...pattern, year: kept?.length === years[1] - years[0] + 1 ? null : kept });
  }
  return { ...timing, patterns, years };
}

function convertPlan(plan: PlanTiming, target: Dialect, style: WriteStyle): Conversion {
  // An instant has a wall time only once the zone is known, so it is written in UTC or not at all.
  const needsUtc = hasInstants(plan);
  const mayUseUtc = !needsUtc || style.zone === "UTC" || !hasWallTimes(plan);
  const calendar = mayUseUtc ? planAsCalendar(plan) : undefined;
  const zone = needsUtc ? "UTC" : style.zone;
  const text = calendar && convertTiming(calendar, target, { names: style.names, zone }).text;
  const request = { dialect: target, options: {}, allowsCommand: false };
  return text && (!needsUtc || readRoughly(text, request).schedule?.zone === "UTC")
    ? { text }
    : refusal(obstacleTo(plan, target));
}

/** `preferred` is tried before our own spellings, and `fallback` after them. */
export function convertTiming(
  timing: Timing,
  target: Dialect,
  style: WriteStyle & { readonly preferred?: string; readonly fallback?: string } = {},
): Conversion {
  if (isPlan(timing)) return convertPlan(timing, target, style);
  const wanted = timing.kind === "calendar" ? withinYears(timing, target.years) : timing;
  if (typeof wanted === "number") {
    return refusal(
      `${target.name} covers the years ${target.years.join("–")}, so the runs in ${wanted} would be lost.`,
    );
  }
  const checked = (text: string | undefined): string | undefined =>
    text && means(text, wanted, target) ? text : undefined;
  const text =
    checked(style.preferred) ?? writeTiming(wanted, target, style) ?? checked(style.fallback);
  if (text === undefined) return refusal(obstacleTo(wanted, target));
  const { shortestGap } = target;
  if (shortestGap && wanted.kind === "calendar" && shortestWallGap(wanted) < shortestGap) {
    return refusal(
      `${target.name} keeps runs at least ${shortestGap / MINUTE} minutes apart, and these are closer.`,
    );
  }
  return { text };
}

export function styleOf({ source, zone, dialect }: Schedule): WriteStyle {
  const usesNames = (name: string): boolean =>
    source.fields.some(
      (field) => field.name === name && /[a-z]{3}/i.test(source.text.slice(field.from, field.to)),
    );
  return {
    names: { month: usesNames("month"), weekday: usesNames("weekday") },
    zone: zone === getDialect(dialect).zone ? undefined : zone,
  };
}

/** Like `convert`, for a scheduler with its options applied. */
export function convertTo(schedule: Schedule, target: Dialect): Conversion {
  const { source, windows, timing } = schedule;
  const text = source.text.trim();
  if (source.lacksJobName || windows.length > 0) {
    if (target.id === schedule.dialect) return { text };
    return refusal(
      source.lacksJobName
        ? "The value of H comes from the job's name. Give the name to convert the real times."
        : `${target.name} has no ~ (a value picked at random), and a fixed value would be a guess.`,
    );
  }
  const preferred = /^@\w+$/.test(text) ? text : undefined;
  return convertTiming(timing, target, { ...styleOf(schedule), preferred, fallback: text });
}

/** The most idiomatic text with the same wall-clock runs on another scheduler, or why there is none. */
export function convert(schedule: Schedule, dialect: string): Conversion {
  return convertTo(checkSchedule(schedule), getDialect(dialect));
}
