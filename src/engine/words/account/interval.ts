import { listTimes, mergeTimes, PatternTimes } from "../../runs/day-times.ts";
import { timetableOf } from "../../runs/timetable.ts";
import type { IntervalTiming, Pattern } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import { sortedUnique } from "../../values.ts";
import type { Days } from "../account.ts";
import type { Interval, YearDay } from "../plan-account.ts";
import { dateTimeOf } from "./date-time.ts";
import { datesOf } from "./dates.ts";
import { ranges, single } from "./spans.ts";
import { listOf } from "./times.ts";

/** One interval, or none when no date matches. */
export function intervalOf(timing: IntervalTiming): Interval[] {
  const { patterns } = timing;
  const { unit, every, firstDay } = timing.cycle;
  const first = timetableOf(timing).nextDay(firstDay ?? 0);
  if (first === Infinity) return [];
  const isStart = firstDay !== undefined;
  return [
    {
      kind: "interval",
      unit,
      every,
      times: listOf(listTimes(mergeTimes(patterns.map((pattern) => new PatternTimes(pattern))))),
      days: unit === "week" ? weekDays(patterns) : unit === "month" ? monthDays(patterns) : [],
      yearDays: unit === "year" ? yearDays(patterns) : [],
      phase: isStart || every > 1 ? { at: dateTimeOf({ wall: first * DAY }, 0), isStart } : null,
    },
  ];
}

/** No range wraps: "Sunday through Tuesday" would join days of a week that counts and one that does not. */
function weekDays(patterns: readonly Pattern[]): readonly Days[] {
  const days = sortedUnique(patterns.flatMap(({ weekday }) => weekday.map((day) => day || 7)));
  const spans = ranges(days, 3);
  const listed = spans.length === 1 ? spans : days.map(single);
  const weekdays = listed.map(({ from, to }) => ({ from: from % 7, to: to % 7, step: 1 }));
  return [{ kind: "weekdays", weekdays }];
}

/** Each pattern names a day by its number or by its weekday, and leaves the other field open. */
function monthDays(patterns: readonly Pattern[]): readonly Days[] {
  const all: Pattern = {
    ...patterns[0]!,
    day: sortedUnique(patterns.flatMap(({ day }) => (day.length < 31 ? day : []))),
    specialDays: patterns.flatMap(({ specialDays }) => specialDays),
    weekday: [],
    nthWeekdays: patterns.flatMap(({ nthWeekdays }) => nthWeekdays),
    dayJoin: "or",
  };
  const { days } = datesOf(all, []);
  if (days.length > 0) return days;
  return [{ kind: "monthDays", days: ranges(all.day, 3), special: [], onlyIf: [] }];
}

function yearDays(patterns: readonly Pattern[]): readonly YearDay[] {
  const dates = patterns.flatMap(({ month, day }) =>
    month.flatMap((each) => day.map((date) => each * 100 + date)),
  );
  return sortedUnique(dates).map((date) => ({ month: Math.floor(date / 100), day: date % 100 }));
}
