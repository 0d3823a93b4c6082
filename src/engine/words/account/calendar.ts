import { everRuns } from "../../runs/month-days.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type { CalendarTiming, Pattern, RandomWindow } from "../../schedule.ts";
import { dayNumber } from "../../time/civil.ts";
import { valuesFrom } from "../../values.ts";
import type { Account, NeverReason, Rule } from "../account.ts";
import { datesOf } from "./dates.ts";
import { union } from "./spans.ts";
import { joinLists, timesOf } from "./times.ts";

/** The fields that a run must match whatever the day fields say. */
const PLAIN_FIELDS = ["second", "minute", "hour", "month"] as const;

export function calendarAccount(
  timing: CalendarTiming,
  windows: readonly RandomWindow[],
): Extract<Account, { kind: "never" | "calendar" }> {
  const open = windows.filter(({ low, high }) => low < high);
  const patterns = timing.patterns.map((pattern) => withinYears(pattern, timing.years));
  const live = patterns.filter((pattern) => hasDate(timing, withEveryDraw(pattern, open)));
  if (live.length === 0) return { kind: "never", reason: whyNever(timing, open) };
  return { kind: "calendar", rules: rulesOf(live, open) };
}

/** Unlike `everRuns`, this looks at the listed years: 2027 has no 29 February. */
function hasDate(timing: CalendarTiming, pattern: Pattern): boolean {
  const timetable = timetableOf({ ...timing, patterns: [pattern] });
  return timetable.nextDay(dayNumber(timing.years[0], 1, 1)) !== Infinity;
}

/** Lists of times on the same dates become one list: "at 09:30 and 17:00 every day". */
function rulesOf(patterns: readonly Pattern[], windows: readonly RandomWindow[]): Rule[] {
  const rules = new Map<string | number, Rule>();
  merge(patterns).forEach((pattern, index) => {
    const { times, dates } = ruleOf(pattern, windows);
    const key = times.kind === "list" ? JSON.stringify(dates) : index;
    rules.set(key, { times: joinLists(rules.get(key)?.times, times), dates });
  });
  return [...rules.values()];
}

function ruleOf(pattern: Pattern, windows: readonly RandomWindow[]): Rule {
  const dates = datesOf(pattern, windows);
  const isDaily = dates.days.length === 0 && dates.months === null && dates.years === null;
  return { times: timesOf(pattern, windows, isDaily), dates };
}

function withinYears(pattern: Pattern, [first, last]: CalendarTiming["years"]): Pattern {
  const year = pattern.year?.filter((value) => value >= first && value <= last) ?? null;
  return { ...pattern, year: year?.length === last - first + 1 ? null : year };
}

/** A schedule never runs only if no draw would let it. */
function withEveryDraw(pattern: Pattern, windows: readonly RandomWindow[]): Pattern {
  return windows.reduce((wider, { field, low, high }) => {
    const values = valuesFrom(low, high).map((value) => (field === "weekday" ? value % 7 : value));
    return { ...wider, [field]: union(wider[field] ?? [], values) };
  }, pattern);
}

/** Joins patterns that differ in one field alone, as two lines for 09:00 and 17:00 do. */
function merge(patterns: readonly Pattern[]): readonly Pattern[] {
  if (patterns.length === 1) return patterns;
  return ([...PLAIN_FIELDS, "day", "weekday"] as const).reduce((rest, field) => {
    const merged = new Map<string, Pattern>();
    for (const pattern of rest) {
      const key = JSON.stringify({ ...pattern, [field]: null });
      const values = union(merged.get(key)?.[field] ?? [], pattern[field]);
      merged.set(key, { ...pattern, [field]: values });
    }
    return [...merged.values()];
  }, patterns);
}

function whyNever(timing: CalendarTiming, windows: readonly RandomWindow[]): NeverReason {
  const pattern = timing.patterns[0];
  if (!pattern) return { kind: "noRules" };
  const field = [...PLAIN_FIELDS, "year" as const].find((name) => pattern[name]?.length === 0);
  if (field) return { kind: "emptyField", field };

  const hasNoDay = pattern.day.length + pattern.specialDays.length === 0;
  const hasNoWeekday = pattern.weekday.length + pattern.nthWeekdays.length === 0;
  if (pattern.dayJoin === "and" ? hasNoDay || hasNoWeekday : hasNoDay && hasNoWeekday) {
    return { kind: "emptyField", field: hasNoDay ? "day" : "weekday" };
  }
  const covered = withinYears(pattern, timing.years);
  const [from, to] = timing.years;
  if (covered.year?.length === 0) return { kind: "outsideYears", from, to };
  // The years are part of the reason only if other years would do.
  const year = everRuns({ ...pattern, year: null }) ? covered.year : null;
  return { kind: "noSuchDate", dates: datesOf({ ...pattern, year }, windows) };
}
