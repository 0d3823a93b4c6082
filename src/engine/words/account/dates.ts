import type { NthWeekday, Pattern, RandomWindow, SpecialDay, Values } from "../../schedule.ts";
import { daysInMonth } from "../../time/civil.ts";
import type { Dates, Days, MonthDays, NthGroup, Span, WeekDays } from "../account.ts";
import { progression, randomSpans, ranges, single, stepOrRanges } from "./spans.ts";
import { yearsOf } from "./years.ts";

const FROM_MONDAY = [1, 2, 3, 4, 5, 6, 0];
const PLACES = [1, 2, 3, 4, 5, "last"] as const;
const A_LEAP_YEAR = 2000;

export function datesOf(pattern: Pattern, windows: readonly RandomWindow[]): Dates {
  return {
    days: daysOf(pattern, windows),
    months: randomSpans("month", pattern.month, windows) ?? monthsOf(pattern),
    years: yearsOf(pattern.year),
  };
}

function monthsOf({ month, year }: Pattern): readonly Span[] | null {
  // "November through February in 2027" would suggest a single winter.
  return month.length === 12 ? null : ranges(month, 3, year === null ? 12 : undefined);
}

function daysOf(pattern: Pattern, windows: readonly RandomWindow[]): readonly Days[] {
  const isFixed = !windows.some(({ field }) => ["day", "month", "weekday"].includes(field));
  const longest = isFixed ? Math.max(...pattern.month.map((m) => daysInMonth(A_LEAP_YEAR, m))) : 31;
  const realDays = pattern.day.filter((day) => day <= longest);
  const isAnyDay = realDays.length === longest;
  const isAnyWeekday = pattern.weekday.length === 7;
  const weekDays = weekDaysOf(pattern, windows);
  const hasRealDay = realDays.length > 0 || pattern.specialDays.length > 0;
  // Days that never come are kept only as the reason why nothing runs.
  const days = hasRealDay ? realDays : pattern.day;
  const monthDays: MonthDays = {
    kind: "monthDays",
    days: randomSpans("day", days, windows) ?? daySpans(days, longest),
    special: specialDaysOf(pattern.specialDays),
    onlyIf: [],
  };

  if (pattern.dayJoin === "or") {
    if (isAnyDay || isAnyWeekday) return [];
    return hasRealDay || weekDays.length === 0 ? [monthDays, ...weekDays] : weekDays;
  }
  if (isAnyDay) return isAnyWeekday ? [] : weekDays;
  if (isAnyWeekday) return [monthDays];
  return [(isFixed ? weekOfMonth(pattern) : null) ?? { ...monthDays, onlyIf: weekDays }];
}

function daySpans(days: Values, longest: number): MonthDays["days"] {
  const span = progression(days);
  const isAlternate = span?.step === 2 && span.from <= 2 && span.to + 2 > longest;
  if (isAlternate) return span.from === 1 ? "odd" : "even";
  return stepOrRanges(days, 3);
}

/** Without repeats, in the order in which they come in a month. */
function specialDaysOf(days: readonly SpecialDay[]): readonly SpecialDay[] {
  const place = ({ anchor }: SpecialDay): number => (anchor > 0 ? anchor : 100 + anchor);
  const plain = days.map(({ anchor, nearestWeekday, dropsFinalSunday = false }) => {
    const canEndMonth = anchor === 0 || anchor >= 28;
    const drops = dropsFinalSunday && nearestWeekday && canEndMonth;
    return { anchor, nearestWeekday, dropsFinalSunday: drops };
  });
  const unique = new Map(plain.map((day) => [JSON.stringify(day), day]));
  return [...unique.values()].sort((a, b) => place(a) - place(b));
}

/** How many days these are, if they are just the month's last ones in order; otherwise 0. */
export function closingDays(days: readonly SpecialDay[]): number {
  const isClosing = days.every(
    ({ anchor, nearestWeekday }, index) => !nearestWeekday && anchor === index + 1 - days.length,
  );
  return isClosing ? days.length : 0;
}

/** A Monday among the 8th to the 14th is the second Monday. */
function weekOfMonth({ day, specialDays, weekday, nthWeekdays }: Pattern): WeekDays | null {
  if (nthWeekdays.length > 0 || weekday.length > 2) return null;
  const isLastWeek = closingDays(specialDaysOf(specialDays)) === 7;
  if (specialDays.length > 0 && !isLastWeek) return null;
  const weekOf = (value: number): number => Math.ceil(value / 7);
  const places = [...new Set(day.map(weekOf))];
  const size = places.reduce((sum, place) => sum + (place === 5 ? 3 : 7), 0);
  if (size !== day.length) return null;
  return {
    kind: "nth",
    groups: [{ places: isLastWeek ? [...places, "last"] : places, weekdays: fromMonday(weekday) }],
  };
}

function fromMonday(weekdays: Values): Values {
  return FROM_MONDAY.filter((weekday) => weekdays.includes(weekday));
}

function weekDaysOf(pattern: Pattern, windows: readonly RandomWindow[]): readonly WeekDays[] {
  const weekdays = randomSpans("weekday", pattern.weekday, windows) ?? weekSpans(pattern.weekday);
  const groups = nthGroups(pattern.nthWeekdays.filter((n) => !pattern.weekday.includes(n.weekday)));
  return [
    ...(weekdays.length > 0 ? [{ kind: "weekdays", weekdays } as const] : []),
    ...(groups.length > 0 ? [{ kind: "nth", groups } as const] : []),
  ];
}

function weekSpans(weekdays: Values): readonly Span[] {
  const spans = ranges(weekdays, 3, 7);
  return spans.length === 1 ? spans : fromMonday(weekdays).map(single);
}

function nthGroups(days: readonly NthWeekday[]): readonly NthGroup[] {
  const groups = new Map<string, NthGroup>();
  for (const weekday of FROM_MONDAY) {
    const places = PLACES.filter((nth) => days.some((d) => d.weekday === weekday && d.nth === nth));
    const others = groups.get(places.join())?.weekdays ?? [];
    if (places.length > 0) groups.set(places.join(), { places, weekdays: [...others, weekday] });
  }
  const rank = (group: NthGroup): number => PLACES.findIndex((place) => place === group.places[0]);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}
