// Days counted from the start of the month: "the 15th", "days 1 to 7", "odd days".

import { valuesFrom } from "../../values.ts";
import { ambiguous, inBounds } from "../refusal.ts";
import type { DateSet } from "../request.ts";
import { JOB_NOUNS } from "../vocabulary.ts";
import { type Cursor, THROUGH, cyclic } from "./cursor.ts";

export const NOT_A_DAY =
  "am|pm|oclock|second|minute|hour|week|month|quarter|year|times|past|<weekday>|weekday|weekend|business|last|full";

export function onDays(day: readonly number[]): DateSet {
  return { monthDays: { day, specialDays: [] } };
}

export function dayNumber(cursor: Cursor, allowsCardinal: boolean): number | null {
  return cursor.attempt(() => {
    if (cursor.sees("second") && !cursor.follows("the|and|,") && !cursor.sees("second day"))
      return null;
    const token = cursor.next("ordinal") ?? (allowsCardinal ? cursor.next("number") : null);
    if (!token || token.word.match(/^\d{3,}$/)) return null;
    const isFollowed = cursor.sees(NOT_A_DAY) && !cursor.sees("month <number>|<ordinal>");
    // In "my first job", the ordinal counts jobs.
    if (JOB_NOUNS.has(cursor.peek()?.word ?? "")) return null;
    return !isFollowed && inBounds("Day", token.value, 1, 31, token);
  });
}

export function steppedDays(cursor: Cursor): DateSet | null {
  const parity = cursor.oneOf(["odd", "even"]);
  if (parity)
    return cursor.take("numbered? day")
      ? onDays(valuesFrom(parity === "odd" ? 1 : 2, 31, 2))
      : null;
  if (!cursor.follows("every")) return null;
  const start = cursor.position;
  const step = cursor.take("other") ? 2 : (cursor.next("ordinal") ?? cursor.next("number"))?.value;
  if (!step || step < 2 || !cursor.take("day")) return null;
  if (cursor.take("from the?")) {
    const first = dayNumber(cursor, false);
    const last = cursor.take(`${THROUGH} the?`) ? dayNumber(cursor, false) : null;
    return first && last && first < last ? onDays(valuesFrom(first, last, step)) : null;
  }
  const place = cursor.tokens[start]!;
  if (place.kind !== "ordinal" || step > 3 || !cursor.sees("of|in")) return null;
  const readings = [`on day ${step}`, `every ${step} days from the 1st through the 31st`];
  return ambiguous(
    cursor.since(start - 1),
    "This can mean one date in each month, or a step.",
    readings,
  );
}

export function numberedDays(cursor: Cursor, allowsCardinal: boolean): DateSet | null {
  const isEvery = cursor.follows("every");
  const isBetween = cursor.take("between the?");
  cursor.take("from? the?");
  // "Every day 9" gives a time.
  if (isEvery && cursor.sees("day <number>")) return null;
  const isCardinal = cursor.take("day of the? month", "day") || allowsCardinal;
  const first = dayNumber(cursor, isCardinal);
  if (first === null) return null;
  // "Every 3rd day" is a pace.
  if (isEvery && first > 1 && cursor.sees("day") && !cursor.sees("day of|in")) return null;
  const link = `day? ${isBetween ? "and" : THROUGH} the?`;
  if (cursor.take(`${link} last day?`, `${link} end`)) return onDays(valuesFrom(first, 31));
  const last = cursor.attempt(() => cursor.take(`${link} day?`) && dayNumber(cursor, true));
  if (last === null && (isBetween || cursor.sees("day? before|after"))) return null;
  cursor.take("calendar? day? inclusive?");
  return onDays(cyclic(first, last ?? first, 1, 31));
}
