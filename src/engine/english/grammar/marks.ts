// Places within the hour or the minute, and whole hours: ":15", "second 30", "the 9am hour".

import { sortedUnique, valuesFrom } from "../../values.ts";
import { inBounds } from "../refusal.ts";
import type { Meaning, TimeUnit } from "../request.ts";
import { clock, minutesOff } from "./clocks.ts";
import { type Cursor, THROUGH, cyclic } from "./cursor.ts";

const TIME_UNITS: readonly TimeUnit[] = ["second", "minute", "hour"];
const NAMES = { second: "Second", minute: "Minute", hour: "Hour" };
const sizeOf = (unit: TimeUnit): number => (unit === "hour" ? 24 : 60);

function marksOf(unit: TimeUnit, values: number[][] | null): Meaning | null {
  return values && { kind: "marks", unit, values: sortedUnique(values.flat()) };
}

function value(cursor: Cursor, unit: TimeUnit, kind: "number" | "mark" | "ordinal"): number | null {
  const token = cursor.next(kind);
  if (!token || cursor.sees("am|pm|oclock|<month>")) return null;
  return inBounds(NAMES[unit], token.value, 0, sizeOf(unit) - 1, token);
}

function span(
  cursor: Cursor,
  unit: TimeUnit,
  read: () => number | null,
  step = 1,
): number[] | null {
  const first = read();
  if (first === null) return null;
  const last = cursor.attempt(() => cursor.take(THROUGH) && read());
  return cyclic(first, last ?? first, 0, sizeOf(unit), step);
}

/** "every 7 minutes from :00 through :56", "every 7th second from 0 through 56" */
function stepped(cursor: Cursor): Meaning | null {
  if (!cursor.take("every")) return null;
  const ordinal = cursor.sees("<ordinal> second|minute") ? cursor.next("ordinal") : null;
  const step = (ordinal ?? cursor.next("number"))?.value ?? 1;
  const unit = cursor.oneOf(TIME_UNITS);
  if (!unit || step < 1 || !cursor.take("from")) return null;
  const isNamed = cursor.take(unit);
  const kind = unit === "minute" && cursor.sees("<mark>") ? "mark" : "number";
  if (kind === "number" && !isNamed && (!ordinal || (cursor.peek()?.value ?? 0) > 59)) return null;
  if (!cursor.sees(`<${kind}> ${THROUGH} ${unit}? <${kind}>`)) return null;
  const read = (): number | null => (cursor.take(`${unit}?`) ? value(cursor, unit, kind) : null);
  const values = span(cursor, unit, read, step);
  return values && values.length > 1 ? marksOf(unit, [values]) : null;
}

/** "minutes 0 through 10 and 45", "the 15th minute", "the 30 minute mark" */
function numbered(cursor: Cursor): Meaning | null {
  const start = cursor.position;
  cursor.take("the?");
  const unit = cursor.oneOf(TIME_UNITS);
  if (unit) {
    const read = (): number | null => value(cursor, unit, "number");
    return marksOf(
      unit,
      cursor.list(() => cursor.take(`${unit}?`) && span(cursor, unit, read)),
    );
  }
  const kind = cursor.sees("<ordinal>") ? "ordinal" : "number";
  const tokens = cursor.list(() => cursor.take("the?") && cursor.next(kind));
  const after = tokens && cursor.oneOf(["second", "minute"] as const);
  // "The first minute" may be minute 0 or minute 1.
  if (!after || (kind === "ordinal" && tokens[0]!.value === 1)) return null;
  const isPlaced =
    cursor.take("mark", "past|after|into the minute") ||
    cursor.sees("past|after|into|of every", "and <number> second past") ||
    (after === "second" && cursor.tokens[start - 1]?.word === "at");
  if (kind === "number" && (!isPlaced || cursor.sees("interval"))) return null;
  if (after === "second" && !cursor.sees("past every|the|minute")) cursor.take("past");
  return marksOf(after, [tokens.map((token) => inBounds(NAMES[after], token.value, 0, 59, token))]);
}

