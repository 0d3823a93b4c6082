// Cycles of days, weeks, months or years that no calendar field counts.

import { EVERY_SECOND } from "../../pattern.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type { Cycle, IntervalTiming, Pattern } from "../../schedule.ts";
import { dateOfDay, weekdayOfDay } from "../../time/civil.ts";
import { writeInterval } from "../../write/plan-text.ts";
import { onDays } from "../grammar/numbered-days.ts";
import { onWeekdays } from "../grammar/weekdays.ts";
import { inBounds, refuse } from "../refusal.ts";
import {
  type Clause,
  type ClauseOf,
  LARGEST_COUNT,
  type Rule,
  clausesOf,
  isTimeUnit,
  monthsOfPace,
} from "../request.ts";
import { NO_DATE, calendarOf, hasRuns } from "./calendar.ts";
import { type Landmark, type Present, dayOf } from "./moments.ts";

type Pace = ClauseOf<"pace">;

/** "Every 6 months starting January 1st" only places the months; it sets no beginning. */
export function placesMonths({ date }: Landmark, rule: Rule): boolean {
  const isYearless =
    date.year === undefined && date.weekday === undefined && date.month !== undefined;
  const steps = clausesOf(rule, "pace").map((pace) => monthsOfPace(pace) ?? 0);
  return isYearless && steps.some((step) => step > 1 && 12 % step === 0);
}

/** The pace that counts days, weeks, months or years from a start of its own. */
export function cyclePace(rule: Rule, start: Landmark | undefined): Pace | undefined {
  return clausesOf(rule, "pace").find((pace) => {
    const months = monthsOfPace(pace);
    if (months === undefined) return !isTimeUnit(pace.unit) && pace.count > 1;
    const isNamedPeriod = pace.count === 1 && (pace.within || pace.unit !== "quarter");
    return 12 % months !== 0 || (start !== undefined && !isNamedPeriod);
  });
}

/** "Weekly starting 5 May" runs on that date's weekday, unless the phrase names another. */
export function withDaysOfStart(rule: Rule, start: Landmark, present: Present | undefined): Rule {
  const paces = clausesOf(rule, "pace");
  const long = paces.find(({ unit, within }) => !isTimeUnit(unit) && unit !== "day" && !within);
  if (!long || paces.some(({ unit }) => unit === "day")) return rule;
  const first = dayOf(start, present);
  const { month, day } = dateOfDay(first);
  const { from, to } = start;
  const named = clausesOf(rule, "days").flatMap(({ sets }) => sets);
  const hasMonth = clausesOf(rule, "months").length > 0 || named.some((set) => set.month);
  const added: Clause[] = [];
  if (long.unit === "year" && !hasMonth && named.length === 0)
    added.push({ kind: "months", values: [month], link: "bound", from, to });
  if (named.length === 0 && !(long.unit === "year" && hasMonth)) {
    const set = long.unit === "week" ? onWeekdays([weekdayOfDay(first)]) : onDays([day]);
    added.push({ kind: "days", sets: [set], from, to });
  }
  return [...rule, ...added];
}

/** A plan has no either-day rule: it lists "the 15th" and "the last Friday" one by one. */
function withDaysApart(pattern: Pattern): Pattern[] {
  if (pattern.dayJoin === "and") return [pattern];
  return [
    { ...pattern, dayJoin: "and", weekday: EVERY_SECOND.weekday, nthWeekdays: [] },
    { ...pattern, dayJoin: "and", day: EVERY_SECOND.day, specialDays: [] },
  ];
}

/** Plans and their descriptions hold only plain days, and would drop "except in December". */
function checkDays(timing: IntervalTiming, pace: Pace): void {
  const midnight = { hour: [0], minute: [0], second: [0] };
  const patterns = timing.patterns.map((pattern) => ({ ...pattern, ...midnight }));
  if (writeInterval({ ...timing, patterns })) return;
  const days = "weekdays, dates, the last day or a day such as the first Monday";
  refuse("unsupported", pace, `An interval can run on ${days}, with no other conditions.`);
}

export function intervalFor(
  pace: Pace,
  rule: Rule,
  start: Landmark | undefined,
  present: Present | undefined,
): IntervalTiming {
  const firstDay = start && dayOf(start, present);
  const isQuarter = pace.unit === "quarter";
  const unit = (isQuarter ? "month" : pace.unit) as Cycle["unit"];
  const every = inBounds("The interval", pace.count * (isQuarter ? 3 : 1), 1, LARGEST_COUNT, pace);
  const rival = [...clausesOf(rule, "pace"), ...clausesOf(rule, "frequency")].find(
    (other) =>
      other !== pace &&
      !isTimeUnit(other.unit) &&
      !(other.unit === "day" && (other.count === 1 || other.kind === "frequency")) &&
      !(other.kind === "pace" && other.within && other.count === 1 && other.unit === unit),
  );
  if (rival) refuse("conflict", rival, "There is already another interval.");
  const fewDays = clausesOf(rule, "days").find(({ sets }) =>
    sets.some(({ weekDays }) => (weekDays?.weekday.length ?? 0) < 5),
  );
  if (unit === "day" && fewDays)
    refuse("conflict", fewDays, `Every ${every} days cannot keep to these days. Count in weeks.`);
  const eachTime = rule.map((clause): Clause =>
    clause === pace ? { ...pace, count: 1, unit, within: false } : clause,
  );
  const cycle = { unit, every, firstDay };
  const calendar = calendarOf([eachTime]);
  const patterns = calendar.patterns.flatMap(withDaysApart);
  const timing = { ...calendar, kind: "interval", patterns, cycle } as const;
  if (!hasRuns(timing)) refuse("never-runs", pace, NO_DATE);
  checkDays(timing, pace);
  if (!start?.date.isPhase) return timing;
  const unstarted = { ...timing, cycle: { ...cycle, firstDay: undefined } };
  const [own, usual] = [timing, unstarted].map((each) => timetableOf(each).nextDay(firstDay!));
  return own === usual ? unstarted : timing;
}
