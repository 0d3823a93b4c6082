import type { SpecialDay } from "../../../schedule.ts";
import type { MonthDays, NthGroup, Span, WeekDays } from "../../account.ts";
import { closingDays } from "../../account/dates.ts";
import { isSingle } from "../../account/spans.ts";
import type { Conjunction } from "../../locale-kit.ts";
import { mark, type Phrase, say } from "../../phrase.ts";
import { everyNth, list, ordinal } from "./grammar.ts";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const PLACES = ["first", "second", "third", "fourth", "fifth"];

function weekday(value: number, suffix = ""): Phrase {
  return mark("weekday", WEEKDAYS[value % 7] + suffix);
}

/** "Monday and Friday", "Mondays and Fridays", "Monday through Friday" */
export function weekdays(spans: readonly Span[], conjunction: Conjunction, suffix = ""): Phrase {
  const items = spans.map((span) => {
    if (isSingle(span)) return weekday(span.from, suffix);
    if (span.random && span.to - span.from >= 6) return mark("weekday", "a random day of the week");
    const ends = say`${weekday(span.from)} through ${weekday(span.to)}`;
    return mark("weekday", span.random ? say`a random day from ${ends}` : ends);
  });
  return list(items, conjunction);
}

/** "the first and third Monday and the last Friday" */
export function nthWeekdays(groups: readonly NthGroup[], conjunction: Conjunction): Phrase {
  const items = groups.map((group) => {
    const places = group.places.map((nth) => say`${nth === "last" ? nth : PLACES[nth - 1]!}`);
    const names = group.weekdays.map((value) => weekday(value));
    return say`the ${mark("weekday", say`${list(places, conjunction)} ${list(names, conjunction)}`)}`;
  });
  return list(items, conjunction);
}

/** What a date must be: "a Friday", "a weekday", "the last Friday of the month". */
export function condition(choices: readonly WeekDays[]): Phrase {
  const items = choices.map((days) => {
    if (days.kind === "nth") return say`${nthWeekdays(days.groups, "or")} of the month`;
    const [first] = days.weekdays;
    if (first?.random) return weekdays(days.weekdays, "or");
    const isWorkWeek = days.weekdays.length === 1 && first?.from === 1 && first.to === 5;
    return say`a ${isWorkWeek ? mark("weekday", "weekday") : weekdays(days.weekdays, "or")}`;
  });
  return list(items, "or");
}

/** "the 1st and 15th", "odd days", "the 1st and the last day" */
export function monthDays({ days, special }: MonthDays, conjunction: Conjunction): Phrase {
  const numbered = typeof days === "string" ? [mark("day", `${days} days`)] : days.map(daySpan);
  const closing = closingDays(special);
  const lastDays = `${conjunction === "or" ? "any of " : ""}the last ${closing} days`;
  const named = closing > 2 ? [mark("day", lastDays)] : special.map(specialDay);
  return list([...numbered, ...named], conjunction);
}

/** "3 days before the last day", when that is all there is to say. */
export function daysBeforeLast({ days, special, onlyIf }: MonthDays): Phrase | null {
  const [only, ...others] = special;
  if (!only || days.length + others.length + onlyIf.length > 0) return null;
  if (only.nearestWeekday || only.anchor > -2) return null;
  return mark("day", `${-only.anchor} days before the last day`);
}

function daySpan(span: Span, index: number): Phrase {
  const [from, to] = [ordinal(span.from), ordinal(span.to)];
  if (span.random || span.step > 1) {
    const which = span.random ? "a random day" : everyNth(span.step, "day");
    return mark("day", `${which} from the ${from} through the ${to}`);
  }
  const text = isSingle(span) ? from : `${from} through ${to}`;
  return say`${index === 0 ? "the " : ""}${mark("day", text)}`;
}

function specialDay(day: SpecialDay): Phrase {
  const exception = day.dropsFinalSunday ? " (unless that is a Sunday that ends the month)" : "";
  return say`the ${mark("day", specialName(day) + exception)}`;
}

function specialName({ anchor, nearestWeekday, dropsFinalSunday }: SpecialDay): string {
  if (!nearestWeekday) return anchorName(anchor);
  if (anchor === 1) return "first weekday";
  if (anchor === 0 && !dropsFinalSunday) return "last weekday";
  return `weekday nearest the ${anchorName(anchor)}`;
}

function anchorName(anchor: number): string {
  if (anchor > 0) return ordinal(anchor);
  if (anchor === 0) return "last day";
  return `${anchor === -1 ? "" : `${ordinal(-anchor)} `}day before the last day`;
}
