// The dates that a rule selects.

import { fullName } from "../../syntax/names.ts";
import { valuesFrom } from "../../values.ts";
import { onDays } from "../grammar/numbered-days.ts";
import { onWeekdays } from "../grammar/weekdays.ts";
import { ambiguous, refuse } from "../refusal.ts";
import {
  type Clause,
  type ClauseOf,
  type DateSet,
  type Rule,
  clausesOf,
  isTimeUnit,
  monthsOfPace,
} from "../request.ts";
import { complement, intersect } from "./date-sets.ts";

function setsOf(clause: Clause): readonly DateSet[] | null {
  if (clause.kind === "days") return clause.sets;
  if (clause.kind === "months") return [{ month: clause.values }];
  return clause.kind === "years" ? [{ year: clause.values }] : null;
}

function countsFromEnd({ monthDays, weekDays }: DateSet): boolean[] {
  return [
    ...(monthDays?.day.map(() => false) ?? []),
    ...(monthDays?.specialDays.map(({ anchor }) => anchor <= 0) ?? []),
    ...(weekDays?.nthWeekdays.map(({ nth }) => nth === "last") ?? []),
  ];
}

/** A quarter's first Monday is in its first month, and its last day in its last. */
function inMonthsOf(pace: ClauseOf<"pace">, set: DateSet, firstMonth: number | undefined): DateSet {
  const step = monthsOfPace(pace)!;
  if (step === 1) return set;
  const isPeriod = pace.unit !== "month" && firstMonth === undefined;
  if (set.month && firstMonth === undefined) {
    const { month } = set;
    if (
      step === 12 ||
      (month.length === 12 / step && month.every((each) => (each - month[0]!) % step === 0))
    )
      return set;
    if (month.length === 1)
      return { ...set, month: valuesFrom(((month[0]! - 1) % step) + 1, 12, step) };
    const isRange = month.at(-1)! - month[0]! + 1 === month.length;
    if (isRange) return { ...set, month: valuesFrom(month[0]!, month.at(-1)!, step) };
    refuse("conflict", pace, "The months named do not fit this interval.");
  }
  const ends = countsFromEnd(set);
  if (isPeriod && ends.length === 0) return set;
  if (isPeriod && new Set(ends).size > 1)
    refuse("unsupported", pace, `Name the first and the last of the ${pace.unit} apart.`);
  const first = firstMonth ?? (isPeriod && ends[0] ? step : 1);
  return { ...set, month: valuesFrom(((first - 1) % step) + 1, 12, step) };
}

/** Weekly is Sunday and monthly is the 1st, unless something shorter sets the pace. */
function withDefaultDay(rule: Rule, set: DateSet): DateSet {
  const paces = clausesOf(rule, "pace");
  const long = paces.find(
    ({ unit, within }) => !isTimeUnit(unit) && unit !== "day" && !(within && unit === "week"),
  );
  const short =
    paces.find(({ unit, within }) => (isTimeUnit(unit) || unit === "day") && !within) ??
    clausesOf(rule, "marks")[0];
  if (set.monthDays || set.weekDays?.nthWeekdays.length) {
    const weekly = paces.find(({ unit, within }) => unit === "week" && !within);
    const ofWeek = paces.find(({ unit }) => unit === "week");
    if (ofWeek)
      refuse("conflict", weekly ?? ofWeek, "Name the day of the week, as in “every Monday”.");
    return set;
  }
  if (set.weekDays) {
    if (long && long.unit !== "week" && !long.within && !set.month) {
      const days = clausesOf(rule, "days")[0]!;
      const names = set.weekDays.weekday.map((day) => fullName("weekday", day)).join(" and ");
      ambiguous(
        long,
        `Say which one in the ${long.unit}, as in “the first Monday of the ${long.unit}”.`,
        ["first", "last"].map((place) => ({
          label: `The ${place} one`,
          insert: `the ${place} ${names}`,
          range: days,
        })),
      );
    }
    return set;
  }
  if (short) {
    if (long && !long.within && !set.month && monthsOfPace(long) !== undefined)
      refuse("conflict", long, "Say on which days.");
    if (long?.unit === "week") refuse("conflict", long, "Say on which days of the week.");
    return set;
  }
  if (long) return { ...set, ...(long.unit === "week" ? onWeekdays([0]) : onDays([1])) };
  const every = clausesOf(rule, "months").find(({ link }) => link === "every");
  if (every) {
    const range = { from: every.from, to: every.from };
    ambiguous(every, "This can mean once in the month or on each of its days.", [
      { label: "On the 1st", insert: "on the 1st of ", range },
      { label: "Every day", insert: "every day in ", range },
    ]);
  }
  return set;
}

export function datesOf(rule: Rule): DateSet[] {
  let sets: DateSet[] = [{}];
  for (const clause of rule) sets = intersect(sets, setsOf(clause) ?? [{}], clause);
  const start = clausesOf(rule, "firstDate")[0]?.date;
  if (start?.day)
    sets = sets.map((set) =>
      set.monthDays || set.weekDays ? set : { ...set, ...onDays([start.day!]) },
    );
  sets = sets.map((set) => withDefaultDay(rule, set));
  const paces = clausesOf(rule, "pace").filter(monthsOfPace);
  const [own, rival] = paces.filter(({ within }) => !within);
  if (rival && monthsOfPace(rival) !== monthsOfPace(own!) && monthsOfPace(rival) !== 12) {
    refuse("conflict", rival, "There is already another interval.");
  }
  for (const pace of paces) {
    // "The 1st of every month of the year" is not only January's.
    if (
      monthsOfPace(pace) === 12 &&
      paces.some((other) => monthsOfPace(other)! < 12 && (pace.within || !other.within))
    )
      continue;
    sets = sets.map((set) => inMonthsOf(pace, set, start?.month));
  }
  for (const clause of clausesOf(rule, "except").flatMap(({ clauses }) => clauses)) {
    for (const set of setsOf(clause) ?? []) sets = intersect(sets, complement(set, clause), clause);
  }
  return sets;
}
