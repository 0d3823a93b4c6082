// Where a real scheduler may stray from its own policy. Each test leaves out only the schedules
// that the scheduler's search provably handles: docs/clock-changes.md gives the reasons.

import type { Timetable } from "../runs/timetable.ts";
import { countWallTimes } from "../runs/wall-times.ts";
import type { AwkwardChange, WallTiming } from "../schedule.ts";
import { DAY, HOUR, dateOfDay } from "../time/civil.ts";
import type { Transition } from "../time/zone.ts";
import { keepsPace, spanOf } from "./clock-span.ts";

export function isErratic(
  timing: WallTiming,
  timetable: Timetable,
  transition: Transition,
): boolean {
  const span = spanOf(transition);
  const { patterns, clock } = timing;
  const day = Math.floor((span.to - 1) / DAY);
  const holdsMidnight = day * DAY >= span.from;
  const isOdd = span.from % HOUR !== 0 || span.to % HOUR !== 0;

  const runsOn = (date: number): boolean =>
    countWallTimes(timetable, date * DAY, (date + 1) * DAY) > 0;
  const runsThatDay = (): boolean => runsOn(day) || (holdsMidnight && runsOn(day - 1));
  const runsBetween = (from: number, to: number): boolean =>
    countWallTimes(timetable, from, to) > 0;
  const runsInSpan = (): boolean => runsBetween(span.from, span.to);
  const ticksThrough = (): boolean =>
    runsOn(day - 1) && patterns.every((pattern) => keepsPace(pattern, span.size));
  // West of Greenwich a search that aims at the missing midnight still reaches that date.
  const mayMistakeDate = (): boolean =>
    runsOn(day - 1) ? !runsOn(day) : runsOn(day) && transition.before >= 0;
  const mayMistakeMonth = (): boolean =>
    dateOfDay(day).day === 1 && patterns.some(({ month }) => month.length < 12);

  function applies(kind: AwkwardChange): boolean {
    switch (kind) {
      case "midnightGap":
        return span.isGap && holdsMidnight && (mayMistakeDate() || mayMistakeMonth());
      case "midnightRepeat":
        return !span.isGap && holdsMidnight && runsInSpan() && !ticksThrough();
      case "oddGap":
        return span.isGap && isOdd && runsThatDay();
      case "besideOddGap":
        return span.isGap && isOdd && runsBetween(span.from - HOUR, span.to + HOUR);
      case "beforeGap":
        if (!span.isGap || runsInSpan()) return false;
        return holdsMidnight ? runsOn(day) : runsBetween(span.from - HOUR, span.from);
      case "repeatAcrossHour":
        return !span.isGap && span.to % HOUR !== 0 && runsInSpan();
      case "oddRepeat":
        return !span.isGap && isOdd && runsThatDay();
      case "anyRepeat":
        return !span.isGap && runsInSpan();
    }
  }

  return clock.erratic?.some(applies) ?? false;
}
