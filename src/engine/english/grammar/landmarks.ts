// Where a schedule begins or ends, or a single moment.

import { DAY } from "../../time/civil.ts";
import { refuse } from "../refusal.ts";
import { type Meaning, type NamedDate, isTimeUnit, lengthOf } from "../request.ts";
import { clock, times } from "./clocks.ts";
import type { Cursor } from "./cursor.ts";
import { fullDate } from "./dates.ts";
import { year } from "./months-and-years.ts";
import { dayNumber } from "./numbered-days.ts";
import { amount } from "./paces.ts";

/** "in 10 seconds", "3 days from now" */
function delay(cursor: Cursor): NamedDate | null {
  const start = cursor.position;
  const isLed = cursor.take("in") || !cursor.take("at?");
  const found = cursor.take("a?") && cursor.sees("<number>|hour|minute|half") && amount(cursor);
  if (!found || !(cursor.take("from now") || isLed)) return null;
  const seconds =
    lengthOf(found) ??
    refuse("unsupported", cursor.since(start), `A ${found.unit} has no set length. Name the date.`);
  return isTimeUnit(found.unit)
    ? { secondsFromNow: seconds }
    : { daysFromToday: seconds / DAY, keepsTime: true };
}

function fromToday(cursor: Cursor): NamedDate | null {
  if (cursor.take("right? now", "immediately")) return { secondsFromNow: 0 };
  if (cursor.take("today")) return { daysFromToday: 0 };
  if (cursor.take("tonight")) return { daysFromToday: 0, part: "night" };
  if (cursor.take("tomorrow")) return { daysFromToday: 1 };
  if (cursor.take("the? day after tomorrow")) return { daysFromToday: 2 };
  return cursor.attempt(() => delay(cursor));
}

function onCalendar(cursor: Cursor): NamedDate | null {
  const isNext = cursor.sees("next");
  const weekday = cursor.attempt(() => cursor.take("next|this?") && cursor.next("weekday"))?.value;
  const date = cursor.first<NamedDate>(
    () => cursor.take(",?") && fullDate(cursor),
    () => {
      const [month, named] = [cursor.next("month")?.value, year(cursor)];
      return (
        (month ?? named) !== null && { ...(month && { month }), ...(named && { year: named }) }
      );
    },
    () => {
      const day = cursor.take("the?") && dayNumber(cursor, false);
      return day ? { day } : null;
    },
  );
  return weekday === undefined ? date : { ...date, weekday, isNext };
}

const namedDate = (cursor: Cursor): NamedDate | null => cursor.first(fromToday, onCalendar);

function timeOfDay(cursor: Cursor): NamedDate | null {
  const found = cursor.take(",?") && times(cursor);
  if (!found || found.kind !== "times" || found.clocks.length > 1) return null;
  return { clock: found.clocks[0]!, isUtc: cursor.take("z|utc") };
}

function dateThenTime(cursor: Cursor): NamedDate | null {
  const date = namedDate(cursor);
  if (!date || date.secondsFromNow !== undefined) return date;
  const isApart = cursor.sees(",") && !cursor.sees(", <digits>");
  return { ...date, ...(isApart ? null : cursor.attempt(() => timeOfDay(cursor))) };
}

/** The date must be one day: "from 9am on Monday" recurs. */
function timeThenDate(cursor: Cursor): NamedDate | null {
  const time = cursor.take("at?") && clock(cursor);
  const isUtc = cursor.take("z|utc");
  const date = time && cursor.take("on?") && namedDate(cursor);
  const isOneDay = date && ((date.year && date.day) || date.isNext || "daysFromToday" in date);
  return isOneDay ? { ...date, clock: time, isUtc } : null;
}

function once(cursor: Cursor): Meaning | null {
  const isSaid = cursor.take("only? once only? ,?");
  const date = cursor.first<NamedDate>(
    fromToday,
    () => cursor.take("on?") && cursor.sees("next|this <weekday>") && onCalendar(cursor),
    () => {
      const found = isSaid && cursor.take("at|on?") && cursor.first(timeThenDate, dateThenTime);
      return found && (found.year ?? found.daysFromToday) && (found.day ?? found.daysFromToday)
        ? found
        : null;
    },
  );
  return date && { kind: "once", date };
}

export function landmark(cursor: Cursor): Meaning | null {
  const opener = cursor.peek()?.word;
  const kind = cursor.first<"firstDate" | "lastDate">(
    () => cursor.take("counted|counting? from", "start on|from|with?", "as of") && "firstDate",
    () => cursor.sees("between <date> and <date>") && cursor.take("between") && "firstDate",
    () => cursor.take("end|stop on?", "up? to|through") && "lastDate",
    () => cursor.peek(-2)?.word === "between" && cursor.take("and") && "lastDate",
  );
  if (!kind) return once(cursor);
  const date = cursor.first(
    timeThenDate,
    () => cursor.take("at?") && dateThenTime(cursor),
    () => cursor.take("in") && onCalendar(cursor),
  );
  if (!date) return null;
  const isWhole = cursor.take("inclusive") || opener === "through";
  cursor.take("onwards");
  return { kind, date: { ...date, isWhole, isPhase: opener === "counted" } };
}
