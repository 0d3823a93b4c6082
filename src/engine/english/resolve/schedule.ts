import { cronerRs } from "../../dialects/croner-rs.ts";
import type { WrittenFields } from "../../dialects/dialect.ts";
import { FIELD_NAMES } from "../../pattern.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type { CalendarTiming, ClockPolicy, Pattern, Schedule, Timing } from "../../schedule.ts";
import { DAY, dayNumber } from "../../time/civil.ts";
import { refuse, spanning } from "../refusal.ts";
import { type Clause, type Request, type Rule, clausesOf, topicOf } from "../request.ts";
import { datesOf } from "./dates.ts";
import { checkFrequency, withPaces } from "./frequency.ts";
import { refuseIntervals, secondsOfPace } from "./intervals.ts";
import { merged, patternsOf } from "./patterns.ts";
import { timesOf } from "./times.ts";

const NO_DATE = "No date fits this, so it would never run.";

/** Gives a clause the meaning that its neighbours call for. */
function inContext(clause: Clause, rule: Rule): Clause {
  if (clause.kind !== "pace") return clause;
  if (secondsOfPace(clause) === DAY) return { ...clause, count: 1, unit: "day" };
  const isWeek = clause.unit === "day" && clause.count === 7 && clausesOf(rule, "days").length > 0;
  return isWeek ? { ...clause, count: 1, unit: "week" } : clause;
}

/** Fixed times follow croner's rule for fixed times, even where they take several patterns. */
function clockOf(patterns: readonly Pattern[]): ClockPolicy {
  const policies = patterns.map((pattern) => {
    const fields = FIELD_NAMES.map((name) => [name, { text: "", values: pattern[name] ?? [] }]);
    return cronerRs.clock(Object.fromEntries(fields) as WrittenFields);
  });
  return policies.find(({ gap }) => gap === "lost") ?? policies[0]!;
}

function calendar(patterns: readonly Pattern[]): CalendarTiming {
  return { kind: "calendar", patterns, clock: clockOf(patterns), years: cronerRs.years };
}

function hasRuns(patterns: readonly Pattern[]): boolean {
  return (
    patterns.length > 0 &&
    timetableOf(calendar(patterns)).nextDay(dayNumber(cronerRs.years[0], 1, 1)) !== Infinity
  );
}

function calendarOf(request: Request): CalendarTiming {
  const parts = request.map((said) => {
    const rule = withPaces(said.map((clause) => inContext(clause, said)));
    const whole = rule.reduce(spanning, rule[0]!);
    refuseIntervals(rule);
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
  if (!hasRuns(patterns)) refuse("never-runs", clauses.reduce(spanning, clauses[0]!), NO_DATE);
  return calendar(patterns);
}

function timingOf(request: Request): Timing {
  const clauses = request.flat();
  const [boot] = clausesOf(clauses, "boot");
  const [elapsed] = clausesOf(clauses, "elapsed");
  if (boot && clauses.length === 1) return { kind: "boot" };
  const [pace] = clausesOf(clauses, "pace");
  if (elapsed && pace && clauses.length === 2) {
    const seconds = pace.unit === "day" ? pace.count * DAY : secondsOfPace(pace);
    if (seconds)
      return { kind: "period", seconds, start: undefined, runsAtStart: elapsed.runsAtStart };
  }
  const alone = boot ?? elapsed;
  if (alone) refuse("conflict", alone, "This cannot be combined with days or times.");
  return calendarOf(request);
}

export function scheduleOf(request: Request, text: string): Schedule {
  const [zone, ...others] = clausesOf(request.flat(), "zone");
  const other = others.find(({ name }) => name !== zone!.name);
  if (other) refuse("conflict", other, "A schedule can have only one time zone.");
  const source = { text, options: {}, fields: [], notes: [], lacksJobName: false };
  return { dialect: cronerRs.id, zone: zone?.name, timing: timingOf(request), windows: [], source };
}
