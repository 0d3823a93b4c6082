// How long a schedule goes on, how many runs it has and how close they may be.

import { inBounds, refuse } from "../refusal.ts";
import { LARGEST_COUNT, type Meaning, lengthOf } from "../request.ts";
import type { Cursor } from "./cursor.ts";
import { amount } from "./paces.ts";

function length(cursor: Cursor): number | null {
  const start = cursor.position;
  const isCounted = cursor.take("a") || cursor.sees("<number>|<digits>|half");
  const found = isCounted && amount(cursor);
  if (!found) return null;
  const range = cursor.since(start);
  inBounds("The length", found.count, 1, LARGEST_COUNT, range);
  return (
    lengthOf(found) ??
    refuse("unsupported", range, `A ${found.unit} has no set length. Give days, or a last date.`)
  );
}

function between(cursor: Cursor, before: string[], after: string[]): number | null {
  return cursor.attempt(() => {
    const seconds = cursor.take(...before) && length(cursor);
    return seconds && cursor.take(...after) && seconds;
  });
}

function gap(cursor: Cursor): Meaning | null {
  const [least, last] = ["with? runs? at least", "the last|previous run|one"];
  const seconds =
    between(cursor, [least], ["apart", "between runs", `after ${last}`]) ??
    between(cursor, ["but? not within"], [`of ${last}`, "of every other", "of?"]) ??
    between(cursor, ["but? not|no less|closer than"], ["apart"]) ??
    between(cursor, ["with? a? minimum gap of?"], ["between? runs?"]);
  return seconds ? { kind: "gap", seconds } : null;
}

function duration(cursor: Cursor): Meaning | null {
  const inAll = between(cursor, ["to"], ["have|has passed|elapsed"]);
  const seconds =
    inAll ?? between(cursor, ["for the next", "for", "end|stop after"], ["inclusive?"]);
  if (!seconds) return null;
  return { kind: "duration", seconds, isOverall: cursor.take("in all|total") || inAll !== null };
}

function runCount(cursor: Cursor): Meaning | null {
  const isLed = cursor.take(
    "for? at most",
    "up to",
    "no|not more than",
    "end|stop after",
    "for? a? maximum|max|total of?",
    "for",
  );
  const token = cursor.next("number");
  if (!token || !cursor.take("times|time|runs|run|occurrences")) return null;
  const isOverall = cursor.take("in all|total");
  const isPlain = cursor.take("at most") || isLed || isOverall;
  const count = inBounds("The number of runs", token.value, 1, LARGEST_COUNT, token);
  // "At most 3 times a day" is no total.
  return cursor.sees("a|per") ? null : { kind: "runCount", count, isOverall, isPlain };
}

export function limit(cursor: Cursor): Meaning | null {
  return cursor.first(gap, duration, runCount);
}
