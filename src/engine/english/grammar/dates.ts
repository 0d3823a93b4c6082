import { FIRST_YEAR, LAST_YEAR } from "../../limits.ts";
import { fullName } from "../../syntax/names.ts";
import { sortedUnique, valuesFrom } from "../../values.ts";
import { ambiguous, inBounds } from "../refusal.ts";
import type { DateSet, Meaning, NamedDate } from "../request.ts";
import { type Cursor, THROUGH, cyclic } from "./cursor.ts";
import { monthDay } from "./month-days.ts";
import { dayNumber, numberedDays, onDays } from "./numbered-days.ts";
import { year } from "./months-and-years.ts";
import { weekdays } from "./weekdays.ts";

/** "2027-02-05", "5 February 2027", "Feb 5th" */
export function fullDate(cursor: Cursor): NamedDate | null {
  const iso = cursor.next("date");
  if (iso) {
    const [y, m, d] = iso.word.split("-").map((part) => parseInt(part));
    return {
      year: inBounds("Year", y!, FIRST_YEAR, LAST_YEAR, iso),
      month: inBounds("Month", m!, 1, 12, iso),
      day: inBounds("Day", d!, 1, 31, iso),
    };
  }
  cursor.take("the?");
  const leading = cursor.next("month");
  const day = cursor.take("the?") ? dayNumber(cursor, true) : null;
  const month = leading ?? (cursor.take("of?") ? cursor.next("month") : null);
  if (!month || day === null) return null;
  const named = cursor.attempt(() => cursor.take(",?") && year(cursor));
  return { month: month.value, day, ...(named && { year: named }) };
}

/** "from 20 December to 5 January", in every year. */
function season(cursor: Cursor): DateSet[] | null {
  const link = cursor.take("between") ? "and" : THROUGH;
  const first = cursor.take("from?") && fullDate(cursor);
  const last = first && cursor.take(link) && fullDate(cursor);
  if (!first || !last || first.year || last.year) return null;
  cursor.take("inclusive");
  const place = ({ month, day }: NamedDate): number => (month! - 1) * 31 + day! - 1;
  const all = cyclic(place(first), place(last), 0, 372);
  return valuesFrom(1, 12).flatMap((month) => {
    const days = all.filter((at) => Math.floor(at / 31) + 1 === month).map((at) => (at % 31) + 1);
    return days.length > 0 ? [{ ...onDays(days), month: [month] }] : [];
  });
}

function monthFirst(cursor: Cursor): DateSet[] | null {
  const months = cursor.list(() => cursor.next("month"));
  const isOwn = (): boolean => !cursor.sees("of? <month>");
  const sets =
    months &&
    cursor.list(() => {
      const set = numberedDays(cursor, true);
      return isOwn() && set;
    });
  return (
    sets && sets.map((set) => ({ ...set, month: sortedUnique(months.map(({ value }) => value)) }))
  );
}

/** "1 Jan, 1 Apr and 4 July" */
function dateList(cursor: Cursor): DateSet[] | null {
  const dates = cursor.list(() => fullDate(cursor));
  if (!dates || dates.length < 2 || dates.some((date) => date.year)) return null;
  return dates.map(({ day, month }) => ({ ...onDays([day!]), month: [month!] }));
}

/** 3/4 is in March or in April, depending on the country. */
function slashedDate(cursor: Cursor): null {
  const start = cursor.position;
  const [a, b] = [cursor.peek()?.value ?? 0, cursor.peek(2)?.value ?? 0];
  if (cursor.follows("at") || !cursor.take("<number> / <number>") || cursor.sees("hour"))
    return null;
  const readings = [
    [a, b],
    [b, a],
  ]
    .filter(([month]) => month! >= 1 && month! <= 12)
    .map(([month, day]) => `${day} ${fullName("month", month!)}`);
  const message = "Name the month, since countries order a date's numbers differently.";
  return ambiguous(cursor.since(start), message, [...new Set(readings)]);
}

function isoDate(cursor: Cursor): DateSet[] | null {
  const date = cursor.sees("<date>") && fullDate(cursor);
  return date ? [{ ...onDays([date.day!]), month: [date.month!], year: [date.year!] }] : null;
}

function periodEdge(cursor: Cursor): DateSet[] | null {
  const month = cursor.take("quarter end") ? [3, 6, 9, 12] : cursor.take("year end") && [12];
  const specialDays = [{ anchor: 0, nearestWeekday: false }];
  if (cursor.take("leap day")) return [{ ...onDays([29]), month: [2] }];
  if (cursor.take("new year day")) return [{ ...onDays([1]), month: [1] }];
  if (cursor.take("new year eve")) return [{ ...onDays([31]), month: [12] }];
  if (cursor.take("christmas eve")) return [{ ...onDays([24]), month: [12] }];
  if (cursor.take("christmas day")) return [{ ...onDays([25]), month: [12] }];
  return month ? [{ monthDays: { day: [], specialDays }, month }] : null;
}

function monthDays(cursor: Cursor): DateSet[] | null {
  let allowsCardinal = cursor.follows("the|on");
  return cursor.list(() => {
    cursor.take("on? the|every?");
    allowsCardinal ||= cursor.sees("day");
    return monthDay(cursor, allowsCardinal);
  });
}

/** "15 March" and "1 and 15 of the month" are dates only because of what follows the numbers. */
function cardinalDays(cursor: Cursor): DateSet[] | null {
  const start = cursor.position;
  while (cursor.take(`<number>|,|and|${THROUGH}`));
  const isPlaced = cursor.sees("of? <month>", "of the|every month");
  cursor.position = start;
  return isPlaced ? cursor.list(() => numberedDays(cursor, true)) : null;
}

export function days(cursor: Cursor): Meaning | null {
  // In a condition, the two kinds of day make one list: "if it is a Monday or the last Friday".
  const isCondition = cursor.take(
    "if|when it|that? is",
    "that|which is",
    "if|when? it|that? falls on",
  );
  const item = (): DateSet[] | null => {
    cursor.take("on|at|during|in|for? the|every?");
    return cursor.first(
      slashedDate,
      season,
      dateList,
      isoDate,
      periodEdge,
      monthFirst,
      cardinalDays,
      monthDays,
      () => {
        const set = weekdays(cursor);
        return set && [set];
      },
    );
  };
  const sets = isCondition ? cursor.list(item)?.flat() : item();
  return sets ? { kind: "days", sets } : null;
}