function withinHour(cursor: Cursor): number[] | null {
  if (cursor.take("the? top|start of the hour", "the? full hour", "the hour")) return [0];
  if (
    cursor.attempt(
      () => cursor.take("the? top|start") && cursor.sees("of every hour", "and the? bottom"),
    )
  )
    return [0];
  if (cursor.take("the? bottom of the hour", "the half hour", "the? bottom")) return [30];
  if (cursor.follows("and") && cursor.take("half hour")) return [30];
  if (cursor.take("the quarter hour")) return [0, 15, 30, 45];
  if (cursor.sees("<mark>")) return span(cursor, "minute", () => value(cursor, "minute", "mark"));
  const earlier = cursor.attempt(() => {
    const numbers: number[] = [];
    while (cursor.sees("<number> ,|and")) {
      numbers.push(cursor.next("number")!.value);
      cursor.take(",? and?");
    }
    return numbers.every((number) => number < 60) && numbers;
  });
  const minutes = minutesOff(cursor, true);
  if (
    minutes === null ||
    cursor.sees("<number>|<digits>|noon|midnight", "the? minute", "every minute")
  )
    return null;
  cursor.take("the hour");
  return [...(earlier ?? []), Math.abs(minutes)].map((each) =>
    minutes < 0 ? (60 - each) % 60 : each,
  );
}

function pastTheHour(cursor: Cursor): Meaning | null {
  const values = cursor.list(() => cursor.take("at|on?") && withinHour(cursor));
  if (values) cursor.take("minute? past|after|of the hour");
  return marksOf("minute", values);
}

/** "the 01:00 through 05:00 and 8 PM hours" */
function wholeHours(cursor: Cursor): Meaning | null {
  const read = (): number | null => {
    const token = cursor.peek();
    const isDigits = token?.kind === "digits" && /^\d\d?:00$/.test(token.word);
    if (isDigits && cursor.peek(1)?.word === "hour") {
      cursor.position++;
      return inBounds("Hour", parseInt(token.word), 0, 23, token);
    }
    const time = clock(cursor);
    if (!time || time.minute || time.offset || (time.style === "bare" && !time.half)) return null;
    if (time.half && time.half !== "am" && time.half !== "pm") return null;
    return time.half ? (time.hour % 12) + (time.half === "pm" ? 12 : 0) : time.hour;
  };
  const values = cursor.take("the") ? cursor.list(() => span(cursor, "hour", read)) : null;
  return cursor.take("hour") ? marksOf("hour", values) : null;
}

function parity(cursor: Cursor): Meaning | null {
  const which = cursor.take("every|the?") && cursor.oneOf(["odd", "even"]);
  const unit = which && cursor.take("numbered?") && cursor.oneOf(TIME_UNITS);
  return unit ? marksOf(unit, [valuesFrom(which === "odd" ? 1 : 0, sizeOf(unit) - 1, 2)]) : null;
}

/** After "every hour", a bare number is a minute: "at 15 and 45". */
function bareMinutes(cursor: Cursor): Meaning | null {
  const isHourly = /^(?:every hour|.*hourly) at$/.test(
    [-3, -2, -1].map((back) => cursor.peek(back)?.word).join(" "),
  );
  const values = isHourly ? cursor.list(() => value(cursor, "minute", "number")) : null;
  if (!values || cursor.sees("second|past|after|to|before", "minute past|after|to|before"))
    return null;
  cursor.take("minute");
  return marksOf("minute", [values]);
}

/** "the first 10 minutes", "the last 5 seconds" */
function edge(cursor: Cursor): Meaning | null {
  const side = cursor.take("the") && cursor.oneOf(["first", "last"]);
  const count = side && value(cursor, "minute", "number");
  const unit = count && cursor.oneOf(["second", "minute"] as const);
  if (!count || !unit) return null;
  return marksOf(unit, [side === "first" ? valuesFrom(0, count - 1) : valuesFrom(60 - count, 59)]);
}

export function marks(cursor: Cursor): Meaning | null {
  cursor.take("start at|from|on?", "at|on|during|of|in|past|for", "with a? offset of");
  return cursor.first(stepped, parity, wholeHours, pastTheHour, numbered, bareMinutes, edge);
}
