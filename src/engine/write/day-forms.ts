// The same days can be said in several ways: the first Monday is `MON#1`, and also `1-7` and `MON`
// together. Schedulers differ in which ways they have, so these are found from the days themselves.

import { EVERY_SECOND } from "../pattern.ts";
import { daysByDate, daysByWeekday, matchingDays } from "../runs/month-days.ts";
import type { Pattern } from "../schedule.ts";
import { sortedUnique, valuesFrom } from "../values.ts";
import { type MonthShape, daysOfMask, monthShapes } from "./month-shapes.ts";

type Days = Pick<Pattern, "day" | "specialDays" | "weekday" | "nthWeekdays">;

const NO_DAYS: Days = { day: [], specialDays: [], weekday: [], nthWeekdays: [] };
const ANY_DAY = { day: EVERY_SECOND.day, specialDays: [] };
const ANY_WEEKDAY = { weekday: EVERY_SECOND.weekday, nthWeekdays: [] };

/** Every item that a day field can hold, plainest first. */
function dateItems(): Days[] {
  const fromEnd = valuesFrom(0, 30).map((back) => 0 - back);
  const specials = [
    ...fromEnd.map((anchor) => ({ anchor, nearestWeekday: false })),
    ...[0, ...EVERY_SECOND.day, ...fromEnd.slice(1)].map((anchor) => ({
      anchor,
      nearestWeekday: true,
    })),
  ];
  return [
    ...EVERY_SECOND.day.map((day) => ({ ...NO_DAYS, day: [day] })),
    ...specials.map((special) => ({ ...NO_DAYS, specialDays: [special] })),
  ];
}

function weekdayItems(): Days[] {
  const nths = ([1, 2, 3, 4, "last", 5] as const).flatMap((nth) =>
    EVERY_SECOND.weekday.map((weekday) => ({ weekday, nth })),
  );
  return [
    ...EVERY_SECOND.weekday.map((weekday) => ({ ...NO_DAYS, weekday: [weekday] })),
    ...nths.map((nth) => ({ ...NO_DAYS, nthWeekdays: [nth] })),
  ];
}

/** The fewest of the items, plainest first, that together select just the shapes' days. */
function cover(items: readonly Days[], shapes: readonly MonthShape[]): Days | undefined {
  const fitting = items.flatMap((item) => {
    const pattern = { ...EVERY_SECOND, ...item };
    const masks = shapes.map(
      ({ length, firstWeekday }) =>
        daysByDate(pattern, length, firstWeekday) | daysByWeekday(pattern, length, firstWeekday),
    );
    return masks.every((mask, index) => (mask & ~shapes[index]!.mask) === 0)
      ? [{ item, masks }]
      : [];
  });
  const coversAll = (chosen: typeof fitting): boolean =>
    shapes.every(
      ({ mask }, index) => chosen.reduce((all, { masks }) => all | masks[index]!, 0) === mask,
    );
  if (!coversAll(fitting)) return undefined;

  const single = fitting.find((each) => coversAll([each]));
  let chosen = single ? [single] : fitting;
  for (const candidate of chosen.toReversed()) {
    const others = chosen.filter((each) => each !== candidate);
    if (coversAll(others)) chosen = others;
  }
  return {
    day: chosen.flatMap(({ item }) => item.day),
    specialDays: chosen.flatMap(({ item }) => item.specialDays),
    weekday: chosen.flatMap(({ item }) => item.weekday),
    nthWeekdays: chosen.flatMap(({ item }) => item.nthWeekdays),
  };
}

/** Weekdays together with dates, counted from the month's start or from its end. */
function intersections(shapes: readonly MonthShape[]): Days[] {
  const hits = shapes.flatMap((shape) => daysOfMask(shape.mask).map((day) => ({ day, ...shape })));
  const weekday = sortedUnique(hits.map(({ day, firstWeekday }) => (firstWeekday + day - 1) % 7));
  const anchors = sortedUnique(hits.map(({ day, length }) => day - length)).reverse();
  return [
    { ...NO_DAYS, weekday, day: sortedUnique(hits.map(({ day }) => day)) },
    {
      ...NO_DAYS,
      weekday,
      specialDays: anchors.map((anchor) => ({ anchor, nearestWeekday: false })),
    },
  ];
}

function* formsOver(base: Pattern, shapes: readonly MonthShape[]): Generator<Pattern> {
  const [dates, weekdays] = [dateItems(), weekdayItems()];
  const byDate = cover(dates, shapes);
  if (byDate) yield { ...base, ...byDate, ...ANY_WEEKDAY, dayJoin: "and" };
  const byWeekday = cover(weekdays, shapes);
  if (byWeekday) yield { ...base, ...byWeekday, ...ANY_DAY, dayJoin: "and" };
  for (const days of intersections(shapes)) {
    const both: Pattern = { ...base, ...days, dayJoin: "and" };
    if (
      shapes.every(
        ({ length, firstWeekday, mask }) => matchingDays(both, length, firstWeekday) === mask,
      )
    )
      yield both;
  }
  const byEither = byDate || byWeekday ? undefined : cover([...weekdays, ...dates], shapes);
  if (byEither) yield { ...base, ...byEither, dayJoin: "or" };
}

/** As written, except that "either" is dropped where one field decides alone. */
function simplified(pattern: Pattern): Pattern {
  const { day, specialDays, weekday, nthWeekdays, dayJoin } = pattern;
  if (dayJoin === "and") return pattern;
  const both = { ...pattern, dayJoin: "and" } as const;
  if (day.length === 31 || weekday.length === 7) return { ...both, ...ANY_DAY, ...ANY_WEEKDAY };
  if (day.length + specialDays.length === 0) return { ...both, ...ANY_DAY };
  return weekday.length + nthWeekdays.length === 0 ? { ...both, ...ANY_WEEKDAY } : pattern;
}

/**
 * Single patterns with the days of all the given ones, at every combination of their times.
 * The closest to the original comes first.
 */
export function* dayForms(patterns: readonly Pattern[]): Generator<Pattern> {
  if (patterns.length === 1) yield simplified(patterns[0]!);
  const merged = (name: "second" | "minute" | "hour" | "month"): number[] =>
    sortedUnique(patterns.flatMap((pattern) => pattern[name]));
  const base = {
    ...patterns[0]!,
    second: merged("second"),
    minute: merged("minute"),
    hour: merged("hour"),
    month: merged("month"),
  };
  const shapes = monthShapes(patterns);
  const month = sortedUnique(shapes.filter(({ mask }) => mask !== 0).map((shape) => shape.month));
  if (month.length === 0) return;
  yield* formsOver(base, shapes);
  if (month.length < base.month.length) {
    yield* formsOver(
      { ...base, month },
      shapes.filter((shape) => month.includes(shape.month)),
    );
  }
}
