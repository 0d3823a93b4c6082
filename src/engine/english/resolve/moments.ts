// Places a named date on the calendar, by the caller's clock where the words need one.

import { LAST_YEAR } from "../../limits.ts";
import type { Moment, Timing } from "../../schedule.ts";
import { fullName } from "../../syntax/names.ts";
import { DAY, dateOfDay, dayNumber, daysInMonth, weekdayOfDay } from "../../time/civil.ts";
import { wallAt } from "../../time/instants.ts";
import { ambiguous, refuse } from "../refusal.ts";
import type { Clause, ClauseOf } from "../request.ts";
import { secondsOf } from "./clock-values.ts";

export interface Present {
  readonly now: number;
  readonly zone: string;
}

export type Landmark = ClauseOf<"firstDate" | "lastDate" | "once">;

/** Two leap days can be eight years apart. */
const SEARCHED_DAYS = 8 * 366;

export function presentFor(clause: Clause, present: Present | undefined): Present {
  const message =
    "This counts from now, and there is no clock here. Give a full date, as in “starting 2030-01-15”.";
  return present ?? refuse("needs-clock", clause, message);
}

function wallNow(clause: Clause, present: Present | undefined): number {
  const { now, zone } = presentFor(clause, present);
  return wallAt(now, zone);
}

export const wholeSecond = (instant: number): number => Math.floor(instant / 1000) * 1000;

function namedInFull(clause: Landmark, year: number): number {
  const { month = 1, day = 1, weekday } = clause.date;
  if (day > daysInMonth(year, month))
    refuse("out-of-range", clause, `${fullName("month", month)} ${year} has no day ${day}.`);
  const found = dayNumber(year, month, day);
  if (weekday !== undefined && weekday !== weekdayOfDay(found))
    refuse("conflict", clause, `That date is a ${fullName("weekday", weekdayOfDay(found))}.`);
  return found;
}

/** A date without its year is the next that fits. */
function firstDayOf(clause: Landmark, present: Present | undefined): number {
  const { year, month, day, weekday, isNext, daysFromToday, secondsFromNow } = clause.date;
  if (year !== undefined) return namedInFull(clause, year);
  const today = Math.floor((wallNow(clause, present) + (secondsFromNow ?? 0)) / DAY);
  if ((daysFromToday ?? secondsFromNow) !== undefined) return today + (daysFromToday ?? 0);
  for (let each = today + (isNext ? 1 : 0); each < today + SEARCHED_DAYS; each++) {
    const date = dateOfDay(each);
    if ((month ?? date.month) !== date.month || (day ?? date.day) !== date.day) continue;
    if ((month ?? day) !== undefined)
      return namedInFull({ ...clause, date: { month: date.month, day, weekday } }, date.year);
    if (weekdayOfDay(each) === weekday) return each;
  }
  return refuse("out-of-range", clause, "No year has this date.");
}

/** A day number. A month or a year stands for its first day, or as an end for its last. */
export function dayOf(clause: Landmark, present: Present | undefined): number {
  const first = firstDayOf(clause, present);
  const { year, month, day, isWhole } = clause.date;
  const date = dateOfDay(first);
  if (!(date.year <= LAST_YEAR)) refuse("out-of-range", clause, "This is after the year 5000.");
  if (clause.kind !== "lastDate" || day !== undefined || (year ?? month) === undefined)
    return first;
  const last = month ? first + daysInMonth(date.year, month) - 1 : dayNumber(date.year, 12, 31);
  if (isWhole) return last;
  const readings = [first - 1, last]
    .map(dateOfDay)
    .map((end) => `until ${end.day} ${fullName("month", end.month)} ${end.year}`);
  const span = month ? "month" : "year";
  return ambiguous(clause, `This can end before that ${span}, or with it.`, readings);
}

export function hasTime({ date }: Landmark): boolean {
  return date.clock !== undefined || date.secondsFromNow !== undefined;
}

/** A date alone stands for its first second, or as an end for its last. */
export function momentOf(clause: Landmark, present: Present | undefined): Moment {
  const { clock, part, isUtc, secondsFromNow, keepsTime } = clause.date;
  const midnight = dayOf(clause, present) * DAY;
  if (secondsFromNow !== undefined)
    return { instant: wholeSecond(presentFor(clause, present).now) + secondsFromNow * 1000 };
  if (clock) {
    const time = secondsOf([clock], part)[0]!;
    // Tonight's small hours are tomorrow's.
    const wall = midnight + time + (part && time < DAY / 2 ? DAY : 0);
    return isUtc ? { instant: wall * 1000 } : { wall };
  }
  if (part) refuse("unfinished", clause, "Say when, as in “tonight at 11pm”.");
  if (keepsTime && clause.kind === "once")
    return { wall: midnight + (wallNow(clause, present) % DAY) };
  return { wall: midnight + (clause.kind === "lastDate" ? DAY - 1 : 0) };
}

/** "Today at 9am", said at noon, is a slip. A date in full may be past on purpose. */
export function checkAhead(timing: Timing, clause: Landmark, present: Present | undefined): void {
  if (timing.kind !== "once" || !("wall" in timing.at) || clause.date.year !== undefined) return;
  if (timing.at.wall < wallNow(clause, present))
    refuse("never-runs", clause, "That time has passed, so it would never run.");
}
