// What each field of a pattern really selects, in words.
import type { FieldName, Pattern, RandomWindow, Schedule } from "../../engine/schedule.ts";
import type { Span } from "../../engine/words/account.ts";
import { isSingle, randomSpans, ranges } from "../../engine/words/account/spans.ts";
import { monthDays, nthWeekdays } from "../../engine/words/locales/en/days.ts";

const FIELDS = ["second", "minute", "hour", "day", "month", "weekday", "year"] as const;
const SIZES = { second: 60, minute: 60, hour: 24, day: 31, month: 12, weekday: 7, year: Infinity };
const MOST_ITEMS = 40;

const NAMES: Partial<Record<FieldName, readonly string[]>> = {
  month: " Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  weekday: "Sun Mon Tue Wed Thu Fri Sat Sun".split(" "),
};

export interface FieldRow {
  readonly field: FieldName;
  /** Missing where the text leaves the field out. */
  readonly written: string | undefined;
  readonly selects: string;
}

export interface Breakdown {
  readonly rows: readonly FieldRow[];
  readonly dayJoin: string;
}

/** One for each line of the schedule; none if it has no fields. */
export function breakdownsOf({ timing, source, windows }: Schedule): Breakdown[] {
  if (timing.kind !== "calendar") return [];
  return timing.patterns.map((pattern, line) => {
    const rows = FIELDS.flatMap((field) => {
      const spans = source.fields.filter(({ name }) => name === field);
      const span = spans.length === timing.patterns.length ? spans[line] : undefined;
      if (!span && goesWithoutSaying(pattern, field)) return [];
      const written = span && source.text.slice(span.from, span.to);
      return [{ field, written, selects: selection(pattern, field, windows) }];
    });
    return { rows, dayJoin: dayJoinOf(pattern) };
  });
}

function goesWithoutSaying({ second, year }: Pattern, field: FieldName): boolean {
  return field === "year" ? year === null : field === "second" && second.join() === "0";
}

function selection(pattern: Pattern, field: FieldName, windows: readonly RandomWindow[]): string {
  const values = pattern[field];
  if (values === null || values.length === SIZES[field]) {
    return field === "weekday" ? "every day of the week" : `every ${field}`;
  }
  const spans = randomSpans(field, values, windows) ?? ranges(values, 3);
  const items = [...spans.map((span) => spanWords(span, field)), ...movingDays(pattern, field)];
  if (items.length <= MOST_ITEMS) return items.join(", ") || "nothing";
  return `${items.slice(0, MOST_ITEMS).join(", ")} and more, up to ${values.at(-1)}`;
}

function spanWords(span: Span, field: FieldName): string {
  const name = (value: number): string => NAMES[field]?.[value] ?? String(value);
  if (isSingle(span)) return name(span.from);
  const ends = `${name(span.from)}–${name(span.to)}`;
  return span.random ? `one of ${ends}, picked by the scheduler` : ends;
}

/** Days whose date depends on the month: "the last day", "the second Tuesday". */
function movingDays(pattern: Pattern, field: FieldName): string[] {
  const special = field === "day" ? pattern.specialDays : [];
  const nth = field === "weekday" ? pattern.nthWeekdays : [];
  return [
    ...special.map((day) =>
      monthDays({ kind: "monthDays", days: [], special: [day], onlyIf: [] }, "and"),
    ),
    ...nth.map((day) => nthWeekdays([{ places: [day.nth], weekdays: [day.weekday] }], "and")),
  ].map((phrase) => phrase.map(({ text }) => text).join(""));
}

function dayJoinOf({ day, weekday, dayJoin }: Pattern): string {
  const [isAnyDay, isAnyWeekday] = [day.length === SIZES.day, weekday.length === SIZES.weekday];
  if (isAnyDay && isAnyWeekday) return "Neither day nor weekday limits the dates.";
  if (dayJoin === "or") {
    const rule = "Day OR weekday: a date needs to match only one of them";
    return isAnyDay || isAnyWeekday ? `${rule}, so every date matches.` : `${rule}.`;
  }
  if (isAnyDay) return "Weekday picks the dates; day does not limit them.";
  if (isAnyWeekday) return "Day picks the dates; weekday does not limit them.";
  return "Day AND weekday: a date must match both.";
}
