// Spells intervals and combinations in the notation of syntax/plan.

import type { IntervalTiming, Limits, Moment, Part, Pattern, PlanTiming } from "../schedule.ts";
import { listTimes, mergeTimes, PatternTimes } from "../runs/day-times.ts";
import { sameTiming } from "../analysis/equivalence.ts";
import { DIALECTS } from "../dialects/index.ts";
import { fullName } from "../syntax/names.ts";
import { UNIT_SECONDS } from "../syntax/plan/scanner.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { DAY, civilOfWall, twoDigits } from "../time/civil.ts";
import { sortedUnique } from "../values.ts";

const PLACES = { 1: "1st", 2: "2nd", 3: "3rd", 4: "4th", 5: "5th", last: "last" } as Record<
  string,
  string
>;

function amount(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

function spellLength(seconds: number, units: readonly (keyof typeof UNIT_SECONDS)[]): string {
  const unit = units.find((name) => seconds % UNIT_SECONDS[name] === 0) ?? "second";
  return amount(seconds / UNIT_SECONDS[unit], unit);
}

function spellTime(seconds: number): string {
  const { hour, minute, second } = civilOfWall(seconds);
  return [hour, minute, ...(second ? [second] : [])].map(twoDigits).join(":");
}

function spellDate(wall: number): string {
  const { year, month, day } = civilOfWall(wall);
  return `${String(year).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;
}

/** The time is left out where it is `implied`, in seconds of the day. */
function spellMoment(moment: Moment, implied?: number): string {
  if ("instant" in moment) {
    const wall = Math.floor(moment.instant / 1000);
    return `${spellDate(wall)} ${spellTime(wall)}Z`;
  }
  const { wall } = moment;
  const isImplied = wall - Math.floor(wall / DAY) * DAY === implied;
  return isImplied ? spellDate(wall) : `${spellDate(wall)} ${spellTime(wall)}`;
}

function spellDays(pattern: Pattern, unit: IntervalTiming["cycle"]["unit"]): string[] {
  const name = (weekday: number): string => fullName("weekday", weekday).slice(0, 3);
  const { day, specialDays, month, weekday, nthWeekdays } = pattern;
  if (unit === "day") return [];
  if (unit === "week") return sortedUnique(weekday.map((value) => value || 7)).map(name);
  if (unit === "year")
    return month.flatMap((each) => day.map((date) => `${twoDigits(each)}-${twoDigits(date)}`));
  if (nthWeekdays.length > 0)
    return nthWeekdays.map((nth) => `${PLACES[nth.nth]} ${name(nth.weekday)}`);
  return [...day.map(String), ...specialDays.map(() => "last")];
}

function spellInterval({ cycle, patterns }: IntervalTiming): string {
  const days = [...new Set(patterns.flatMap((pattern) => spellDays(pattern, cycle.unit)))];
  const times = listTimes(mergeTimes(patterns.map((pattern) => new PatternTimes(pattern))));
  return [
    `every ${amount(cycle.every, cycle.unit)}`,
    days.length > 0 && `on ${days.join(",")}`,
    `at ${times.map(spellTime).join(",")}`,
    cycle.firstDay !== undefined && `from ${spellDate(cycle.firstDay * DAY)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function spellLimits({ start, end, duration, minGap, maxRuns }: Limits): string[] {
  return [
    start && `from ${spellMoment(start, 0)}`,
    end && `until ${spellMoment(end, DAY - 1)}`,
    duration && `for ${spellLength(duration, ["day", "hour", "minute"])}`,
    minGap && `at least ${spellLength(minGap, ["day", "hour", "minute"])} apart`,
    maxRuns && `at most ${amount(maxRuns, "run")}`,
  ].filter((limit) => typeof limit === "string");
}

/** A calendar part keeps its text; every other is spelled afresh. */
function spellPart({ text, timing }: Part, join: "or" | "then"): string {
  if (timing.kind === "calendar") return text;
  if (timing.kind !== "combined") return spell(timing);
  const bindsTighter =
    join === "then" && timing.join === "or" && spellLimits(timing.limits).length === 0;
  return bindsTighter ? spell(timing) : `(${spell(timing)})`;
}

/** As a part of a combination, where a period needs no start. */
export function spell(timing: PlanTiming): string {
  if (timing.kind === "interval") return spellInterval(timing);
  if (timing.kind === "once") return `once at ${spellMoment(timing.at)}`;
  if (timing.kind === "elapsed") {
    const every = `every ${spellLength(timing.seconds, ["hour", "minute"])}`;
    return timing.start ? `${every} from ${spellMoment(timing.start)}` : every;
  }
  const parts = timing.parts.map((part) => spellPart(part, timing.join));
  return [parts.join(` ${timing.join} `), ...spellLimits(timing.limits)].join("; ");
}

/** Unchecked, so that a half-built combination still has text whose errors say what it lacks. */
export function spellPlan(timing: PlanTiming): string {
  // On its own, "every 80 minutes" is English. Its start makes it a plan, and shows the phase.
  return spell(
    timing.kind === "elapsed" ? { ...timing, start: timing.start ?? { instant: 0 } } : timing,
  );
}

/** `undefined` when the notation cannot hold the interval's days and times. */
export function writeInterval(timing: IntervalTiming): string | undefined {
  const text = spellInterval(timing);
  const { schedule } = readRoughly(text, {
    dialect: DIALECTS[0]!,
    options: {},
    allowsCommand: false,
    allowsPlan: true,
  });
  return schedule && sameTiming(schedule.timing, timing) ? text : undefined;
}
