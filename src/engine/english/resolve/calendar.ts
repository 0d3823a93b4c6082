import { clockFor } from "../../dialects/clock-for.ts";
import { cronerRs } from "../../dialects/croner-rs.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type { CalendarTiming, ClockPolicy, Pattern, WallTiming } from "../../schedule.ts";
import { dayNumber } from "../../time/civil.ts";
import { refuse, spanning } from "../refusal.ts";
import { type Clause, type Request, clausesOf, topicOf } from "../request.ts";
import { datesOf } from "./dates.ts";
import { checkFrequency, withPaces } from "./frequency.ts";
import { merged, patternsOf } from "./patterns.ts";
import { timesOf } from "./times.ts";

export const NO_DATE = "No date fits this, so it would never run.";

/** Fixed times follow croner's rule for fixed times, even where they take several patterns. */
function clockOf(patterns: readonly Pattern[]): ClockPolicy {
  const policies = patterns.map((pattern) => clockFor(pattern, cronerRs));
  return policies.find(({ gap }) => gap === "lost") ?? policies[0]!;
}

function calendar(patterns: readonly Pattern[]): CalendarTiming {
  return { kind: "calendar", patterns, clock: clockOf(patterns), years: cronerRs.years };
}

export function hasRuns(timing: WallTiming): boolean {
  const first = dayNumber(timing.years[0], 1, 1);
  return timing.patterns.length > 0 && timetableOf(timing).nextDay(first) !== Infinity;
}

export function calendarOf(request: Request): CalendarTiming {
  const parts = request.map((said) => {
    const rule = withPaces(said);
    const whole = rule.reduce(spanning, rule[0]!);
    const says = (clause: Clause): boolean =>
      topicOf(clause) !== "limit" && !(clause.kind === "months" && clause.link === "bound");
    if (!rule.some(says))
      refuse("unfinished", whole, "Say how often or at what time, as in “every day at 9am”.");
    const sets = datesOf(rule);
    const times = timesOf(
      rule,
      sets.some(
        ({ monthDays, weekDays }) => monthDays || (weekDays && weekDays.weekday.length < 7),
      ),
    );
    const patterns = patternsOf(times, sets);
    if (times.length === 0) refuse("never-runs", whole, "No time of day fits this.");
    if (sets.length === 0) refuse("never-runs", whole, NO_DATE);
    return { rule, times, sets, patterns };
  });
  for (const clause of new Set(clausesOf(request.flat(), "frequency"))) {
    // "Twice a year on 1 March and 1 September" is borne out by the parts that follow it.
    const own = parts.filter(
      ({ rule }) =>
        rule.includes(clause) ||
        (clause.unit !== "day" &&
          topicOf(clause) === "days" &&
          !clausesOf(rule, "frequency").length),
    );
    if (own.length === 0) continue;
    checkFrequency(
      clause,
      own.map(({ times, sets }) => [times, sets] as const),
    );
  }
  const patterns = merged(parts.flatMap((part) => part.patterns));
  const clauses = request.flat();
  if (!hasRuns(calendar(patterns)))
    refuse("never-runs", clauses.reduce(spanning, clauses[0]!), NO_DATE);
  return calendar(patterns);
}
