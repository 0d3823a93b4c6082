import { sortedUnique } from "../../values.ts";
import type { DateSet } from "../request.ts";
import { type Cursor, THROUGH, cyclic } from "./cursor.ts";

const WORK_WEEK = [1, 2, 3, 4, 5];

function item(cursor: Cursor): number[] | null {
  if (cursor.take("weekday", "business day|week")) return WORK_WEEK;
  if (cursor.take("weekend day?")) return [0, 6];
  const isBetween = cursor.take("between");
  cursor.take("from?");
  const first = cursor.next("weekday");
  if (!first) return null;
  const link = isBetween ? "and" : THROUGH;
  const last = cursor.attempt(() => cursor.take(link) && cursor.next("weekday"));
  if (last) cursor.take("inclusive");
  // "Mon-Wed-Fri" is a list.
  if (last && cursor.sees("- <weekday>")) {
    const rest: number[] = [];
    while (cursor.take("- <weekday>")) rest.push(cursor.peek(-1)!.value);
    return [first.value, last.value, ...rest];
  }
  return cyclic(first.value, (last ?? first).value, 0, 7);
}

export function onWeekdays(weekday: readonly number[]): DateSet {
  return { weekDays: { weekday: sortedUnique(weekday), nthWeekdays: [] } };
}

/** "Mon, Wed and Fri", "weekends", "Friday to Monday" */
export function weekdays(cursor: Cursor): DateSet | null {
  const items = cursor.list((index) => {
    // Without a link, only names make a list: "weekdays Mon-Thu" narrows.
    const isLinked = cursor.follows("and|or|nor|,|/|as");
    if (
      index > 0 &&
      !isLinked &&
      !(cursor.peek(-1)?.kind === "weekday" && cursor.sees("<weekday>"))
    )
      return null;
    // "Every other Monday and every Friday" has two paces.
    const before = cursor.tokens.slice(0, cursor.position);
    const isCounted = before.some(({ word }) => /^(?:other|week|fortnight)$/.test(word));
    if (index > 0 && isCounted && cursor.sees("on? every")) return null;
    cursor.take("on|at|during|over|for? every|all|any|the|a?");
    return item(cursor);
  }, true);
  return items && onWeekdays(items.flat());
}
