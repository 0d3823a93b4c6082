import { FIRST_YEAR, LAST_YEAR } from "../../limits.ts";
import { isLeapYear } from "../../time/civil.ts";
import { sortedUnique, valuesFrom } from "../../values.ts";
import { inBounds } from "../refusal.ts";
import type { Meaning } from "../request.ts";
import { type Cursor, THROUGH, cyclic } from "./cursor.ts";
import { dayNumber } from "./numbered-days.ts";

const EARLIEST_LIKELY_YEAR = 1900;

export function year(cursor: Cursor, isCertain = false): number | null {
  return cursor.attempt(() => {
    const token = cursor.next("number");
    if (!token || cursor.sees("hour|am|pm")) return null;
    const isLikely = isCertain || token.value >= EARLIEST_LIKELY_YEAR;
    return isLikely && inBounds("Year", token.value, FIRST_YEAR, LAST_YEAR, token);
  });
}

export function months(cursor: Cursor): Meaning | null {
  const isBound =
    cursor.take("of") ||
    (/^\d|^(?:day|first)$/.test(cursor.peek(-1)?.word ?? "") &&
      cursor.sees("<month>") &&
      cursor.peek(-1)!.kind !== "digits" &&
      cursor.peek(-2)?.word !== "every");
  cursor.take("in|during|for|throughout? the? month of", "in|during|for|throughout?");
  const isEvery = cursor.take("every");
  const parity = cursor.oneOf(["odd", "even"]);
  if (parity) {
    const values = valuesFrom(parity === "odd" ? 1 : 2, 12, 2);
    return cursor.take("numbered? month")
      ? { kind: "months", values, link: isEvery && !isBound ? "every" : "in" }
      : null;
  }
  const items = cursor.list((index) => {
    if (index > 0) cursor.take("in|every?");
    const link = cursor.take("between") ? "and" : THROUGH;
    const isFrom = cursor.take("from");
    const first = cursor.next("month");
    // "…and July 4" starts a date of its own.
    if (!first || (index > 0 && cursor.attempt(() => dayNumber(cursor, true)))) return null;
    const last = cursor.attempt(() => cursor.take(link) && cursor.next("month"));
    if (last) cursor.take("inclusive");
    return (
      (last || (!isFrom && link !== "and")) && cyclic(first.value, (last ?? first).value, 1, 12)
    );
  }, true);
  const link = isBound ? "bound" : isEvery ? "every" : "in";
  return items && { kind: "months", values: sortedUnique(items.flat()), link };
}

export function years(cursor: Cursor): Meaning | null {
  const isCertain = cursor.take("in|during|of|for the? year", "in|during|of|for");
  if (cursor.take("every? leap year")) {
    return { kind: "years", values: valuesFrom(FIRST_YEAR, LAST_YEAR).filter(isLeapYear) };
  }
  if (
    !isCertain &&
    !cursor.sees("from|between|every") &&
    !cursor.tokens
      .slice(0, cursor.position)
      .slice(-3)
      .some(({ kind }) => kind === "month")
  )
    return null;
  const items = cursor.list((index) => {
    const isStepped = cursor.sees("every <ordinal>|<number> year from");
    const step = isStepped ? Math.max(1, cursor.peek(1)!.value) : 1;
    if (isStepped) cursor.position += 3;
    const link = cursor.take("between") ? "and" : THROUGH;
    const isOpen = cursor.take("from") || link === "and";
    const isSure =
      isStepped ||
      index > 0 ||
      (cursor.sees("<number> through <number>") && cursor.peek(2)!.value > 2359);
    const first = year(cursor, isSure);
    const last = first && cursor.attempt(() => cursor.take(link) && year(cursor, true));
    if (!first || (isOpen && !last) || (last && last < first)) return null;
    // "From 2000 to 2200" is an evening.
    if (last && last < 2400 && last % 100 === 0 && cursor.peek(-2)!.word !== "through") return null;
    return valuesFrom(first, last ?? first, step);
  });
  return items && { kind: "years", values: sortedUnique(items.flat()) };
}
