// Days that are placed within a month: "the last Friday", "the day before month end".

import type { NthWeekday } from "../../schedule.ts";
import { valuesFrom } from "../../values.ts";
import { ambiguous, inBounds, refuse } from "../refusal.ts";
import type { DateSet } from "../request.ts";
import { type Cursor, THROUGH } from "./cursor.ts";
import { NOT_A_DAY, dayNumber, numberedDays, onDays, steppedDays } from "./numbered-days.ts";
import { onWeekdays } from "./weekdays.ts";

type Place = number | "last";

const PERIOD = "month|quarter|year|<month>";

function onSpecial(anchors: readonly number[], nearestWeekday = false): DateSet {
  return {
    monthDays: { day: [], specialDays: anchors.map((anchor) => ({ anchor, nearestWeekday })) },
  };
}

function places(cursor: Cursor): Place[] | null {
  const place = (): Place | undefined =>
    cursor.take("last") ? "last" : cursor.next("ordinal")?.value;
  return cursor.list(() => cursor.take("the?") && place());
}

function nthWeekday(cursor: Cursor): DateSet | null {
  const isEvery = cursor.follows("every");
  const start = cursor.position;
  const nths = places(cursor);
  if (!nths || nths.some((nth) => nth !== "last" && (nth < 1 || nth > 5))) return null;
  const names = cursor.list(() => cursor.next("weekday"));
  if (!names || cursor.sees(`${THROUGH} <weekday>`)) return null;
  const [only] = nths;
  const isPlaced = cursor.tokens.some(
    ({ kind, word }) => kind === "month" || /^(?:month|quarter|year)/.test(word),
  );
  if (isEvery && nths.length === 1 && only !== 1 && only !== "last" && !isPlaced) {
    const range = cursor.since(start - 1);
    const said = cursor.text.slice(cursor.tokens[start]!.from, range.to);
    const days = cursor.text.slice(names[0]!.from, range.to);
    const readings = [`the ${said} of the month`, `every ${only} weeks on ${days}`];
    ambiguous(range, `This can count within each month, or mean every ${only} weeks.`, readings);
  }
  const nthWeekdays = names.flatMap(({ value }) =>
    nths.map((nth): NthWeekday => ({ weekday: value, nth })),
  );
  return { weekDays: { weekday: [], nthWeekdays } };
}

function businessDay(cursor: Cursor): DateSet | null {
  const start = cursor.position;
  // In "the 1st and the last weekday", the 1st is a date.
  if (/^\d/.test(cursor.peek()?.word ?? "") && cursor.sees("<ordinal> and|or|, the|<ordinal>"))
    return null;
  const nths = places(cursor);
  if (!nths || !cursor.take("weekday", "business day") || cursor.sees("nearest")) return null;
  if (nths.every((nth) => nth === 1 || nth === "last"))
    return onSpecial(
      nths.map((nth) => (nth === 1 ? 1 : 0)),
      true,
    );
  if (nths.length > 1 && nths.at(-1) === "last") return null;
  return refuse(
    "unsupported",
    cursor.since(start),
    "No cron field counts business days. Only the first and the last weekday of a month can be named.",
  );
}

/** A count back from the last day, which is 0. */
function fromEnd(cursor: Cursor): number | null {
  const end = (): boolean =>
    cursor.take("the? month end", "the? last calendar? day", "the? end of month") ||
    (cursor.sees(`the? end|last of the|every|a? ${PERIOD}`) && cursor.take("the? end|last"));
  return cursor.first(
    () => end() && 0,
    () => cursor.take("next to last day") && -1,
    () => {
      const place = cursor.next("ordinal");
      return (
        place && cursor.take("to|from? last day") && 1 - inBounds("Day", place.value, 1, 31, place)
      );
    },
    () => {
      const count = cursor.next("ordinal") ?? cursor.next("number");
      if (!cursor.take("day before") || !end()) return null;
      return count ? -inBounds("Day", count.value, 1, 30, count) : -1;
    },
  );
}

function nearestWeekday(cursor: Cursor): DateSet | null {
  const name = ["weekday", "business day"];
  const isNamed = cursor.take(
    ...name.flatMap((words) => [`${words} nearest to?`, `nearest ${words} to?`]),
  );
  cursor.take("the?");
  const anchor = cursor.first(fromEnd, () => cursor.take("day?") && dayNumber(cursor, isNamed));
  if (anchor === null) return null;
  const isAfter =
    !isNamed &&
    cursor.take(...name.map((words) => `of? the|every? month? ,? or the? nearest ${words}`));
  if (!isNamed && !isAfter) return null;
  const dropsFinalSunday = cursor.take("except that is a sunday that end the month");
  const special = { anchor, nearestWeekday: true, ...(dropsFinalSunday && { dropsFinalSunday }) };
  return { monthDays: { day: [], specialDays: [special] } };
}

function edgeDays(cursor: Cursor): DateSet | null {
  const side = cursor.take("any of the", "the?") && cursor.oneOf(["first", "1st", "last"]);
  if (!side) return null;
  const count = cursor.next("number");
  const unit = cursor.oneOf(["day", "week"]);
  if (!unit || (unit === "day" && !count)) return null;
  const length = inBounds(
    "Day",
    (count?.value ?? 1) * (unit === "week" ? 7 : 1),
    1,
    31,
    cursor.peek(-1)!,
  );
  return side === "last" ? onSpecial(valuesFrom(1 - length, 0)) : onDays(valuesFrom(1, length));
}

/** "the Tuesday after the first Monday", "the first Monday on or after the 15th" */
function weekdayAfter(cursor: Cursor): DateSet | null {
  const name = cursor.take("first|1st?") && cursor.next("weekday");
  const isInclusive = cursor.take("on or");
  if (!name || !cursor.take("after|following the")) return null;
  const first = cursor.first(
    () => {
      const [place, base] = [cursor.next("ordinal"), cursor.next("weekday")];
      return place && base && place.value * 7 - 6 + ((name.value - base.value + 7) % 7 || 7);
    },
    () => {
      const day = dayNumber(cursor, false);
      return day && day + (isInclusive ? 0 : 1);
    },
  );
  // Any later, and the week could end in the next month.
  if (!first || first < 1 || first > 22) return null;
  return { ...onDays(valuesFrom(first, first + 6)), ...onWeekdays([name.value]) };
}

export function monthDay(cursor: Cursor, allowsCardinal: boolean): DateSet | null {
  return cursor.first(
    nearestWeekday,
    weekdayAfter,
    steppedDays,
    nthWeekday,
    businessDay,
    edgeDays,
    () => {
      const anchor = fromEnd(cursor);
      return anchor !== null && onSpecial([anchor]);
    },
    () => cursor.sees(`start of the|every|a? ${PERIOD}`) && cursor.take("start") && onDays([1]),
    () => cursor.take("month start") && onDays([1]),
    () => numberedDays(cursor, allowsCardinal),
    () =>
      cursor.follows("and|the") &&
      cursor.take("last") &&
      !cursor.sees(`${NOT_A_DAY}|<number>|weekend`) &&
      onSpecial([0]),
  );
}
