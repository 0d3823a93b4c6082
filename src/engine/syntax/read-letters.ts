// The day items written with L, W and #. Each reader gives `undefined` for any other item.

import type { NthWeekday, SpecialDay } from "../schedule.ts";
import type { Feature } from "./features.ts";
import { type FieldContext, commonValue } from "./field.ts";
import { readRange } from "./read-range.ts";
import { type Word, sliceWord } from "./reader.ts";

const SPECIAL_DAY = /^(?:L(?:-(\d+))?(W)?|(\d+)W)$/i;
const NTH_WEEKDAY = /^(.+?)(#L|#\d*|L)$/i;
const LONGEST_OFFSET = 30;

export function readSpecialDay(context: FieldContext, item: Word): SpecialDay | null | undefined {
  const match = SPECIAL_DAY.exec(item.text);
  if (!match) return undefined;
  const { reader, isList } = context;
  const [, offset, nearest, day] = match;
  const upperCase = item.text.toUpperCase();
  const fromEnd: Feature = nearest ? "weekdayBeforeLastDay" : "beforeLastDay";
  const feature = day ? "nearestWeekday" : offset ? fromEnd : nearest ? "lastWeekday" : "lastDay";
  if (!reader.uses(feature, item)) return null;
  if (isList && !reader.uses("lettersInList", item)) return null;
  if (item.text !== upperCase && !reader.uses("lowerCaseDayLetters", item, upperCase)) return null;

  if (day) {
    const anchor = Number(day);
    if (anchor < 1 || anchor > 31)
      return reader.error("out-of-range", item, `Day ${day} is outside 1–31.`);
    const { dropsFinalSunday } = reader.grammar;
    return {
      anchor,
      nearestWeekday: true,
      ...(dropsFinalSunday && anchor >= 28 && { dropsFinalSunday }),
    };
  }
  const daysBack = Number(offset ?? 0);
  if (offset && (daysBack < 1 || daysBack > LONGEST_OFFSET)) {
    const message = `${item.text} counts back ${offset} days, which is outside 1–${LONGEST_OFFSET}.`;
    return reader.error(
      "out-of-range",
      item,
      message,
      daysBack ? [] : [reader.fix(item, nearest ? "LW" : "L")],
    );
  }
  return { anchor: 0 - daysBack, nearestWeekday: nearest !== undefined };
}

export function readNthWeekday(context: FieldContext, item: Word): NthWeekday[] | null | undefined {
  const { reader, bounds, isList } = context;
  const turned = /^L(\d|[a-z]{3})$/i.exec(item.text);
  if (turned) {
    if (!reader.uses("lastOfMonth", item)) return null;
    const rewrite = `${turned[1]}L`;
    const message = `L goes after the weekday: write ${rewrite} for the last one of the month.`;
    return reader.error("misplaced-last", item, message, [reader.fix(item, rewrite)]);
  }
  const match = NTH_WEEKDAY.exec(item.text);
  if (!match) return undefined;
  const base = sliceWord(item, 0, match[1]!.length);
  const ending = match[2]!;
  const isLast = /L$/i.test(ending);
  // JUL or a stray word that ends in l is a bad name, not a last weekday.
  const endsInWeekday = /(?:\d|(?:^|-)(?:sun|mon|tue|wed|thu|fri|sat))$/i.test(base.text);
  if (isLast && ending.length === 1 && !endsInWeekday) return undefined;
  const isRange = !/^\w+$/.test(base.text);

  if (!isLast) {
    if (!reader.uses("nthOfMonth", item)) return null;
    if (isRange && !reader.uses("nthOfRange", item)) return null;
    if (isList && !reader.uses("nthInList", item)) return null;
  } else {
    if (!reader.uses("lastOfMonth", item)) return null;
    if (ending.length === 2 && !reader.uses("hashLast", item, `${base.text}L`)) return null;
    const withHash = reader.has("hashLast") ? `${base.text}#L` : undefined;
    if (isRange && ending.length === 1 && !reader.uses("lastOfRange", item, withHash)) return null;
    if (isList && !reader.uses("lettersInList", item)) return null;
    const upperCase = item.text.toUpperCase();
    if (ending.endsWith("l") && !reader.uses("lowerCaseWeekdayLetters", item, upperCase))
      return null;
  }
  if (base.text === "*" || base.text === "?") {
    return reader.error(
      "bad-item",
      item,
      `${ending} needs a weekday before it, as in FRI${ending}.`,
    );
  }
  const nth = isLast ? "last" : readNth(context, item, ending.slice(1));
  const values = nth && readRange(context, base);
  if (!values) return null;
  const usesSeven = isLast && bounds.min === 0 && values.includes(7);
  if (usesSeven && !reader.uses("lastOfSeven", item, isRange ? undefined : "0L")) return null;
  return values.map((value) => ({ weekday: commonValue("weekday", bounds, value), nth }));
}

function readNth({ reader }: FieldContext, item: Word, digits: string): number | null {
  const nth = Number(digits);
  if (digits === "") {
    return reader.unfinished(
      "bad-item",
      item,
      `${item.text} needs a number from 1 to 5, as in ${item.text}2 for the second.`,
    );
  }
  if (nth < 1 || nth > 5) {
    return reader.error(
      "bad-nth",
      item,
      `#${digits} is outside 1–5. No month has more than five of one weekday.`,
    );
  }
  return nth < 5 || reader.uses("fifthOfMonth", item) ? nth : null;
}
